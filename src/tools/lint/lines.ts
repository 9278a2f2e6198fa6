// How a piece of code sits on its lines, for the fixes that rewrite whole lines.
import type { MacroFile } from "../../analysis/model/macro-file.ts";
import { lastPassing } from "../../analysis/model/offsets.ts";
import type { Span } from "../../syntax/source.ts";
import type { Comment } from "../../syntax/tree.ts";
import type { Bytes } from "../../text/bytes.ts";

/** From the start of the first line to the end of the last, without its line end. */
export function linesOf({ source }: MacroFile, { start, end }: Span): Span {
  const last = source.lineSpan(source.lineAt(end));
  // A file with mixed line ends keeps its carriage returns.
  const hasReturn = last.end > end && source.text[last.end - 1] === "\r";
  return { start: source.lineSpan(source.lineAt(start)).start, end: hasReturn ? last.end - 1 : last.end };
}

/** The blanks with which the first line starts. */
export function indentOf(file: MacroFile, span: Span): Bytes {
  return /^[ \t]*/.exec(file.textOf({ start: linesOf(file, span).start, end: span.start }))?.[0] ?? "";
}

/** One more level, in the manner of `indent`. */
export function deeper(indent: Bytes): Bytes {
  return indent + (indent.endsWith("\t") ? "\t" : "    ");
}

/** Whether only a comment follows on the last line, and no backslash joins that to the next. */
export function endsItsLine(file: MacroFile, span: Span): boolean {
  return /^[ \t]*(?:#(?:.*[^\\])?)?$/s.test(file.textOf({ start: span.end, end: linesOf(file, span).end }));
}

export function hasOwnLines(file: MacroFile, span: Span): boolean {
  const { start } = linesOf(file, span);
  const isJoined = /\\\r?\n$/.test(file.source.text.slice(Math.max(0, start - 3), start));
  return !isJoined && start + indentOf(file, span).length === span.start && endsItsLine(file, span);
}

/** The lines with their line end, so that removing them leaves no gap. */
export function wholeLines(file: MacroFile, span: Span): Span {
  const { start, end } = linesOf(file, span);
  return { start, end: file.source.text.indexOf("\n", end) + 1 || file.source.text.length };
}

export function commentsIn({ program: { comments } }: MacroFile, { start, end }: Span): Comment[] {
  const firstFrom = (offset: number): number =>
    lastPassing(comments.length, (index) => (comments[index] as Comment).start < offset) + 1;
  return comments.slice(firstFrom(start), firstFrom(end));
}
