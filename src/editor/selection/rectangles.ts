import type { Bytes } from "../../text/bytes.ts";
import { type Ruler, type Spot, TAB } from "../layout/ruler.ts";

const LINE_START: Spot = { position: 0, column: 0 };

/** A changed line, and the offset in it at which the change ends. */
export interface EditedLine {
  readonly text: Bytes;
  readonly changeEnd: number;
}

/**
 * Divides a line at a column. A control character that straddles the column goes with the head.
 * A tab that does so belongs to neither part, and padding takes its place.
 */
function divide(ruler: Ruler, line: Bytes, column: number): { head: Spot; tail: Spot } {
  const fitting = ruler.fit(line, LINE_START, column);
  const tail = ruler.reach(line, fitting, column);
  return { head: line.charCodeAt(fitting.position) === TAB ? fitting : tail, tail };
}

function joined(head: Bytes, tail: Bytes): EditedLine {
  return { text: head + tail, changeEnd: head.length };
}

export function widestLine(ruler: Ruler, lines: readonly Bytes[]): number {
  return lines.reduce((widest, line) => Math.max(widest, ruler.measure(line, 0, line.length, 0)), 0);
}

/** What a line shows between two columns, spaced to look the same at the start of a line. */
export function copyColumns(ruler: Ruler, line: Bytes, left: number, right: number): Bytes {
  const { head } = divide(ruler, line, left);
  const { position, column } = ruler.fit(line, head, right);
  const straddles = column !== right && line.charCodeAt(position) !== TAB;
  return ruler.realign(line.slice(head.position, straddles ? ruler.next(line, position) : position), left, 0);
}

export function removeColumns(ruler: Ruler, line: Bytes, left: number, right: number): EditedLine {
  const { head } = divide(ruler, line, left);
  const tail = ruler.reach(line, head, right);
  const kept = line.slice(0, head.position);
  if (tail.position === line.length) return joined(kept, "");
  const column = Math.max(left + tail.column - right, head.column);
  return joined(kept + ruler.pad(head.column, column), ruler.realign(line.slice(tail.position), tail.column, column));
}

/** Puts `piece` at `column`, and moves the rest of the line right by `width`. */
export function insertColumns(ruler: Ruler, line: Bytes, column: number, piece: Bytes, width: number): EditedLine {
  const { head, tail } = divide(ruler, line, column);
  const kept = line.slice(0, head.position);
  const rest = line.slice(tail.position);
  if (piece === "" && rest === "") return joined(kept, "");
  const start = Math.max(column, head.column);
  const placed = ruler.realign(piece, 0, start);
  const front = kept + ruler.pad(head.column, column) + placed;
  if (rest === "") return joined(front, "");
  const restColumn = tail.column + width;
  const padding = ruler.pad(ruler.measure(placed, 0, placed.length, start), restColumn);
  return joined(front + padding, ruler.realign(rest, tail.column, restColumn));
}

/** Puts `piece` over the `width` columns from `column` on. The line loses its trailing blanks. */
export function overlayColumns(ruler: Ruler, line: Bytes, column: number, piece: Bytes, width: number): EditedLine {
  const { head, tail } = divide(ruler, line, column);
  const after = ruler.reach(line, tail, column + width);
  const rest = line.slice(after.position);
  const placed = ruler.realign(piece, 0, column);
  let text = line.slice(0, head.position);
  if (piece !== "" || rest !== "") text += ruler.pad(head.column, column) + placed;
  if (rest !== "") text += ruler.pad(ruler.measure(placed, 0, placed.length, column), after.column) + rest;
  let end = text.length;
  while (end > 1 && " \t".includes(text.charAt(end - 1))) end--;
  return joined(text.slice(0, end), "");
}
