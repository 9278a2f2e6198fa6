import type { Bytes } from "../text/bytes.ts";

export interface ScannedString {
  readonly value: Bytes;
  readonly end: number;
  /** False if the line or the text ended first. */
  readonly closed: boolean;
}

const LETTER_ESCAPES: Readonly<Record<string, Bytes>> = {
  a: "\x07",
  b: "\b",
  e: "\x1b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
  "\n": "",
};

const ORDINARY_RUN = /[^"\\\n]*/y;
/** Octal digits are taken only while they fit a byte, and one leading zero does not count. */
const NUMERIC_ESCAPE = /x([0-9a-fA-F]{1,2})|0?([0-3][0-7]{0,2}|[4-7][0-7]?)/y;

/** The bytes for the escape whose backslash stands just before `at`, and where it ends. */
export function scanEscape(text: Bytes, at: number): [Bytes, number] {
  NUMERIC_ESCAPE.lastIndex = at;
  const [digits, hexadecimal, octal] = NUMERIC_ESCAPE.exec(text) ?? [];
  const byte = hexadecimal === undefined ? Number.parseInt(octal ?? "0", 8) : Number.parseInt(hexadecimal, 16);
  // NEdit's strings cannot hold a NUL, so an escape for it just loses its backslash, as an unknown one does.
  if (digits !== undefined && byte !== 0) return [String.fromCharCode(byte), at + digits.length];
  if (text.startsWith("\r\n", at)) return ["", at + 2];
  const character = text.charAt(at);
  return [LETTER_ESCAPES[character] ?? character, at + character.length];
}

/** Reads the string literal whose opening quote is at `start`. */
export function scanString(text: Bytes, start: number): ScannedString {
  let value = "";
  let at = start + 1;
  for (;;) {
    ORDINARY_RUN.lastIndex = at;
    ORDINARY_RUN.test(text);
    value += text.slice(at, ORDINARY_RUN.lastIndex);
    at = ORDINARY_RUN.lastIndex;
    if (text[at] === '"') return { value, end: at + 1, closed: true };
    if (text[at] !== "\\") return { value, end: at, closed: false };
    const [escaped, end] = scanEscape(text, at + 1);
    value += escaped;
    at = end;
  }
}
