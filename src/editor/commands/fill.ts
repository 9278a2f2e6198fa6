import type { Bytes } from "../../text/bytes.ts";
import { flatten, noteAllocation } from "../../text/memory.ts";
import { joinText, PIECE_BYTES, splitLines } from "../../text/pieces.ts";
import { TextBuffer } from "../buffer/buffer.ts";
import type { Document } from "../document.ts";
import { rowBelow } from "../layout/rows.ts";
import { isBlank, NEWLINE, type Ruler } from "../layout/ruler.ts";
import { copyColumns } from "../selection/rectangles.ts";
import { linesOf, replaceRectangle, selectedLines, selectedSpan } from "../selection/selected-text.ts";
import { paragraphEnd, paragraphStart } from "./paragraphs.ts";

/** Splits running text at the blanks before the words that would pass the margin by more than one column. */
function breakLines(ruler: Ruler, text: Bytes, firstIndent: number, indent: number, margin: number): Bytes[] {
  const lines: Bytes[] = [];
  let lineStart = 0;
  let lastGap = -1;
  for (let position = 0, column = firstIndent; position < text.length; position = ruler.next(text, position)) {
    const byte = text.charCodeAt(position);
    if (!isBlank(byte) && position > lineStart && isBlank(text.charCodeAt(position - 1))) lastGap = position - 1;
    column += ruler.width(byte, column);
    if (column <= margin + 1 || lastGap < lineStart) continue;
    noteAllocation(PIECE_BYTES);
    lines.push(text.slice(lineStart, lastGap));
    position = lastGap;
    lineStart = lastGap + 1;
    column = indent;
  }
  lines.push(text.slice(lineStart));
  return lines;
}

/** The first line keeps its indentation. The others get the smallest one among them. */
function filledParagraph(ruler: Ruler, paragraph: Bytes, margin: number): Bytes {
  const lines = splitLines(paragraph).map((line) => {
    const { position, column } = ruler.indentation(line, 0, line.length);
    return { words: line.slice(position), depth: column };
  });
  const depths = lines.filter(({ words }) => words !== "").map(({ depth }) => depth);
  const first = depths[0] ?? 0;
  const others = lines.length === 1 ? first : depths.slice(1).reduce((a, b) => Math.min(a, b), depths[1] ?? 0);
  const text = joinText(
    lines.map(({ words }) => words),
    " ",
  );
  const filled = flatten(
    ruler.indent(first) + joinText(breakLines(ruler, text, first, others, margin), `\n${ruler.indent(others)}`),
  );
  return filled.endsWith(" ") ? `${filled.slice(0, -1)}\n` : filled;
}

function filledText(ruler: Ruler, text: Bytes, margin: number): Bytes {
  const buffer = new TextBuffer(text);
  let result = "";
  let copied = 0;
  for (let position = 0; position < text.length; position++) {
    const byte = text.charCodeAt(position);
    if (isBlank(byte) || byte === NEWLINE) continue;
    const start = buffer.lineStart(position);
    position = paragraphEnd(buffer, start);
    result += text.slice(copied, start) + filledParagraph(ruler, text.slice(start, position), margin);
    noteAllocation(3 * PIECE_BYTES);
    copied = position;
  }
  return flatten(result + text.slice(copied));
}

/** The rectangle gives the margins; all text to the right of its left edge is filled. */
function fillRectangle(document: Document): void {
  const { ruler } = document;
  const { left, right } = document.selection;
  const span = selectedSpan(document);
  const pieces = linesOf(document, span).map((line) => copyColumns(ruler, line, left, Infinity));
  const text = filledText(ruler, joinText(pieces, "\n"), right - left);
  const end = replaceRectangle(document, span, left, Infinity, text);
  const lastLine = rowBelow(document, document.lines, span.start, splitLines(text).length - 1);
  document.selectRectangle(span.start, document.buffer.lineEnd(lastLine), left, right);
  document.moveCursor(end);
}

/** Fills the selected lines or rectangle, or else the paragraph around the cursor. */
export function fill(document: Document): void {
  const { buffer, cursor } = document;
  const { active, rectangular } = document.selection;
  if (active && rectangular) {
    fillRectangle(document);
    return;
  }
  const { start, end } = active
    ? selectedLines(document)
    : { start: paragraphStart(buffer, cursor), end: paragraphEnd(buffer, cursor) };
  if (start === end) return;
  const text = filledText(document.ruler, buffer.slice(start, end), document.wrapColumn);
  document.replace(start, end, text);
  if (active) document.select(start, start + text.length);
  document.moveCursor(document.snap(Math.max(start, Math.min(cursor, start + text.length))));
}
