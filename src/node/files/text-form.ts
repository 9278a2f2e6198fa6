import { isAscii, isUtf8 } from "node:buffer";
import type { DecodedText, TextForm } from "../../core/files/text-form.ts";
import type { FileFormat } from "../../editor/document.ts";
import type { Bytes } from "../../text/bytes.ts";
import { MULTIBYTE_PATTERN } from "../../text/utf8.ts";
import { convertFromUtf8, convertToUtf8 } from "./encodings.ts";

/** UTF-32 comes first, because its mark starts like that of UTF-16. */
const MARKS = [
  ["utf-8", "\xef\xbb\xbf"],
  ["utf-32le", "\xff\xfe\0\0"],
  ["utf-32be", "\0\0\xfe\xff"],
  ["utf-16le", "\xff\xfe"],
  ["utf-16be", "\xfe\xff"],
] as const;

const [LINE_FEED, CARRIAGE_RETURN] = [10, 13];

interface Reading {
  readonly content: Buffer;
  readonly encoding: string;
  readonly mark: Bytes;
  readonly notice?: string | undefined;
}

function readAs(content: Buffer, encoding: string, mark: Bytes): Reading | undefined {
  const body = content.subarray(mark.length);
  const converted = encoding === "utf-8" || encoding === "bytes" ? body : convertToUtf8(body, encoding);
  return converted && { content: converted, encoding, mark };
}

/** An encoding's byte-order mark, or "" if it has none. */
export function markOf(encoding: string): Bytes {
  return MARKS.find(([name]) => name === encoding)?.[1] ?? "";
}

function marksOf(content: Buffer): (typeof MARKS)[number][] {
  const start = content.toString("latin1", 0, 4);
  return MARKS.filter(([, mark]) => start.startsWith(mark));
}

function readAsTold(content: Buffer, wanted: string): Reading {
  // Plain "utf-16" and "utf-32" leave the byte order to the mark.
  const [encoding, mark] = marksOf(content).find(([name]) => name.startsWith(wanted)) ?? [
    /^utf-\d\d$/.test(wanted) ? `${wanted}le` : wanted,
    "",
  ];
  const reading = readAs(content, encoding, mark);
  if (reading) return reading;
  throw new Error(
    `it has bytes that would not survive being read as ${wanted}; --encoding bytes leaves them as they are`,
  );
}

function readAsDetected(content: Buffer): Reading {
  const asItIs = (notice?: string): Reading => ({ content, encoding: "utf-8", mark: "", notice });
  const marks = marksOf(content);
  for (const [encoding, mark] of marks) {
    const reading = readAs(content, encoding, mark);
    if (reading) return reading;
  }
  if (marks[0]) return asItIs(`starts like ${marks[0][0]} but is not valid, so it is read as bytes`);
  if (content.includes(0)) {
    const start = content.toString("latin1", 0, 16);
    const likely = /^([^\0]\0){4,}$/.test(start) ? "utf-16le" : /^(\0[^\0]){4,}$/.test(start) ? "utf-16be" : undefined;
    return asItIs(likely && `has no byte-order mark, so it is read as bytes; it looks like --encoding ${likely}`);
  }
  if (isAscii(content) || isUtf8(content) || new RegExp(MULTIBYTE_PATTERN).test(content.toString("latin1")))
    return asItIs();
  return {
    ...readAsTold(content, "windows-1252"),
    notice: "is not UTF-8, so it is read as Windows-1252",
  };
}

/** Mixed line ends count as "unix", which leaves every byte in the text. */
function formatOf(content: Buffer): FileFormat {
  if (!content.includes(CARRIAGE_RETURN)) return "unix";
  if (!content.includes(LINE_FEED)) return "macintosh";
  for (let at = 0; at < content.length; at++)
    if (content[at] === LINE_FEED && content[at - 1] !== CARRIAGE_RETURN) return "unix";
  return "dos";
}

function withUnixLineEnds(content: Buffer, format: FileFormat): Buffer {
  if (format === "unix") return content;
  const converted = Buffer.allocUnsafe(content.length);
  let length = 0;
  for (let at = 0; at < content.length; at++) {
    const byte = content[at] as number;
    if (byte !== CARRIAGE_RETURN) converted[length++] = byte;
    else if (format === "macintosh") converted[length++] = LINE_FEED;
    else if (content[at + 1] !== LINE_FEED) converted[length++] = byte;
  }
  return converted.subarray(0, length);
}

export function withLineEnds(text: Bytes, format: FileFormat): Bytes {
  if (format === "unix") return text;
  let lines = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) lines++;
  // `replaceAll` would need some hundred bytes of heap for each line.
  const converted = Buffer.allocUnsafe(text.length + lines);
  let length = 0;
  for (let at = 0; at < text.length; at++) {
    const byte = text.charCodeAt(at);
    if (byte === LINE_FEED) converted[length++] = CARRIAGE_RETURN;
    if (byte !== LINE_FEED || format === "dos") converted[length++] = byte;
  }
  return converted.toString("latin1", 0, length);
}

/** `encodeText` of the result gives `content` back exactly. `encoding` comes from `encodingNamed`, and overrides detection. */
export function decodeText(content: Buffer, encoding?: string): DecodedText {
  const reading = encoding === undefined ? readAsDetected(content) : readAsTold(content, encoding);
  const format = formatOf(reading.content);
  return {
    text: withUnixLineEnds(reading.content, format).toString("latin1"),
    form: { encoding: reading.encoding, mark: reading.mark, format },
    notice: reading.notice,
  };
}

/** Throws an Error that names the first character that the encoding cannot hold. */
export function encodeText(text: Bytes, { encoding, mark, format }: TextForm): Bytes {
  if (encoding === "utf-8" || encoding === "bytes") return mark + withLineEnds(text, format);
  try {
    return mark + convertFromUtf8(withLineEnds(text, format), encoding);
  } catch (error) {
    // The message counts lines by `\n`, of which Macintosh line ends leave none.
    if (format === "macintosh") convertFromUtf8(text, encoding);
    throw error;
  }
}
