import type { Bytes } from "../text/bytes.ts";

const CONTROL_LETTERS = "abefnrtv";
const CONTROL_BYTES = "\x07\b\x1b\f\n\r\t\v";
const METACHARACTERS = "()-[]<>{}.|^$*+?&\\";

export interface ByteEscape {
  readonly byte: number;
  /** The position after the escape. */
  readonly end: number;
}

/** Takes digits while they still fit a byte. No escape stands for NUL. */
function numericEscape(source: Bytes, start: number, radix: number, most: number): ByteEscape | undefined {
  let byte = 0;
  let end = start;
  for (; end < start + most; end++) {
    const longer = byte * radix + Number.parseInt(source.charAt(end), radix);
    if (!(longer <= 0xff)) break;
    byte = longer;
  }
  return byte === 0 ? undefined : { byte, end };
}

/** The escape for one byte, in a pattern or a replacement, whose backslash comes just before `at`. */
export function byteEscape(source: Bytes, at: number): ByteEscape | undefined {
  const letter = source[at];
  if (letter === undefined) return undefined;
  if (letter === "0") return numericEscape(source, at + 1, 8, 3);
  if (letter === "x" || letter === "X") return numericEscape(source, at + 1, 16, 2);
  const control = CONTROL_LETTERS.indexOf(letter);
  if (control >= 0) return { byte: CONTROL_BYTES.charCodeAt(control), end: at + 1 };
  return METACHARACTERS.includes(letter) ? { byte: letter.charCodeAt(0), end: at + 1 } : undefined;
}
