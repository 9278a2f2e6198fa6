import type { Bytes } from "../../text/bytes.ts";
import { noteAllocation } from "../../text/memory.ts";
import { joinText, PIECE_BYTES } from "../../text/pieces.ts";
import type { Document } from "../document.ts";
import type { Ruler } from "../layout/ruler.ts";
import { copyColumns, insertColumns, removeColumns, widestLine } from "../selection/rectangles.ts";
import { linesOf, selectedLines, selectedSpan } from "../selection/selected-text.ts";

/** Adds spaces. Those that complete the way from one tab stop to the next become a tab. */
function widened(ruler: Ruler, blanks: Bytes, width: number, distance: number): Bytes {
  noteAllocation(PIECE_BYTES * distance);
  let result = blanks;
  for (let column = width + 1; column <= width + distance; column++) {
    result += " ";
    if (ruler.useTabs && column % ruler.tabDistance === 0) result = `${result.slice(0, -ruler.tabDistance)}\t`;
  }
  return result;
}

/**
 * Takes away columns from the right. Where that breaks up a tab, NEdit refills with spaces by a count that is right
 * only for the first such tab, so a shift across several tabs can remove more than was asked.
 */
function narrowed(ruler: Ruler, blanks: Bytes, width: number, distance: number): Bytes {
  const beforeLastTab = ruler.measure(blanks, 0, blanks.lastIndexOf("\t"), 0);
  let result = blanks;
  let refilledTo = width;
  for (let step = 1; step <= distance && result !== ""; step++) {
    const breaksTab = result.endsWith("\t");
    result = result.slice(0, -1);
    if (!breaksTab) continue;
    refilledTo = Math.max(beforeLastTab, refilledTo - step);
    result += " ".repeat(refilledTo - beforeLastTab);
  }
  return result;
}

/** A line of nothing but blanks becomes empty. */
function shiftedLine(ruler: Ruler, line: Bytes, offset: number): Bytes {
  const { position, column } = ruler.indentation(line, 0, line.length);
  if (position === line.length) return "";
  const change = offset > 0 ? widened : narrowed;
  return change(ruler, line.slice(0, position), column, Math.abs(offset)) + line.slice(position);
}

function shiftRectangle(document: Document, wanted: number): void {
  const { cursor, length, ruler } = document;
  const { start: selectionStart, end: selectionEnd, left, right } = document.selection;
  const offset = Math.max(wanted, -left);
  const span = selectedSpan(document);
  const lines = linesOf(document, span);
  const pieces = lines.map((line) => copyColumns(ruler, line, left, right));
  const width = widestLine(ruler, pieces);
  const shifted = lines
    .map((line) => removeColumns(ruler, line, left, right).text)
    .map((line, index) => insertColumns(ruler, line, left + offset, pieces[index] as Bytes, width).text);
  const text = joinText(shifted, "\n");
  document.replace(span.start, span.end, text);
  document.selectRectangle(span.start, span.start + text.length, left + offset, right + offset);
  const inUpperHalf = cursor < Math.floor((selectionStart + selectionEnd) / 2);
  document.moveCursor(document.snap(inUpperHalf ? selectionStart : cursor + document.length - length));
}

/** Moves the selected lines or rectangle, or else the cursor's line, `offset` columns to the right. */
export function shift(document: Document, offset: number): void {
  const { buffer, cursor, ruler, selection } = document;
  if (selection.active && selection.rectangular) {
    shiftRectangle(document, offset);
    return;
  }
  const span = selection.active
    ? selectedLines(document)
    : { start: buffer.lineStart(cursor), end: document.clamp(buffer.lineEnd(cursor) + 1) };
  const shifted = linesOf(document, span).map((line) => shiftedLine(ruler, line, offset));
  const text = joinText(shifted, "\n");
  document.replace(span.start, span.end, text);
  document.select(span.start, span.start + text.length);
}
