import type { Bytes } from "../../text/bytes.ts";
import type { Document } from "../document.ts";
import { endsLine } from "../layout/ruler.ts";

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
  const atEnd = endsLine(buffer.charCodeAt(before.position));
  if (atEnd && before.position === start) return start;
  const character = atEnd ? ruler.previous(buffer, before.position) : before.position;
  const width = ruler.width(buffer.charCodeAt(character), document.columns.at(character));
  // Beyond the end of the line NEdit still rounds by the last character's width, and so may stop before that one.
  return column >= before.column + (width >> 1) ? ruler.next(buffer, character) : character;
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
