import type { Bytes } from "../../../text/bytes.ts";
import { characterStart } from "../../../text/utf8.ts";
import { concatenation, parenthesized, string } from "../plain/make.ts";
import type { Plain } from "../plain/tree.ts";

/** Source bytes in one piece, which stand for at most as many. */
const PIECE_BYTES = 4000;

/** A string that is too long for NEdit, given without its quotes, as several. It splits no escape and no character. */
export function splitString(spelled: Bytes): Plain {
  const pieces: Bytes[] = [];
  const escapeOrByte = /\\(?:x[0-9a-fA-F]{1,2}|[0-7]{1,4}|[^\x80-\xff]|[\x80-\xff][\x80-\xbf]{0,3})|[^\\]/g;
  let start = 0;
  for (const { index } of spelled.matchAll(escapeOrByte)) {
    if (index - start < PIECE_BYTES || characterStart(spelled, index) !== index) continue;
    pieces.push(spelled.slice(start, index));
    start = index;
  }
  return parenthesized({ ...concatenation([...pieces, spelled.slice(start)].map(string)), wraps: true });
}
