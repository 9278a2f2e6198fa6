import type { Block, Statement, TopLevel } from "../../syntax/tree.ts";
import type { Bytes } from "../../text/bytes.ts";
import { type Excerpts, glue, withComment } from "./excerpts.ts";

/** The statements and comments that one statement becomes. Each starts a line, which the caller indents. */
export type WriteStatement = (node: Statement, indent: Bytes) => Bytes[];

/** Lines for the start and the end of a body. */
export interface Additions {
  readonly first: readonly Bytes[];
  readonly last: readonly Bytes[];
}

interface Body extends Additions {
  /** Where the head ends. */
  readonly from: number;
  readonly block: Block | TopLevel;
  /** That of the head. */
  readonly indent: Bytes;
}

/** Statements with the blank lines and comments between them. `indent` is for those that start no line of the source. */
export function layOutSeries(
  statements: readonly Statement[],
  indent: Bytes,
  write: WriteStatement,
  excerpts: Excerpts,
): Bytes {
  const texts = statements.map((statement, index) => {
    const end = statements[index - 1]?.end;
    const startsLine = end !== undefined && excerpts.spansLines(end, statement.start);
    const own = startsLine ? excerpts.indentAt(statement.start) : indent;
    const gap = end === undefined ? "" : startsLine ? excerpts.copy(end, statement.start) : `\n${own}`;
    return gap + write(statement, own).join(`\n${own}`);
  });
  return texts.join("");
}

/** A body, which gains braces if its one statement becomes several, and line breaks where NEdit needs them. */
export function layOutBody(
  { from, block, indent, first, last }: Body,
  write: WriteStatement,
  excerpts: Excerpts,
): Bytes {
  const { statements, braced } = block;
  const opened = braced ? block.start + 1 : from;
  const start = statements[0]?.start;
  const end = statements.at(-1)?.end ?? opened;
  const startsLine = start !== undefined && excerpts.spansLines(opened, start);
  const inner = startsLine ? excerpts.indentAt(start) : indent + excerpts.step;
  const asLines = (lines: readonly Bytes[]): Bytes => lines.map((line) => `\n${inner}${line}`).join("");

  let lineCount = first.length + last.length;
  const counting: WriteStatement = (node, own) => {
    const lines = write(node, own);
    lineCount += lines.length;
    return lines;
  };
  const series = layOutSeries(statements, inner, counting, excerpts);
  if (!braced && lineCount === 1) return glue([excerpts.copy(from, block.start), series]);

  const brace = braced ? excerpts.copy(from, opened) : " {";
  const opening = first.length === 0 ? brace : withComment(brace, excerpts.takeCommentBeside(opened)) + asLines(first);
  const lead = start === undefined ? "" : startsLine ? excerpts.copy(opened, start) : `\n${inner}`;
  const middle = last.length === 0 && braced ? series : withComment(series, excerpts.takeCommentBeside(end));
  const closing = braced && excerpts.spansLines(end, block.end) ? excerpts.copy(end, block.end) : `\n${indent}}`;
  return opening + lead + middle + asLines(last) + closing;
}
