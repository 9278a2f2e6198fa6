import type { Bytes } from "../../text/bytes.ts";
import type { Document } from "../document.ts";
import { replaceSelected, selectedText } from "../selection/selected-text.ts";

/** Converts the selection, or else the character before the cursor. */
export function changeCase(document: Document, convert: (text: Bytes, utf8: boolean) => Bytes): void {
  const { buffer, cursor, ruler } = document;
  const { active, rectangular, start, end, left, right } = document.selection;
  if (!active) {
    if (cursor === 0) return;
    const previous = ruler.previous(buffer, cursor);
    document.replace(previous, cursor, convert(buffer.slice(previous, cursor), ruler.utf8));
    return;
  }
  const text = selectedText(document);
  const converted = convert(text, ruler.utf8);
  if (converted === text) return;
  replaceSelected(document, converted);
  // A character's other case can have another length in UTF-8.
  const newEnd = end + converted.length - text.length;
  if (rectangular) document.selectRectangle(start, newEnd, left, right);
  else document.select(start, newEnd);
}
