import type { Document } from "../document.ts";
import { selectionCorners } from "./selected-text.ts";

/** What a motion does to the selection: drops it, or extends it as a span or as a rectangle. */
export type Extension = "none" | "span" | "rectangle";

/** Of two ends of a selection, the one that stays put when the other one, near `moving`, is moved. */
function fartherEnd(moving: number, start: number, end: number): number {
  return Math.abs(moving - start) < Math.abs(moving - end) ? end : start;
}

function setAnchor(document: Document, position: number): void {
  document.anchor = position;
  document.anchorColumn = document.columns.at(position);
}

function extendRectangle(document: Document, origin: number): void {
  const { buffer, selection, cursor } = document;
  if (!(selection.rectangular && (selection.active || selection.empty)))
    setAnchor(document, selection.active ? document.clamp(fartherEnd(cursor, selection.start, selection.end)) : origin);
  const anchor = document.clamp(document.anchor);
  const column = document.columns.at(cursor);
  document.selectRectangle(
    buffer.lineStart(Math.min(anchor, cursor)),
    buffer.lineEnd(Math.max(anchor, cursor)),
    Math.min(document.anchorColumn, column),
    Math.max(document.anchorColumn, column),
  );
}

function extendSpan(document: Document, origin: number): void {
  if (document.selection.active) {
    const { start, end } = selectionCorners(document);
    document.select(fartherEnd(origin, start, end), document.cursor);
  } else {
    setAnchor(document, origin);
    document.select(origin, document.cursor);
  }
}

/** Brings the selection into line with a cursor that came from `origin`. */
export function followCursor(document: Document, origin: number, extension: Extension): void {
  if (extension === "none") document.deselect();
  else if (extension === "span") extendSpan(document, origin);
  else extendRectangle(document, origin);
}
