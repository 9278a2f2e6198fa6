import type { Token, TokenKind } from "../../syntax/lexer.ts";
import type { Bytes } from "../../text/bytes.ts";

/** A bracket that is still open. */
export interface Bracket {
  readonly kind: "call" | "parameters" | "for" | "block" | "other";
  /** The function, if this is the parenthesis of a call. */
  readonly callee: string | undefined;
  /** The number of finished positional arguments. */
  position: number;
  /** The names of the finished named arguments, or parameters of either kind. */
  readonly givenNames: Bytes[];
  /** The tokens of the unfinished argument, without those in inner brackets. */
  argument: Token[];
}

const OPENERS = new Set<TokenKind>(["(", "[", "{"]);
const CLOSERS = new Set<TokenKind>([")", "]", "}"]);
const CONTINUES_AFTER = new Set<TokenKind>([...OPENERS, ",", "=", "?", ":"]);
const CONTINUES_BEFORE = new Set<TokenKind>([...CLOSERS, ",", "="]);

/** Whether a line break between two tokens ends a statement, so that whatever is open was left so by mistake. */
function endsStatement(previous: Token | undefined, next: Token): boolean {
  return previous !== undefined && !CONTINUES_AFTER.has(previous.kind) && !CONTINUES_BEFORE.has(next.kind);
}

/** The name in `.name`, with which an argument starts; "" if it is not there yet, or is computed or spread. */
export function argumentName([first, second]: readonly Token[]): Bytes | undefined {
  if (first?.kind === ".") return second?.text ?? "";
  return first?.kind === "[" || first?.kind === "..." ? "" : undefined;
}

function kindOf(
  opener: Token,
  [beforeThat, previous]: readonly (Token | undefined)[],
  onNewLine: boolean,
): Bracket["kind"] {
  if (opener.kind === "{") {
    const followsHead = previous?.kind === ")" || previous?.kind === "else" || previous?.text === "do";
    return previous === undefined || followsHead || beforeThat?.kind === "define" ? "block" : "other";
  }
  if (opener.kind !== "(" || onNewLine) return "other";
  if (previous?.kind === "name") return beforeThat?.kind === "define" ? "parameters" : "call";
  return previous?.kind === "for" ? "for" : "other";
}

function finishArgument(bracket: Bracket): void {
  const name =
    argumentName(bracket.argument) ?? (bracket.kind === "parameters" ? bracket.argument[0]?.text : undefined);
  if (name === undefined) bracket.position++;
  else bracket.givenNames.push(name);
  bracket.argument = [];
}

/** The brackets of the last statement that are open after `tokens`, outermost first. */
export function openBrackets(tokens: readonly Token[]): Bracket[] {
  const brackets: Bracket[] = [];
  let previous: Token | undefined;
  let beforeThat: Token | undefined;
  let onNewLine = false;
  for (const token of tokens) {
    if (token.kind === "newline") {
      onNewLine = true;
      continue;
    }
    if (onNewLine && endsStatement(previous, token)) brackets.length = 0;
    const inner = brackets.at(-1);
    if (CLOSERS.has(token.kind)) brackets.pop();
    else if (token.kind === "," && inner !== undefined) finishArgument(inner);
    else if (token.kind !== "end") inner?.argument.push(token);
    if (OPENERS.has(token.kind)) {
      const kind = kindOf(token, [beforeThat, previous], onNewLine);
      const callee = kind === "call" ? previous?.text : undefined;
      brackets.push({ kind, callee, position: 0, givenNames: [], argument: [] });
    }
    beforeThat = previous;
    previous = token;
    onNewLine = false;
  }
  return brackets;
}

/** The names of the further arguments of a call, given the tokens from somewhere in one of its arguments on. */
export function laterNames(tokens: readonly Token[]): Bytes[] {
  const names: Bytes[] = [];
  let depth = 0;
  let previous: Token | undefined;
  for (const [index, token] of tokens.entries()) {
    if (token.kind === "newline") continue;
    if (tokens[index - 1]?.kind === "newline" && endsStatement(previous, token)) break;
    if (OPENERS.has(token.kind)) depth++;
    else if (CLOSERS.has(token.kind) && --depth < 0) break;
    else if (depth === 0 && token.kind === "." && (previous?.kind ?? ",") === ",")
      names.push(tokens[index + 1]?.text ?? "");
    previous = token;
  }
  return names;
}

export function countOpenBraces(tokens: readonly Token[]): number {
  return tokens.reduce((open, { kind }) => open + (kind === "{" ? 1 : kind === "}" ? -1 : 0), 0);
}
