import type { TextBuffer } from "../buffer/buffer.ts";
import { isBlank, NEWLINE } from "../layout/ruler.ts";

/** The newline of the first blank line after the line of `position`, or the end of the text. */
export function paragraphEnd(buffer: TextBuffer, position: number): number {
  let at = buffer.lineEnd(position) + 1;
  while (at < buffer.length) {
    const byte = buffer.charCodeAt(at);
    if (byte === NEWLINE) return at;
    at = isBlank(byte) ? at + 1 : buffer.lineEnd(at) + 1;
  }
  return buffer.length;
}

/**
 * The start of the line that follows the last blank line before the line of `position`.
 * NEdit never looks at the first byte of the text, so a first line of one character counts as blank.
 */
export function paragraphStart(buffer: TextBuffer, position: number): number {
  let start = buffer.lineStart(position);
  for (let at = start - 2; at > 0; ) {
    const byte = buffer.charCodeAt(at);
    if (byte === NEWLINE) break;
    if (isBlank(byte)) at--;
    else {
      start = buffer.lineStart(at);
      at = start - 2;
    }
  }
  return start;
}
