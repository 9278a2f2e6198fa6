import type { Diagnostic } from "../../syntax/diagnostic.ts";
import { parse } from "../../syntax/parser.ts";
import { Source } from "../../syntax/source.ts";
import type { Program } from "../../syntax/tree.ts";
import type { Bytes } from "../../text/bytes.ts";
import { layOut } from "./layout.ts";
import { Reader } from "./reader.ts";
import { printProgram } from "./statements.ts";

export type Formatted = { readonly text: Bytes } | { readonly problems: readonly [Diagnostic, ...Diagnostic[]] };

/** An unclosed string or a stray token runs in NEdit, but nobody can say what layout was meant. */
function problemsOf(program: Program): readonly Diagnostic[] {
  if (program.diagnostics.length > 0) return program.diagnostics;
  return program.warnings.map((warning) => ({ ...warning, severity: "error" }));
}

/** A `}` that ends a statement does not count, because the formatter puts it on its own line. */
function keepsNewSyntax(program: Program): boolean {
  return program.extensions.some(({ feature }) => feature !== "closingBrace");
}

function isSameTree(left: unknown, right: unknown): boolean {
  if (typeof left !== "object" || typeof right !== "object" || left === null || right === null) return left === right;
  if (Array.isArray(left))
    return Array.isArray(right) && left.length === right.length && left.every((one, at) => isSameTree(one, right[at]));
  return Object.entries(left).every(
    ([key, value]) => key === "start" || key === "end" || isSameTree(value, Reflect.get(right, key)),
  );
}

function print(program: Program): Program {
  const bareBreaks = keepsNewSyntax(program);
  const text = layOut(printProgram(new Reader(program, bareBreaks), program)).slice(1);
  const printed = parse(new Source(program.source.name, text));
  // If its line breaks were the only new syntax, and are gone, the file now takes the layout of a stock one.
  return bareBreaks && !keepsNewSyntax(printed) && printed.diagnostics.length === 0 ? print(printed) : printed;
}

/** Where both kinds of line end occur, the commoner one wins. */
function withLineEndsOf(original: Bytes, text: Bytes): Bytes {
  const dosLines = original.split("\r\n").length - 1;
  return dosLines > 0 && 2 * dosLines >= original.split("\n").length - 1 ? text.replaceAll("\n", "\r\n") : text;
}

/** The text of `source` in the one style, or the reasons why it has to stay as it is. */
export function formatSource(source: Source): Formatted {
  const program = parse(source);
  const [problem, ...others] = problemsOf(program);
  if (problem !== undefined) return { problems: [problem, ...others] };

  const printed = print(program);
  const faithful =
    problemsOf(printed).length === 0 &&
    printed.comments.length === program.comments.length &&
    isSameTree(program.items, printed.items);
  if (faithful) return { text: withLineEndsOf(source.text, printed.source.text) };
  const message = "formatting would change the meaning of this file";
  return { problems: [{ rule: "syntax", severity: "error", message, start: 0, end: 0 }] };
}
