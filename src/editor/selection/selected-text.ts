import type { Bytes } from "../../text/bytes.ts";
import { joinText, splitLines } from "../../text/pieces.ts";
import type { Document } from "../document.ts";
import { rowBelow } from "../layout/rows.ts";
import { copyColumns, type EditedLine, insertColumns, removeColumns, widestLine } from "./rectangles.ts";

export interface Span {
  readonly start: number;
  readonly end: number;
}

/** The selection's span inside the text; for a rectangle, its whole lines without the last newline. */
export function selectedSpan(document: Document): Span {
  const { buffer, selection } = document;
  const start = document.clamp(selection.start);
  const end = Math.max(start, document.clamp(selection.end));
  return selection.rectangular ? { start: buffer.lineStart(start), end: buffer.lineEnd(end) } : { start, end };
}

/** The ends of the selection; for a rectangle, its top left and bottom right corners. */
export function selectionCorners(document: Document): Span {
  const { buffer, columns, selection } = document;
  const span = selectedSpan(document);
  if (!selection.rectangular) return span;
  return {
    start: columns.positionOf(span.start, selection.left),
    end: columns.positionOf(buffer.lineStart(span.end), selection.right),
  };
}

/** The ends of the selection; for a rectangle, those of its first line. */
export function firstSelectedSpan(document: Document): Span {
  const { columns, selection } = document;
  const span = selectedSpan(document);
  if (!selection.rectangular) return span;
  return {
    start: columns.positionOf(span.start, selection.left),
    end: columns.positionOf(span.start, selection.right),
  };
}

/** The whole lines that a plain selection touches, with their last newline. */
export function selectedLines(document: Document): Span {
  const { buffer } = document;
  const { start, end } = selectedSpan(document);
  const whole = end === buffer.lineStart(end);
  return { start: buffer.lineStart(start), end: whole ? end : document.clamp(buffer.lineEnd(end) + 1) };
}

export function linesOf({ buffer }: Document, { start, end }: Span): Bytes[] {
  return splitLines(buffer.slice(start, end));
}

/** The text of the selection, or "" if there is none. */
export function selectedText(document: Document): Bytes {
  const { active, rectangular, left, right } = document.selection;
  if (!active) return "";
  const span = selectedSpan(document);
  if (!rectangular) return document.buffer.slice(span.start, span.end);
  const pieces = linesOf(document, span).map((line) => copyColumns(document.ruler, line, left, right));
  return joinText(pieces, "\n");
}

/** Returns the position at which the change to the last line ends. */
function replaceLines(document: Document, { start, end }: Span, lines: readonly EditedLine[]): number {
  const text = joinText(
    lines.map((line) => line.text),
    "\n",
  );
  const last = lines[lines.length - 1] as EditedLine;
  document.replace(start, end, text);
  return start + text.length - last.text.length + last.changeEnd;
}

/** Replaces some columns of the lines in `span`, adding lines if `text` has more. Returns where the new text ends. */
export function replaceRectangle(document: Document, span: Span, left: number, right: number, text: Bytes): number {
  const { ruler } = document;
  const lines = linesOf(document, span);
  const pieces = splitLines(text);
  const width = widestLine(ruler, pieces);
  const edited = Array.from({ length: Math.max(lines.length, pieces.length) }, (_, index) => {
    const emptied = removeColumns(ruler, lines[index] ?? "", left, right).text;
    return insertColumns(ruler, emptied, left, pieces[index] ?? "", width);
  });
  return replaceLines(document, span, edited);
}

/** Puts the lines of `text` into successive lines, below the cursor. Returns where the new text ends. */
export function insertRectangle(document: Document, text: Bytes, place = insertColumns): number {
  const { buffer, cursor, ruler } = document;
  const column = document.columns.at(cursor);
  const pieces = splitLines(text);
  const width = widestLine(ruler, pieces);
  const start = buffer.lineStart(cursor);
  const span = { start, end: buffer.lineEnd(rowBelow(document, document.lines, start, pieces.length - 1)) };
  const lines = linesOf(document, span);
  const edited = pieces.map((piece, index) => place(ruler, lines[index] ?? "", column, piece, width));
  return replaceLines(document, span, edited);
}

/** Replaces the selection, if there is one, and leaves nothing selected. Returns where the new text ends. */
export function replaceSelected(document: Document, text: Bytes): number {
  const { selection } = document;
  if (!selection.active) return document.cursor;
  const span = selectedSpan(document);
  let end = span.start + text.length;
  if (selection.rectangular) end = replaceRectangle(document, span, selection.left, selection.right, text);
  else document.replace(span.start, span.end, text);
  selection.active = false;
  return end;
}

/** Deletes the selection, if there is one. Returns where it was; for a rectangle, in its last line. */
export function removeSelected(document: Document): number {
  const { active, rectangular, left, right } = document.selection;
  if (!active) return document.cursor;
  const span = selectedSpan(document);
  if (!rectangular) {
    document.replace(span.start, span.end, "");
    return span.start;
  }
  const edited = linesOf(document, span).map((line) => removeColumns(document.ruler, line, left, right));
  return replaceLines(document, span, edited);
}
