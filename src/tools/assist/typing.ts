import type { MacroFile } from "../../analysis/model/macro-file.ts";
import { type Token, tokenize } from "../../syntax/lexer.ts";
import type { Bytes } from "../../text/bytes.ts";
import { type Bracket, laterNames, openBrackets } from "./brackets.ts";
import { bodyAt } from "./symbol.ts";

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

/** The named arguments that a call already has, before the cursor at `offset` and after it. */
export function namesGiven(file: MacroFile, offset: number, call: Bracket): Bytes[] {
  const rest = file.textOf({ start: offset, end: bodyAt(file, offset)?.node.end ?? offset });
  return [...call.givenNames, ...laterNames(tokenize(rest).tokens)];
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
