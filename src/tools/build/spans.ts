// Finds what lies at a place in a source, among spans that are in source order.
import type { Span } from "../../syntax/source.ts";
import type { Comment, Program } from "../../syntax/tree.ts";

/** The index of the first span that starts at or after `offset`. */
export function firstFrom(spans: readonly Span[], offset: number): number {
  let low = 0;
  for (let high = spans.length; low < high; ) {
    const middle = (low + high) >>> 1;
    if ((spans[middle]?.start ?? offset) < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function commentsIn({ comments }: Program, start: number, end: number): Comment[] {
  return comments.slice(firstFrom(comments, start), firstFrom(comments, end));
}

/** The comment that ends the line of `offset`, if only blanks and commas lie between. */
export function commentBeside(program: Program, offset: number): Comment | undefined {
  const gap = /[ \t,]*#/y;
  gap.lastIndex = offset;
  return gap.test(program.source.text) ? commentsIn(program, offset, gap.lastIndex)[0] : undefined;
}
