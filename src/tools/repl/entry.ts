import { type TokenKind, tokenize } from "../../syntax/lexer.ts";
import { parse } from "../../syntax/parser.ts";
import { Source, type Span } from "../../syntax/source.ts";
import type { Expression, Program } from "../../syntax/tree.ts";
import type { Bytes } from "../../text/bytes.ts";

function parseText(text: Bytes): Program {
  return parse(new Source("", text));
}

function isSound({ diagnostics, warnings }: Program): boolean {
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

/** What may still come after the head of a statement, the block of a `do`, and a `do` itself. */
const MISSING_PARTS = ["{}", "while (0)", "{} while (0)"];

/** Lines that are being collected until they make something to run. */
export class Entry {
  text: Bytes = "";
  /** How many brackets are open. */
  depth = 0;
  /** The last lines, if backslashes join them to one that is still to come. */
  private unfinishedLine: Bytes = "";
  private hopeless = false;
  private lastToken: TokenKind | undefined;

  add(line: Bytes): void {
    this.text += `${line}\n`;
    this.unfinishedLine += `${line}\n`;
    const { tokens } = tokenize(this.unfinishedLine);
    if (line.endsWith("\\") && tokens.at(-2)?.kind !== "newline") return;
    this.unfinishedLine = "";
    this.lastToken = tokens.findLast(({ kind }) => kind !== "newline" && kind !== "end")?.kind ?? this.lastToken;
    for (const { kind } of tokens)
      if (kind === "(" || kind === "[" || kind === "{") this.depth++;
      else if (kind === ")" || kind === "]" || kind === "}") this.depth--;
      else if (kind === "unclosedString") this.hopeless = true;
  }

  /** Whether a bracket is open, the line is continued, or a conditional, an `if (x)` or a `do` lacks its next part. */
  get needsMore(): boolean {
    if (this.unfinishedLine !== "") return true;
    if (this.hopeless || this.depth < 0) return false;
    if (this.depth > 0 || this.lastToken === "?" || this.lastToken === ":") return true;
    return !isSound(parseText(this.text)) && MISSING_PARTS.some((part) => isSound(parseText(this.text + part)));
  }

  /** Whether an `else` on the next line would belong to it. */
  get takesElse(): boolean {
    return this.text.includes("if") && isSound(parseText(`${this.text}else {}`));
  }
}
