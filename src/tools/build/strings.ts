import type { Bytes } from "../../text/bytes.ts";
import { characterStart } from "../../text/utf8.ts";

/** Source bytes in one piece, which stand for at most as many. */
const PIECE_BYTES = 4000;

/** Cuts a string literal, given with its quotes, into several. It splits no escape and no character. */
export function splitString(literal: Bytes): Bytes[] {
  const inner = literal.slice(1, -1);
  const pieces: Bytes[] = [];
  const escapeOrByte = /\\(?:x[0-9a-fA-F]{1,2}|[0-7]{1,4}|[^\x80-\xff]|[\x80-\xff][\x80-\xbf]{0,3})|[^\\]/g;
  let start = 0;
  for (const { index } of inner.matchAll(escapeOrByte)) {
    if (index - start < PIECE_BYTES || characterStart(inner, index) !== index) continue;
    pieces.push(inner.slice(start, index));
    start = index;
  }
  return [...pieces, inner.slice(start)].map((piece) => `"${piece}"`);
}
