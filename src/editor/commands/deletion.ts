import type { Document } from "../document.ts";
import { isBlank, NEWLINE, TAB } from "../layout/ruler.ts";
import { removeSelected } from "../selection/selected-text.ts";

/** Deletes the selection wherever the cursor is, and says whether there was one. */
export function deleteSelection(document: Document): boolean {
  if (!document.selection.active) return false;
  document.moveCursor(removeSelected(document));
  return true;
}

/** Deletes between the cursor and `position`. */
export function deleteTo(document: Document, position: number): void {
  const { cursor } = document;
  if (position === cursor) return;
  const start = Math.min(cursor, position);
  document.replace(start, Math.max(cursor, position), "");
  document.moveCursor(start);
}

/** Takes back an emulated tab that was just typed: the blanks back to the previous emulated tab stop. */
function deleteEmulatedTab(document: Document, distance: number): void {
  const { buffer, columns, cursor, emulatedTabsTyped } = document;
  const lastColumn = columns.at(cursor) - 1;
  const stop = lastColumn - (lastColumn % distance);
  const kept = columns.lastThatFits(buffer.lineStart(cursor), stop);
  let start = cursor;
  while (start > kept.position && isBlank(buffer.charCodeAt(start - 1))) start--;
  const spaces = " ".repeat(Math.max(0, stop - kept.column));
  document.replace(start, cursor, spaces);
  document.moveCursor(start + spaces.length);
  document.emulatedTabsTyped = emulatedTabsTyped - 1;
}

export function backspace(document: Document): void {
  const { buffer, cursor, ruler } = document;
  const { emulatedTabDistance } = document.preferences;
  if (cursor === 0) return;
  if (emulatedTabDistance > 0 && document.emulatedTabsTyped > 0) {
    deleteEmulatedTab(document, emulatedTabDistance);
    return;
  }
  const start = ruler.previous(buffer, cursor);
  const byte = buffer.charCodeAt(start);
  // In overtype mode the rest of the line stays where it is.
  if (!document.overtypes || byte === NEWLINE) document.replace(start, cursor, "");
  else if (byte !== TAB) document.replace(start, cursor, " ");
  document.moveCursor(start);
}
