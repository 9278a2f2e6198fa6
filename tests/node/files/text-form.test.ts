import fc from "fast-check";
import { expect, test } from "vitest";
import { encodingNamed } from "../../../src/node/files/encodings.ts";
import { decodeText, encodeText } from "../../../src/node/files/text-form.ts";
import { toBytes } from "../../../src/text/bytes.ts";
import { arbitraryFile } from "./arbitrary-file.ts";
import { FORMS } from "./forms.ts";

const decode = (bytes: string, encoding?: string) => decodeText(Buffer.from(bytes, "latin1"), encoding);

test.each([undefined, "bytes", "utf-8", "windows-1252", "latin1"])("any bytes come back, read as %s", (encoding) => {
  const comesBack = fc.property(arbitraryFile, (content) => {
    const { text, form } = decodeText(content, encoding);
    expect(encodeText(text, form)).toBe(content.toString("latin1"));
  });
  fc.assert(comesBack, { seed: 1, numRuns: 1000 });
});

test.each(FORMS)("$name is UTF-8 with \\n inside", ({ store, format }) => {
  expect(decodeText(store("café\n€ 5\nend"))).toMatchObject({ text: toBytes("café\n€ 5\nend"), form: { format } });
});

test.each([
  ["mixed line ends", "a\r\nb\nc\r"],
  ["UTF-8 beside a stray byte", "\xc3\xa9 \xe9"],
  ["binary data", "\0\xff\x80\n"],
  ["an empty file", ""],
])("%s stay as they are, without a notice", (_, bytes) => {
  expect(decode(bytes)).toEqual({ text: bytes, form: { encoding: "utf-8", mark: "", format: "unix" } });
});

test.each([
  ["caf\xe9", "read as Windows-1252"],
  ["\xff\xfea\0b", "starts like utf-16le but is not valid"],
  ["\xff\xfe\0\xd8a\0", "starts like utf-16le but is not valid"],
  ["t\0e\0x\0t\0", "looks like --encoding utf-16le"],
])("a guess about %j is told", (bytes, notice) => {
  expect(decode(bytes).notice).toContain(notice);
});

test("bytes keeps marks and high bytes, and reads line ends as NEdit does", () => {
  expect(decode("\xef\xbb\xbfa\xe9\r\n", "bytes")).toMatchObject({
    text: "\xef\xbb\xbfa\xe9\n",
    form: { format: "dos" },
  });
});

test.each([
  ["UTF16", "\xfe\xff\0\xe9", "é"],
  ["utf-16be", "\0\xe9", "é"],
  ["cp1252", "\xc3\xa9", "Ã©"],
  ["ISO-8859-15", "\xa4", "€"],
  ["koi8-r", "\xc4\xc1", "да"],
  ["Shift_JIS", "\x93\xfa", "日"],
])("--encoding %s overrides detection", (name, bytes, text) => {
  const decoded = decode(bytes, encodingNamed(name));
  expect(decoded.text).toBe(toBytes(text));
  expect(encodeText(decoded.text, decoded.form)).toBe(bytes);
});

test("an encoding that would lose bytes is refused", () => {
  expect(() => decode("a\0b", "utf-16le")).toThrow("would not survive being read as utf-16le");
  expect(() => decode("\xe9", "ascii")).toThrow("would not survive");
  expect([encodingNamed("klingon"), encodingNamed("base64"), encodingNamed("constructor")]).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
});

test.each([
  ["windows-1252", toBytes("é\n→"), 'windows-1252 cannot hold "→" (U+2192) in line 2'],
  ["windows-1252", toBytes("😀"), '"😀" (U+1F600) in line 1'],
  ["windows-1252", toBytes("\x80"), "(U+0080)"],
  ["koi8-r", toBytes("?\n\né"), '"é" (U+00E9) in line 3'],
  ["utf-16le", "a\n\xe9", "line 2 holds the byte \\xE9"],
])("%s names what it cannot hold in %j", (encoding, text, message) => {
  for (const format of ["unix", "dos", "macintosh"] as const)
    expect(() => encodeText(text, { encoding, mark: "", format })).toThrow(message);
});
