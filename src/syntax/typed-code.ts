// Code that a person types, which may be an expression as well as statements.
import type { Bytes } from "../text/bytes.ts";
import { parse } from "./parser.ts";
import { Source, type Span } from "./source.ts";
import type { Expression, Program } from "./tree.ts";

export function parseText(text: Bytes): Program {
  return parse(new Source("", text));
}

export function isSound({ diagnostics, warnings }: Program): boolean {
  return diagnostics.length === 0 && warnings.length === 0;
}

/** An expression as a `return` statement. The line that holds the keyword is not counted, so no message shows it. */
export class ExpressionSource extends Source {
  constructor(name: string, expression: Bytes) {
    super(name, `return \\\n${expression}`);
  }

  override lineAt(offset: number): number {
    return Math.max(1, super.lineAt(offset) - 1);
  }

  override lineSpan(line: number): Span {
    return super.lineSpan(line + 1);
  }
}

/** The expression that is all of `text`, if there is one. `i++` counts as a statement. */
export function soleExpression(text: Bytes): Expression | undefined {
  const program = parse(new ExpressionSource("", text));
  const [item, ...otherItems] = program.items;
  const [statement, ...others] = item?.kind === "topLevel" ? item.statements : [];
  if (!isSound(program) || otherItems.length + others.length > 0 || statement?.kind !== "return") return undefined;
  return statement.value?.kind === "increment" ? undefined : statement.value;
}

/** Whether text that is neither a statement nor an expression comes closer to being an expression. */
export function isBrokenExpression(text: Bytes): boolean {
  const source = new ExpressionSource("", text);
  const [asStatement] = parseText(text).diagnostics;
  const [asExpression] = parse(source).diagnostics;
  if (asStatement === undefined || asExpression === undefined) return false;
  return asExpression.start - (source.text.length - text.length) > asStatement.start;
}
