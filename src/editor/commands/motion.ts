import type { Document } from "../document.ts";
import { type Rows, rowAbove, rowBelow } from "../layout/rows.ts";
import { type Extension, followCursor } from "../selection/extension.ts";

/** Where a motion leads, and the column that a vertical motion after it aims for. */
export interface Destination {
  readonly position: number;
  readonly goalColumn?: number | undefined;
}

/** Makes a keyboard motion. One without a destination leaves the selection alone, too. */
export function move(document: Document, destination: Destination | undefined, extension: Extension): void {
  if (!destination) return;
  const origin = document.cursor;
  document.moveCursor(destination.position);
  if ("goalColumn" in destination) document.goalColumn = destination.goalColumn;
  followCursor(document, origin, extension);
}

export function characterRight({ buffer, cursor, ruler }: Document): Destination | undefined {
  return cursor < buffer.length ? { position: ruler.next(buffer, cursor) } : undefined;
}

export function characterLeft({ buffer, cursor, ruler }: Document): Destination | undefined {
  return cursor > 0 ? { position: ruler.previous(buffer, cursor) } : undefined;
}

/** The column that vertical motion from the row at `start` aims for. */
export function goalColumn(document: Document, rows: Rows, start: number): number {
  return document.goalColumn ?? rows.column(start, document.cursor);
}

export function rowUp(document: Document, rows: Rows): Destination | undefined {
  const start = rows.start(document.cursor);
  if (start === 0) return undefined;
  const column = goalColumn(document, rows, start);
  return { position: rows.positionOf(rowAbove(rows, start, 1), column), goalColumn: column };
}

export function rowDown(document: Document, rows: Rows): Destination | undefined {
  if (document.cursor === document.length) return undefined;
  const start = rows.start(document.cursor);
  const column = goalColumn(document, rows, start);
  return { position: rows.positionOf(rowBelow(document, rows, start, 1), column), goalColumn: column };
}

export function rowStart(document: Document, rows: Rows): Destination {
  return { position: rows.start(document.cursor), goalColumn: 0 };
}

/** The end of the row's indentation, or from there its start. */
export function indentationEnd(document: Document, rows: Rows): Destination {
  const { buffer, cursor } = document;
  const start = rows.start(cursor);
  const end = start + buffer.slice(start, rows.end(start)).search(/[^ \t]|$/);
  return cursor === end ? rowStart(document, rows) : { position: end, goalColumn: undefined };
}

export function rowEnd(document: Document, rows: Rows): Destination {
  return { position: rows.end(rows.start(document.cursor)), goalColumn: undefined };
}
