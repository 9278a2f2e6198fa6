import { alternativesOf, constantText, unwrap } from "../../analysis/constants.ts";
import type { FileScope } from "../../analysis/model/file-scope.ts";
import { type IndexedBody, soleValue, writesAmong } from "../../analysis/model/indexed-body.ts";
import { isBare } from "../../analysis/names.ts";
import { remembered } from "../../analysis/remembered.ts";
import { isRegexType, isSearchType } from "../../regex/search.ts";
import type { Span } from "../../syntax/source.ts";
import { scanEscape } from "../../syntax/string-literal.ts";
import type { Call, Expression, StringLiteral } from "../../syntax/tree.ts";
import type { Bytes } from "../../text/bytes.ts";

/** Variables that are built from one another could double a pattern at each step. */
const MOST_PIECES = 200;
const MOST_VARIABLE_STEPS = 5;

/** One byte of a pattern or a replacement, with the source text that gives it. */
export interface PatternByte extends Span {
  /** "" stands for a piece that is only known at run time. */
  readonly byte: Bytes;
  readonly isEscape: boolean;
}

export interface RegexUse {
  readonly call: Call;
  readonly pattern: readonly PatternByte[];
  readonly replacement: readonly PatternByte[];
  readonly ignoreCase: boolean;
}

export function textOf(bytes: readonly PatternByte[]): Bytes {
  return bytes.map(({ byte }) => byte).join("");
}

/** The one value that a variable ever gets, as far as this file shows. */
function onlyValue(name: string, body: IndexedBody, scope: FileScope): readonly [Expression, IndexedBody] | undefined {
  let home = body;
  if (!isBare(name)) {
    const writes = scope.filesWith(name).flatMap((file) => writesAmong(file.globals.get(name) ?? []).slice(0, 2));
    const [write] = writes;
    if (write === undefined || writes.length > 1 || write !== writesAmong(scope.file.globals.get(name) ?? [])[0])
      return undefined;
    home = write.body;
  }
  const value = soleValue(name, home);
  return value && [value, home];
}

function spell(literal: StringLiteral, text: Bytes, bytes: PatternByte[]): void {
  for (let start = literal.start + 1; start < literal.end - 1; ) {
    const isEscape = text[start] === "\\";
    const [byte, end] = isEscape ? scanEscape(text, start + 1) : [text.charAt(start), start + 1];
    if (byte !== "") bytes.push({ byte, start, end, isEscape });
    start = end;
  }
}

function bytesOf(expression: Expression, home: IndexedBody, scope: FileScope): PatternByte[] {
  const bytes: PatternByte[] = [];
  let pieces = 0;
  const add = (piece: Expression, body: IndexedBody, steps: number): void => {
    const node = unwrap(piece);
    const follows = node.kind === "variable" && steps < MOST_VARIABLE_STEPS && pieces++ < MOST_PIECES;
    const value = follows ? onlyValue(node.name, body, scope) : undefined;
    if (value !== undefined) add(...value, steps + 1);
    else if (node.kind === "concatenation") for (const part of node.parts) add(part, body, steps);
    else if (node.kind === "string") spell(node, scope.file.source.text, bytes);
    else bytes.push({ byte: "", start: node.start, end: node.end, isEscape: false });
  };
  add(expression, home, 0);
  return bytes;
}

function findRegexUses(scope: FileScope): RegexUse[] {
  return scope.file.calls.flatMap(({ node, body }) => {
    const regexes = scope.argumentsOf(node, "regex");
    const options = scope.argumentsOf(node, "option").map((option) => constantText(option) ?? "");
    const types = options.filter(isSearchType);
    if (types.length > 0 && types.every(isRegexType)) regexes.push(...scope.argumentsOf(node, "pattern"));
    if (regexes.length === 0) return [];
    const choicesOf = (args: Expression[]): PatternByte[][] =>
      args.flatMap(alternativesOf).map((choice) => bytesOf(choice, body, scope));
    const patterns = choicesOf(regexes);
    const replacements = choicesOf(scope.argumentsOf(node, "replacement"));
    return Array.from({ length: Math.max(patterns.length, replacements.length) }, (_, index) => ({
      call: node,
      pattern: patterns[index] ?? [],
      replacement: replacements[index] ?? [],
      ignoreCase: types.includes("regexNoCase"),
    }));
  });
}

/** The calls in a scope's file that surely search by a regular expression. */
export const regexUses = remembered(findRegexUses);

export interface Context {
  /** Whether a backslash that does reach the regex stands before the byte. */
  readonly isQuoted: boolean;
  /** In a `[…]`, the index of its first member. */
  readonly classStart: number | undefined;
}

/** How the regex parser will come upon each byte. */
export function contextsOf(pattern: readonly PatternByte[]): Context[] {
  let quotesNext = false;
  let classStart: number | undefined;
  return pattern.map(({ byte }, index) => {
    const context = { isQuoted: quotesNext, classStart };
    quotesNext = byte === "\\" && !context.isQuoted;
    if (context.isQuoted) return context;
    if (classStart === undefined && byte === "[") classStart = index + (pattern[index + 1]?.byte === "^" ? 2 : 1);
    else if (classStart !== undefined && byte === "]" && index > classStart) classStart = undefined;
    return context;
  });
}
