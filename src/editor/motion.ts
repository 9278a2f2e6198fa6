import type { Document } from "./document.ts";
import { type Extension, followCursor } from "./extension.ts";
import { type Strips, stripAbove, stripBelow } from "./rows.ts";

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

/** The column that vertical motion from the strip at `start` aims for. */
export function goalColumn(document: Document, strips: Strips, start: number): number {
  return document.goalColumn ?? strips.column(start, document.cursor);
}

export function stripUp(document: Document, strips: Strips): Destination | undefined {
  const start = strips.start(document.cursor);
  if (start === 0) return undefined;
  const column = goalColumn(document, strips, start);
  return { position: strips.positionOf(stripAbove(strips, start, 1), column), goalColumn: column };
}

export function stripDown(document: Document, strips: Strips): Destination | undefined {
  if (document.cursor === document.length) return undefined;
  const start = strips.start(document.cursor);
  const column = goalColumn(document, strips, start);
  return { position: strips.positionOf(stripBelow(document, strips, start, 1), column), goalColumn: column };
}

export function stripStart(document: Document, strips: Strips): Destination {
  return { position: strips.start(document.cursor), goalColumn: 0 };
}

export function stripEnd(document: Document, strips: Strips): Destination {
  return { position: strips.end(strips.start(document.cursor)), goalColumn: undefined };
}
