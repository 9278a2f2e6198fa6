import type { Bytes } from "../text/bytes.ts";
import { announceAllocation, noteAllocation } from "../text/memory.ts";
import { characterLength } from "../text/utf8.ts";
import { hyphenatedNames } from "./hyphenated-names.ts";
import type { Span } from "./source.ts";
import { scanString } from "./string-literal.ts";
import type { Comment } from "./tree.ts";

export const KEYWORDS = [
  "if",
  "else",
  "while",
  "for",
  "in",
  "break",
  "continue",
  "return",
  "delete",
  "define",
] as const;

// biome-ignore format: a table
const OPERATORS = [
  "(", ")", "[", "]", "{", "}", ",", ";", ".", "!", "=", "<", ">", "+", "-", "*", "/", "%", "^", "&", "|",
  "++", "--", "+=", "-=", "*=", "/=", "%=", "&=", "|=", "==", "!=", "<=", ">=", "&&", "||", "**", "?", ":",
] as const;

export type TokenKind =
  | (typeof KEYWORDS)[number]
  | Exclude<(typeof OPERATORS)[number], "**">
  | "..."
  | "name"
  | "number"
  | "string"
  | "unclosedString"
  | "newline"
  | "unknown"
  | "end";

export interface Token extends Span {
  readonly kind: TokenKind;
  /** The token as written; for a string, the bytes that it stands for. */
  readonly text: Bytes;
}

export interface Tokens {
  /** The last one is of kind "end". */
  readonly tokens: readonly Token[];
  readonly comments: readonly Comment[];
}

/** The bytes of an operator as one number, which is cheaper to look up than a fresh substring. */
function operatorCode(first: number, second = 0): number {
  return first | (second << 8);
}

const OPERATORS_BY_CODE: ReadonlyMap<number, string> = new Map(
  OPERATORS.map((operator) => [operatorCode(operator.charCodeAt(0), operator.charCodeAt(1) || 0), operator]),
);
const TOKEN_BYTES = 96;
const LONGEST_HYPHENATED_NAME = 40;
/** Once a blank has followed `define`, the name may be on a later line. */
const SPACE_BEFORE_NAME = /[ \t](?:[ \t]|\r?\n)*(?=\w+\s*[{(])/y;

function isDigit(code: number): boolean {
  return code >= 0x30 && code <= 0x39;
}

function isLetter(code: number): boolean {
  return (code | 0x20) >= 0x61 && (code | 0x20) <= 0x7a;
}

function isWordCharacter(code: number): boolean {
  return isLetter(code) || isDigit(code) || code === 0x5f;
}

/** Gives the keyword's own string, which compares faster than an equal substring. */
const KEYWORDS_BY_TEXT: ReadonlyMap<string, TokenKind> = new Map(KEYWORDS.map((keyword) => [keyword, keyword]));

class Lexer {
  readonly tokens: Token[] = [];
  readonly comments: Comment[] = [];
  private previous: TokenKind = "newline";

  constructor(
    private readonly text: Bytes,
    private at: number,
  ) {}

  scanAll(): void {
    for (this.skipBlanks(); this.at < this.text.length; this.skipBlanks()) this.scanToken();
    this.push("end", this.at);
  }

  private push(kind: TokenKind, end: number, text: Bytes = this.text.slice(this.at, end)): void {
    noteAllocation(TOKEN_BYTES);
    this.tokens.push({ kind, text, start: this.at, end });
    this.at = end;
    this.previous = kind;
  }

  /** The length of the line end at `at`, or 0. */
  private lineEndLength(at: number): number {
    if (this.text[at] === "\n") return 1;
    return this.text[at] === "\r" && this.text[at + 1] === "\n" ? 2 : 0;
  }

  private continuesLine(at: number): boolean {
    return this.text[at] === "\\" && this.lineEndLength(at + 1) > 0;
  }

  private skipBlanks(): void {
    for (;;) {
      const character = this.text[this.at];
      if (character === " " || character === "\t") this.at++;
      else if (this.continuesLine(this.at)) this.at += 1 + this.lineEndLength(this.at + 1);
      else if (character === "#") this.scanComment();
      else return;
    }
  }

  private scanComment(): void {
    const start = this.at;
    while (this.at < this.text.length && this.lineEndLength(this.at) === 0 && !this.continuesLine(this.at)) this.at++;
    this.comments.push({ text: this.text.slice(start, this.at), start, end: this.at });
  }

  private endOfRun(from: number, belongs: (code: number) => boolean): number {
    let end = from;
    while (end < this.text.length && belongs(this.text.charCodeAt(end))) end++;
    return end;
  }

  private scanToken(): void {
    const { text, at, previous } = this;
    const code = text.charCodeAt(at);
    // A field may be a keyword, and the name of a definition may be any word at all.
    if ((previous === "." && isLetter(code)) || (previous === "define" && isWordCharacter(code)))
      this.push("name", this.endOfRun(at, isWordCharacter));
    else if (isLetter(code) || text[at] === "$") this.scanWord();
    else if (isDigit(code)) this.push("number", this.endOfRun(at, isDigit));
    else if (text[at] === '"') this.scanQuoted();
    else if (this.lineEndLength(at) > 0) this.push("newline", at + this.lineEndLength(at));
    else if (text.startsWith("...", at)) this.push("...", at + 3);
    else this.scanOperator();
  }

  private scanWord(): void {
    const end = this.endOfRun(this.at + 1, isWordCharacter);
    const hyphenatedEnd = this.text[end] === "-" ? this.endOfHyphenatedName() : undefined;
    const word = this.text.slice(this.at, hyphenatedEnd ?? end);
    this.push(KEYWORDS_BY_TEXT.get(word) ?? "name", hyphenatedEnd ?? end, word);
    if (word !== "define") return;
    SPACE_BEFORE_NAME.lastIndex = end;
    if (SPACE_BEFORE_NAME.test(this.text)) this.at = SPACE_BEFORE_NAME.lastIndex;
  }

  private endOfHyphenatedName(): number | undefined {
    const [name = ""] = /^[\w-]*/.exec(this.text.slice(this.at, this.at + LONGEST_HYPHENATED_NAME)) ?? [];
    return hyphenatedNames().has(name) ? this.at + name.length : undefined;
  }

  private scanQuoted(): void {
    const { value, end, closed } = scanString(this.text, this.at);
    this.push(closed ? "string" : "unclosedString", end, value);
  }

  private scanOperator(): void {
    const { text, at } = this;
    const first = text.charCodeAt(at);
    const second = at + 1 < text.length ? text.charCodeAt(at + 1) : 0;
    const operator = OPERATORS_BY_CODE.get(operatorCode(first, second)) ?? OPERATORS_BY_CODE.get(operatorCode(first));
    if (operator === undefined) {
      this.push("unknown", at + characterLength(text, at));
      return;
    }
    // Before a parenthesis, `delete` names the action.
    if (operator === "(" && this.previous === "delete")
      this.tokens.push({ ...(this.tokens.pop() as Token), kind: "name" });
    this.push(operator === "**" ? "^" : (operator as TokenKind), at + operator.length, operator);
  }
}

/** Splits any text into tokens; what fits no rule becomes an "unknown" one. */
export function tokenize(text: Bytes, from = 0): Tokens {
  const lexer = new Lexer(text, from);
  lexer.scanAll();
  // The tree and the code that are made from the tokens do not report their own size.
  announceAllocation(lexer.tokens.length * 3 * TOKEN_BYTES);
  return { tokens: lexer.tokens, comments: lexer.comments };
}
