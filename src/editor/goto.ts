import type { Bytes } from "../text/bytes.ts";
import type { Document } from "./document.ts";
import { endsLine } from "./ruler.ts";

/** A place as users write it; either part may be missing. */
export interface LineAndColumn {
  readonly line: number | undefined;
  readonly column: number | undefined;
}

/** Reads "12", "12:5" or ",5": a leading number is the line, and the next one is the column. */
export function parseLineAndColumn(text: Bytes): LineAndColumn | undefined {
  const [, line, column] = /^([ \t-\r]*[+-]?\d+)?[^\d+-]*([+-]?\d+|[+-])?/.exec(text) ?? [];
  const read = (digits: Bytes | undefined) => (digits === undefined ? undefined : Math.max(0, Number(digits) || 0));
  return line === undefined && column === undefined ? undefined : { line: read(line), column: read(column) };
}

function selectLine(document: Document, line: number): void {
  const { buffer } = document;
  const start = buffer.startOfLine(Math.max(1, line)) ?? buffer.length;
  document.select(start, document.clamp(buffer.lineEnd(start) + 1));
  document.moveCursor(start);
}

/** The position nearest to a column. */
function positionNear(document: Document, line: number, column: number): number {
  const { buffer, ruler } = document;
  const start = buffer.startOfLine(Math.max(1, line));
  if (start === undefined) return buffer.length;
  if (column <= 0) return start;
  const before = document.columns.lastThatFits(start, column - 1);
  const byte = buffer.charCodeAt(before.position);
  if (endsLine(byte)) return before.position;
  const middle = before.column + (ruler.width(byte, before.column) >> 1);
  return column >= middle ? ruler.next(buffer, before.position) : before.position;
}

/** Moves the cursor to a column, or selects a whole line. */
export function goTo(document: Document, { line, column }: LineAndColumn): void {
  const { wrap, showLineNumbers, statisticsLine } = document.preferences;
  // Under continuous wrap NEdit knows the current line only while it shows it.
  if (line === undefined && wrap === "continuous" && !showLineNumbers && !statisticsLine) return;
  const target = line ?? document.buffer.lineAt(document.cursor);
  if (column === undefined) selectLine(document, target);
  else document.moveCursor(positionNear(document, target, column));
}
