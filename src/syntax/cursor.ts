import type { Diagnostic } from "./diagnostic.ts";
import type { Token, TokenKind } from "./lexer.ts";
import { describeToken, hintForSlip } from "./slips.ts";
import type { Span } from "./source.ts";
import type { Extension } from "./tree.ts";

/** Levels of brackets, bodies and operators. It keeps every recursive walk of a tree inside the JavaScript stack. */
export const MAX_NESTING = 500;
/** After this many errors the text is probably no macro, and parsing stops. */
const MAX_ERRORS = 200;

/** Ends the parse early; the diagnostics say why. */
export class GiveUp {}

const OPENERS: Partial<Record<TokenKind, TokenKind>> = { ")": "(", "]": "[", "}": "{" };

/** For each opening bracket that is closed, the index of its closer. */
function pairBrackets(tokens: readonly Token[]): Map<number, number> {
  const closers = new Map<number, number>();
  const open: number[] = [];
  const innermost = (): TokenKind | undefined => tokens[open[open.length - 1] ?? -1]?.kind;
  tokens.forEach(({ kind }, index) => {
    if (kind === "(" || kind === "[" || kind === "{") open.push(index);
    else if (kind === "define") open.length = 0;
    else if (kind in OPENERS) {
      // Braces outrank other brackets, so one missing parenthesis leaves the blocks paired.
      while (kind === "}" && open.length > 0 && innermost() !== "{") open.pop();
      if (innermost() === OPENERS[kind]) closers.set(open.pop() ?? -1, index);
    }
  });
  return closers;
}

/** The parser's place in the tokens, with what it has found and its means to go on after an error. */
export class Cursor {
  readonly diagnostics: Diagnostic[] = [];
  readonly warnings: Diagnostic[] = [];
  readonly extensions: Extension[] = [];
  token: Token;
  index = 0;
  /** Where the last token that was read, other than a newline, ends. */
  end = 0;
  /** Set from an error until the parser has found its footing again; meanwhile it reports nothing. */
  lost = false;
  private depth = 0;
  private closers: Map<number, number> | undefined;

  constructor(private readonly tokens: readonly Token[]) {
    this.token = this.peek(0);
  }

  peek(ahead: number): Token {
    return this.tokens[Math.min(this.index + ahead, this.tokens.length - 1)] as Token;
  }

  /** The first token from `ahead` on that is no newline. */
  peekPastNewlines(ahead: number): Token {
    let distance = ahead;
    while (this.peek(distance).kind === "newline") distance++;
    return this.peek(distance);
  }

  at(kind: TokenKind): boolean {
    return this.token.kind === kind;
  }

  /** Whether the token `ahead` is this name, which is a keyword in one place only. */
  atWord(word: string, ahead = 0): boolean {
    const { kind, text } = this.peek(ahead);
    return kind === "name" && text === word;
  }

  advance(): Token {
    const token = this.token;
    if (token.kind !== "newline" && token.kind !== "end") this.end = token.end;
    this.moveTo(this.index + 1);
    return token;
  }

  private moveTo(index: number): void {
    this.index = Math.min(index, this.tokens.length - 1);
    this.token = this.peek(0);
  }

  accept(kind: TokenKind): boolean {
    if (this.lost || !this.at(kind)) return false;
    this.advance();
    return true;
  }

  expect(kind: TokenKind): boolean {
    if (this.accept(kind)) return true;
    this.expected(`'${kind}'`);
    return false;
  }

  skipNewlines(): void {
    while (this.accept("newline"));
  }

  /** Skips newlines at a place where NEdit allows none. */
  skipLineBreaks(): void {
    if (!this.lost && this.at("newline")) this.noteExtension("lineBreak", this.token);
    this.skipNewlines();
  }

  noteExtension(feature: Extension["feature"], { start, end }: Span): void {
    this.extensions.push({ feature, start, end });
  }

  /** Reads the closer of the bracket at token `opener`. After an error inside, it skips to that closer. */
  close(opener: number, kind: TokenKind, alternatives = `'${kind}'`): void {
    if (this.accept(kind)) return;
    this.closers ??= pairBrackets(this.tokens);
    const closer = this.closers.get(opener);
    if (closer === undefined || closer < this.index) {
      // The bracket was left open, so the fault lies at the end of its last line, not on the next one.
      while (this.tokens[this.index - 1]?.kind === "newline") this.moveTo(this.index - 1);
      this.expected(alternatives);
      return;
    }
    this.expected(alternatives);
    this.moveTo(closer);
    this.advance();
    this.lost = false;
  }

  expected(what: string, hint?: string): void {
    if (this.lost) return;
    const { token } = this;
    const span = token.kind === "newline" || token.kind === "end" ? { start: this.end, end: this.end } : token;
    const slip = hintForSlip(this.tokens, this.index);
    this.fail(span, `expected ${what}, but found ${describeToken(token)}`, slip ?? hint);
  }

  /** Reports an error that leaves the parser lost. */
  fail(span: Span, problem: string, hint?: string): void {
    if (!this.lost) this.report(span, problem, hint);
    this.lost = true;
  }

  report({ start, end }: Span, problem: string, hint?: string): void {
    this.diagnostics.push({ rule: "syntax", severity: "error", message: `syntax error: ${problem}`, start, end, hint });
    if (this.diagnostics.length >= MAX_ERRORS) throw new GiveUp();
  }

  warn({ start, end }: Span, message: string, hint: string): void {
    this.warnings.push({ rule: "syntax", severity: "warning", message, start, end, hint });
  }

  enter(): void {
    if (++this.depth <= MAX_NESTING) return;
    this.reportNesting(this.token);
    throw new GiveUp();
  }

  leave(): void {
    this.depth--;
  }

  reportNesting({ start }: Span): void {
    this.diagnostics.push({
      rule: "syntax",
      severity: "error",
      message: `nested too deeply: the limit is ${MAX_NESTING} levels`,
      start,
      end: start + 1,
    });
  }
}
