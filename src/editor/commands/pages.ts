import type { Document } from "../document.ts";
import { rowAbove, rowBelow } from "../layout/rows.ts";
import { type Destination, goalColumn } from "./motion.ts";

export interface PageOptions {
  /** Go to the edge of the window first, and turn the page only from there. */
  readonly stutter: boolean;
  readonly keepsColumn: boolean;
}

/** Pages overlap by one row. */
export function pageHeight({ viewport }: Document): number {
  return Math.max(1, viewport.height - 1);
}

function intoRow(document: Document, start: number, keepsColumn: boolean): Destination {
  if (!keepsColumn) return { position: start, goalColumn: undefined };
  const { rows, cursor } = document;
  const column = goalColumn(document, rows, rows.start(cursor));
  return { position: rows.positionOf(start, column), goalColumn: column };
}

/** Scrolls, and says where the cursor goes. */
export function pageDown(document: Document, { stutter, keepsColumn }: PageOptions): Destination | undefined {
  const { cursor, length, rows, viewport } = document;
  const height = pageHeight(document);
  const row = rows.start(cursor);
  const showsEnd = viewport.start === viewport.lastStart;
  if (stutter) {
    const bottom = rows.start(rowBelow(document, rows, viewport.start, height));
    if (row !== bottom) return intoRow(document, bottom, keepsColumn);
    if (cursor === length || viewport.start >= viewport.lastStart) return undefined;
  } else if (cursor === length && showsEnd) return undefined;
  viewport.scrollBy(height);
  return intoRow(document, rowBelow(document, rows, row, height), keepsColumn);
}

/** Scrolls, and says where the cursor goes. */
export function pageUp(document: Document, { stutter, keepsColumn }: PageOptions): Destination | undefined {
  const { cursor, rows, viewport } = document;
  const height = pageHeight(document);
  const row = rows.start(cursor);
  const top = viewport.start;
  if (stutter && row !== top) return intoRow(document, top, keepsColumn);
  if (top === 0 && (stutter ? keepsColumn || goalColumn(document, rows, row) === 0 : cursor === 0)) return undefined;
  viewport.scrollBy(-height);
  return intoRow(document, rowAbove(rows, row, height), keepsColumn);
}

/** One width of the window to the left (-1) or right (1), within the line. */
export function pageSideways(document: Document, direction: -1 | 1): Destination | undefined {
  const { buffer, columns, cursor, preferences } = document;
  const start = buffer.lineStart(cursor);
  if (direction < 0 && cursor === start) return undefined;
  return { position: columns.positionOf(start, Math.max(0, columns.at(cursor) + direction * preferences.columns)) };
}
