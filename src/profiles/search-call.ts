// One view of all the routines that search, by the kinds of their parameters.

import type { Builtin } from "../builtins/declare/builtin.ts";
import { parameterAt } from "../builtins/declare/parameters.ts";
import type { TextBuffer } from "../editor/buffer/buffer.ts";
import { selectedText } from "../editor/selection/selected-text.ts";
import { bytesOf } from "../regex/byte-set.ts";
import { PatternProblem, parsePattern } from "../regex/parser.ts";
import { resumeAt } from "../regex/replace-all.ts";
import type { Scanner } from "../regex/scanner.ts";
import { isRegexType, isSearchType, Search, type SearchType, searchFor } from "../regex/search.ts";
import { type Node, nodesOf } from "../regex/tree.ts";
import type { Bytes } from "../text/bytes.ts";
import type { Call } from "./difference.ts";

const REPEATS_LAST = /^(find_again|replace_again|replace_find_again|replace_find_same)$/;
const TAKES_ALL = /^(replace_all|replace_in_string|replace_in_selection|split)$/;

export interface WrittenQuery {
  readonly pattern: Bytes;
  readonly type: SearchType;
  readonly replacement: Bytes | undefined;
}

export function searches(builtin: Builtin): boolean {
  return (
    "parameters" in builtin &&
    (builtin.parameters.some(({ kind }) => kind === "pattern") || REPEATS_LAST.test(builtin.name))
  );
}

export function writtenQuery(call: Call): WrittenQuery | undefined {
  const { parameters, args, document } = call;
  let pattern: Bytes | undefined;
  let replacement: Bytes | undefined;
  let type = call.kind === "action" ? document.preferences.searchType : "literal";
  for (let index = 0; index < args.length; index++) {
    const [kind, argument] = [parameterAt(parameters, index)?.kind, args[index]];
    if (kind === "pattern") pattern = call.text(index);
    else if (kind === "replacement") replacement = call.text(index);
    else if (kind === "option" && typeof argument === "string" && isSearchType(argument)) type = argument;
  }
  if (pattern !== undefined) return { pattern, type, replacement };
  const last = REPEATS_LAST.test(call.name) ? document.shared.lastSearch : undefined;
  return last && call.name === "find_again" ? { ...last, replacement } : last;
}

function treeOf({ pattern, type }: WrittenQuery, delimiters: bigint, utf8: boolean): Node | undefined {
  const tree = isRegexType(type) && parsePattern(pattern, { ignoreCase: type === "regexNoCase", delimiters, utf8 });
  return tree && !(tree instanceof PatternProblem) ? tree : undefined;
}

/** What is searched for, whatever the text. */
export class Query implements WrittenQuery {
  readonly pattern: Bytes;
  readonly type: SearchType;
  readonly replacement: Bytes | undefined;
  /** All the parts of a valid regular expression, the whole first; otherwise none. */
  readonly nodes: readonly Node[];
  /** The replacement, if it is that of a regular expression, with `_` for each escaped backslash. */
  readonly template: Bytes;

  constructor(written: WrittenQuery) {
    ({ pattern: this.pattern, type: this.type, replacement: this.replacement } = written);
    const tree = treeOf(written, 0n, true);
    this.nodes = tree ? nodesOf(tree) : [];
    this.template = tree ? (this.replacement ?? "").replaceAll("\\\\", "_") : "";
  }
}

export type Match = readonly [start: number, end: number];

/** A query on the text of one call. */
export class Searching {
  readonly name: string;
  readonly subject: Bytes | TextBuffer;
  /** Undefined if the routine takes every match. */
  readonly from: number | undefined;
  readonly backward: boolean;
  readonly wraps: boolean;
  readonly utf8: boolean;
  private readonly delimiters: Bytes;
  private found: Match[] | undefined;

  constructor(
    readonly query: Query,
    call: Call,
  ) {
    const { name, parameters, args, document } = call;
    const takesAll = TAKES_ALL.test(name);
    const position = parameters.findIndex(({ kind }) => kind === "position");
    const has = (word: string): boolean =>
      args.some((each, at) => each === word && parameterAt(parameters, at)?.kind === "option");
    this.name = name;
    if (parameters[0]?.kind === "subject") this.subject = call.text(0) ?? "";
    else if (name === "replace_in_selection") this.subject = selectedText(document);
    else this.subject = takesAll ? document.text : document.buffer;
    this.from = takesAll ? undefined : position < 0 ? document.cursor : (call.integer(position) ?? 0);
    this.backward = has("backward");
    this.wraps = has("wrap") || (call.kind === "action" && document.preferences.searchWraps && !has("nowrap"));
    this.utf8 = document.shared.utf8;
    this.delimiters = document.preferences.wordDelimiters;
  }

  search(utf8 = this.utf8): Search {
    return searchFor(this.query.pattern, this.query.type, this.delimiters, utf8);
  }

  /** The search of another scanner for the same regular expression. */
  searchBy(make: (tree: Node, delimiters: bigint) => Scanner, utf8 = this.utf8): Search {
    const { query } = this;
    const delimiters = bytesOf(`${this.delimiters} \t\n`);
    const scanner = make(treeOf(query, delimiters, this.utf8) as Node, delimiters);
    return new Search(query.pattern, query.type, this.delimiters, utf8, scanner);
  }

  get matches(): Match[] {
    this.found ??= this.matchesOf(this.search());
    return this.found;
  }

  matchesOf(search: Search): Match[] {
    const { subject, from } = this;
    const matches: Match[] = [];
    for (let at = from ?? 0; ; ) {
      const start = search.find(subject, at, this.backward, this.wraps && from !== undefined);
      if (start >= 0) matches.push([start, search.end]);
      at = start < 0 || from !== undefined ? -1 : resumeAt(subject as Bytes, start, search.end, search.utf8);
      if (at < 0) return matches;
    }
  }

  /** Whether another search finds something else. */
  differsFrom(search: Search): boolean {
    const [ours, theirs] = [this.matches, this.matchesOf(search)];
    return (
      ours.length !== theirs.length ||
      ours.some(([start, end], at) => start !== theirs[at]?.[0] || end !== theirs[at][1])
    );
  }

  replacementAt([start]: Match, utf8 = this.utf8): Bytes {
    return this.search(utf8).substitute(this.subject, start, this.query.replacement ?? "");
  }

  /** The text in which attempts to match started, and `beyond` more bytes. */
  stretch(beyond: number): Bytes {
    const { subject, from } = this;
    if (from === undefined) return subject as Bytes;
    const [start, end] = this.matches[0] ?? (this.backward ? [0, 0] : [subject.length, subject.length]);
    const hasWrapped = this.wraps && (this.matches.length === 0 || (this.backward ? start > from : start < from));
    const within = (position: number): number => Math.max(0, Math.min(position, subject.length));
    return hasWrapped
      ? subject.slice(0, subject.length)
      : subject.slice(within(Math.min(from, start)), within(Math.max(from, end) + beyond));
  }
}
