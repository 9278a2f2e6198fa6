import type { Document } from "../document.ts";
import { overlayColumns } from "../selection/rectangles.ts";
import { insertRectangle, removeSelected, selectedText } from "../selection/selected-text.ts";
import { enter, putAtCursor, type } from "./typing.ts";

export function copyToClipboard(document: Document): void {
  const text = selectedText(document);
  if (text !== "") document.shared.clipboard = text;
}

export function cutToClipboard(document: Document): void {
  if (!document.selection.active) return;
  copyToClipboard(document);
  document.placeCursor(removeSelected(document));
}

export function paste(document: Document, asRectangle: boolean): void {
  const { clipboard } = document.shared;
  if (clipboard === "") document.moveCursor(document.cursor);
  else if (!asRectangle || document.selection.active)
    (document.preferences.wrapsPastedText ? type : enter)(document, clipboard);
  else {
    const lineStart = document.buffer.lineStart(document.cursor);
    const column = document.columns.at(document.cursor);
    insertRectangle(document, clipboard, document.overtypes ? overlayColumns : undefined);
    document.moveCursor(document.columns.positionOf(lineStart, column));
  }
}

/** The document that has a selection, if any has. */
export function selectingDocument({ shared }: Document): Document | undefined {
  return shared.selectionOwner?.selection.active ? shared.selectionOwner : undefined;
}

/** Copies or moves the selection, of whichever document, to the cursor. */
export function bringSelection(document: Document, asRectangle: boolean, removes: boolean): void {
  const source = selectingDocument(document);
  if (!source) return;
  const text = selectedText(source);
  const { cursor } = document;
  if (asRectangle) document.placeCursor(insertRectangle(document, text));
  else if (source !== document) putAtCursor(document, text);
  else {
    document.replace(cursor, cursor, text);
    document.placeCursor(cursor + text.length);
  }
  if (removes && !source.readOnly) removeSelected(source);
}
