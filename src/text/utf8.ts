import type { Bytes } from "./bytes.ts";

/** Anything that yields bytes by position, and NaN outside itself: a byte string or a document's buffer. */
export interface ByteReader {
  charCodeAt(position: number): number;
}

/** A pattern for one valid UTF-8 sequence of two to four bytes. */
export const MULTIBYTE_PATTERN =
  "[\\xc2-\\xdf][\\x80-\\xbf]" +
  "|(?:\\xe0[\\xa0-\\xbf]|[\\xe1-\\xec\\xee\\xef][\\x80-\\xbf]|\\xed[\\x80-\\x9f])[\\x80-\\xbf]" +
  "|(?:\\xf0[\\x90-\\xbf]|[\\xf1-\\xf3][\\x80-\\xbf]|\\xf4[\\x80-\\x8f])[\\x80-\\xbf][\\x80-\\xbf]";

const MULTIBYTE = new RegExp(MULTIBYTE_PATTERN, "g");

function isContinuation(byte: number): boolean {
  return (byte & 0xc0) === 0x80;
}

/** The length of the character that starts at `position`. A byte that starts no valid sequence stands alone. */
export function characterLength(text: ByteReader, position: number): number {
  const lead = text.charCodeAt(position);
  if (!(lead >= 0xc2 && lead <= 0xf4)) return 1;
  const second = text.charCodeAt(position + 1);
  const lowest = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
  const highest = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
  if (!(second >= lowest && second <= highest)) return 1;
  if (lead < 0xe0) return 2;
  if (!isContinuation(text.charCodeAt(position + 2))) return 1;
  if (lead < 0xf0) return 3;
  return isContinuation(text.charCodeAt(position + 3)) ? 4 : 1;
}

/** The start of the character that holds the byte at `position`. */
export function characterStart(text: ByteReader, position: number): number {
  let start = position;
  while (start > position - 3 && isContinuation(text.charCodeAt(start))) start--;
  return start < position && start + characterLength(text, start) > position ? start : position;
}

export function countCharacters(text: Bytes): number {
  return text.replace(MULTIBYTE, "?").length;
}
