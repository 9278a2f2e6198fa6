/** Cutting text up and joining it, which can take many times its own size in one step. */
import type { Bytes } from "./bytes.ts";
import { announceAllocation, announceString, hasRoomFor } from "./memory.ts";

/** A slice, and its place in a list. */
export const PIECE_BYTES = 48;
/** An editing command keeps several forms of each line at once. */
const LINE_BYTES = 5 * PIECE_BYTES;

/** Announces `bytesEach` for each piece between separators. They are counted only if the worst case does not fit. */
export function announcePieces(text: Bytes, separator: Bytes, bytesEach: number, most = text.length + 1): void {
  if (hasRoomFor(Math.min(text.length + 1, most) * bytesEach)) return;
  let count = 1;
  for (let at = text.indexOf(separator); at >= 0 && count < most; at = text.indexOf(separator, at + separator.length))
    count++;
  announceAllocation(count * bytesEach);
}

/** `separator` is not empty. It gives up after `most` pieces. */
export function splitText(text: Bytes, separator: Bytes, most?: number): Bytes[] {
  announcePieces(text, separator, PIECE_BYTES, most);
  return text.split(separator, most);
}

/** The lines of a text, for a command that works on each. */
export function splitLines(text: Bytes): Bytes[] {
  announcePieces(text, "\n", LINE_BYTES);
  return text.split("\n");
}

export function joinText(pieces: readonly Bytes[], separator: Bytes): Bytes {
  announceString(pieces.reduce((sum, piece) => sum + piece.length + separator.length, 0));
  return pieces.join(separator);
}
