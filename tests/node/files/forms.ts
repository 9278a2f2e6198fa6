const utf16 = (text: string) => Buffer.from(text, "utf16le");
const utf32 = (text: string) =>
  Buffer.from(Uint32Array.from(text, (character) => character.codePointAt(0) ?? 0).buffer);

const ENCODINGS: Record<string, (text: string) => Buffer> = {
  "UTF-8": (text) => Buffer.from(text),
  "UTF-8 with a mark": (text) => Buffer.from(`\ufeff${text}`),
  "UTF-16LE": (text) => utf16(`\ufeff${text}`),
  "UTF-16BE": (text) => utf16(`\ufeff${text}`).swap16(),
  "UTF-32LE": (text) => utf32(`\ufeff${text}`),
  "Windows-1252": (text) => Buffer.from(text.replaceAll("€", "\x80"), "latin1"),
};

const LINE_ENDS = { unix: "\n", dos: "\r\n", macintosh: "\r" };

/** Every way to store a text of Latin-1 letters and the euro sign, written without the code under test. */
export const FORMS = Object.entries(ENCODINGS).flatMap(([encoding, encode]) =>
  Object.entries(LINE_ENDS).map(([format, end]) => ({
    name: `${encoding}, ${format}`,
    format,
    store: (text: string) => encode(text.replaceAll("\n", end)),
  })),
);
