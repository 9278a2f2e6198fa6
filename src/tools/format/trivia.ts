import type { Bytes } from "../../text/bytes.ts";
import { NEWLINE, type Shape } from "./shape.ts";

export interface Note {
  /** The comment, with the backslash that ends it if there is one. */
  readonly text: Bytes;
  /** Whether a backslash ends it, so that its line break does not end a statement. */
  readonly continued: boolean;
  readonly breaksBefore: number;
  readonly column: number;
}

/** What stands between two tokens: comments, and line breaks as the eye counts them. */
export interface Trivia {
  readonly notes: readonly Note[];
  readonly breaksAfter: number;
}

/** The trivia on both sides of a token as one, to be written after that token. */
export function joinTrivia(before: Trivia, after: Trivia): Trivia {
  const [first, ...others] = after.notes;
  if (first === undefined) return { notes: before.notes, breaksAfter: Math.max(before.breaksAfter, after.breaksAfter) };
  if (before.notes.length === 0) return after;
  const breaksBefore = Math.max(before.breaksAfter, first.breaksBefore);
  return { notes: [...before.notes, { ...first, breaksBefore }, ...others], breaksAfter: after.breaksAfter };
}

/** What comes before or after trivia: a bracket takes no blank line next to it. */
export type Neighbour = "bracket" | "entry" | "statement";

/** How many notes belong to the line before: one on that line, and those that go on right below it. */
function countTrailing(notes: readonly Note[], previous: Neighbour): number {
  const [first] = notes;
  if (first === undefined || first.breaksBefore > 0) return 0;
  if (previous === "bracket") return 1;
  const end = notes.findIndex((note, index) => index > 0 && (note.breaksBefore > 1 || note.column !== first.column));
  return end < 0 ? notes.length : end;
}

export function remark(notes: readonly Note[]): Shape {
  return { kind: "remark", lines: notes.map((note) => note.text) };
}

/**
 * The comments and blank lines of `trivia`, up to but without the line break before the next token.
 * With `apart`, there is a blank line even if the author left none.
 */
export function printTrivia(trivia: Trivia, previous: Neighbour, next: Neighbour, apart = false): Shape {
  const { notes, breaksAfter } = trivia;
  const trailing = countTrailing(notes, previous);
  const ownLines = notes.slice(trailing);
  const blankAtEnd = breaksAfter > 1 && next !== "bracket" && (previous !== "bracket" || ownLines.length > 0);
  const hasBlank = blankAtEnd || ownLines.some((note) => note.breaksBefore > 1);
  const shapes: Shape[] = trailing > 0 ? [remark(notes.slice(0, trailing))] : [];

  // After a comment that ends in a backslash, it is the next line that ends the statement.
  const unfinished = previous === "statement" && trailing > 0 && notes.every((note) => note.continued) && !hasBlank;
  if (apart && !hasBlank) shapes.push(NEWLINE);
  ownLines.forEach((note, index) => {
    if (note.breaksBefore > 1 && (previous !== "bracket" || index > 0)) shapes.push(NEWLINE);
    shapes.push(NEWLINE, note.text);
  });
  if (blankAtEnd || (unfinished && !apart)) shapes.push(NEWLINE);
  return shapes;
}
