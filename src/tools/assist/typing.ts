import type { MacroFile } from "../../analysis/model/macro-file.ts";
import { type Token, tokenize } from "../../syntax/lexer.ts";
import type { Bytes } from "../../text/bytes.ts";
import { bodyAt } from "./symbol.ts";

/** A bracket that is still open. */
export interface Bracket {
  /** The function, if this is the parenthesis of a call. */
  readonly callee: string | undefined;
  /** The number of finished positional arguments. */
  position: number;
  readonly givenNames: Bytes[];
  /** The tokens of the unfinished argument, without those in inner brackets. */
  argument: Token[];
}

/** What is being typed. It comes from tokens, since half-typed code has no place in the tree. */
export interface Typing {
  /** The comment or string that the cursor is in, up to the cursor and as typed. */
  readonly comment: Bytes | undefined;
  readonly string: Bytes | undefined;
  /** The word that ends at the cursor, or "". */
  readonly word: string;
  /** The tokens before that word or string. */
  readonly before: readonly Token[];
  /** Outermost first. */
  readonly brackets: readonly Bracket[];
}

const CONTINUES_AFTER = new Set(["(", "{", ",", "="]);
const CONTINUES_BEFORE = new Set([")", "}", ",", "="]);

/** The name in `.name` or `["name"]`, with which an argument starts; "" if it is not there yet or is computed. */
export function argumentName([first, second]: readonly Token[]): Bytes | undefined {
  if (first?.kind === ".") return second?.text ?? "";
  return first?.kind === "[" ? "" : undefined;
}

function openBrackets(tokens: readonly Token[]): Bracket[] {
  const brackets: Bracket[] = [];
  let previous: Token | undefined;
  let onNewLine = false;
  for (const token of tokens) {
    const { kind } = token;
    if (kind === "newline") {
      onNewLine = true;
      continue;
    }
    // A new statement begins here, so whatever is open was left so by mistake.
    if (onNewLine && !CONTINUES_AFTER.has(previous?.kind ?? "") && !CONTINUES_BEFORE.has(kind)) brackets.length = 0;
    const inner = brackets.at(-1);
    if (kind === ")" || kind === "]" || kind === "}") brackets.pop();
    else if (kind === "," && inner !== undefined) {
      const name = argumentName(inner.argument);
      if (name === undefined) inner.position++;
      else inner.givenNames.push(name);
      inner.argument = [];
    } else if (kind !== "end") inner?.argument.push(token);
    if (kind === "(" || kind === "[" || kind === "{") {
      const callee = kind === "(" && !onNewLine && previous?.kind === "name" ? previous.text : undefined;
      brackets.push({ callee, position: 0, givenNames: [], argument: [] });
    }
    previous = token;
    onNewLine = false;
  }
  return brackets;
}

export function typingAt(file: MacroFile, offset: number): Typing {
  const text = file.textOf({ start: bodyAt(file, offset)?.node.start ?? 0, end: offset });
  const { tokens, comments } = tokenize(text);
  const last = tokens.at(-2);
  const atCursor = last?.end === text.length ? last : undefined;
  const string = atCursor?.kind === "unclosedString" ? text.slice(atCursor.start + 1) : undefined;
  const word = atCursor !== undefined && /^[\w$]/.test(text.charAt(atCursor.start)) ? atCursor.text : "";
  return {
    comment: comments.at(-1)?.end === text.length ? comments.at(-1)?.text : undefined,
    string,
    word,
    before: tokens.slice(0, word !== "" || string !== undefined ? -2 : -1),
    brackets: openBrackets(tokens),
  };
}
