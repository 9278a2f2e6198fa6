import { type Bytes, detached } from "../text/bytes.ts";
import { announceAllocation } from "../text/memory.ts";
import { PIECE_BYTES, splitText } from "../text/pieces.ts";
import { Backtracker } from "./backtracker.ts";
import { bytesOf } from "./byte-set.ts";
import { matchesNatively } from "./fidelity.ts";
import { ExactScanner, literalScanner, WordScanner } from "./literal-scanner.ts";
import { NativeScanner } from "./native-scanner.ts";
import { PatternProblem, parsePattern } from "./parser.ts";
import { type Replacement, replaceAll, resumeAt } from "./replace-all.ts";
import type { Scanner } from "./scanner.ts";
import { Template } from "./substitution.ts";
import { BYTES_PER_NODE } from "./tree.ts";
import { scanBackward, scanForward, type WindowedText, windowOfMatch } from "./windows.ts";

export type { Replacement };

export const SEARCH_TYPES = ["literal", "case", "word", "caseWord", "regex", "regexNoCase"] as const;
export type SearchType = (typeof SEARCH_TYPES)[number];

/** NEdit's word delimiters, besides space, tab and newline. */
export const DEFAULT_DELIMITERS = ".,/\\`'!|@#%^&*()-=+{}[]\":;<>?";

const PIECES_PER_REPORT = 16384;

/** A byte string or a document's buffer. */
export type Searchable = Bytes | WindowedText;

export function isRegexType(type: string): boolean {
  return type === "regex" || type === "regexNoCase";
}

export function isSearchType(word: string): word is SearchType {
  return isRegexType(word) || word === "case" || word === "literal" || word === "word" || word === "caseWord";
}

/** Why a regular expression is invalid, and so never matches; undefined if it is valid. */
export function patternProblem(pattern: Bytes, ignoreCase = false): PatternProblem | undefined {
  announceAllocation(pattern.length * BYTES_PER_NODE);
  const result = parsePattern(pattern, { ignoreCase, delimiters: 0n, utf8: false });
  return result instanceof PatternProblem ? result : undefined;
}

function scannerFor(pattern: Bytes, type: SearchType, delimiters: Bytes, utf8: boolean): Scanner | undefined {
  if (isRegexType(type)) {
    announceAllocation(pattern.length * BYTES_PER_NODE);
    const dialect = { ignoreCase: type === "regexNoCase", delimiters: bytesOf(`${delimiters} \t\n`), utf8 };
    const tree = parsePattern(pattern, dialect);
    if (tree instanceof PatternProblem) return undefined;
    return new (matchesNatively(tree) ? NativeScanner : Backtracker)(tree, dialect.delimiters);
  }
  if (pattern === "") return undefined;
  const scanner = literalScanner(pattern, type === "literal" || type === "word", utf8);
  return type === "word" || type === "caseWord" ? new WordScanner(scanner, pattern, delimiters) : scanner;
}

/** A pattern of one search type, ready for use. */
export class Search {
  /** Where the match that was last found ends. */
  end = 0;
  private template: Template | undefined = undefined;

  constructor(
    readonly pattern: Bytes,
    readonly type: SearchType,
    readonly delimiters: Bytes,
    readonly utf8: boolean,
    /** Undefined if nothing can match. */
    private readonly scanner: Scanner | undefined = scannerFor(pattern, type, delimiters, utf8),
  ) {}

  /**
   * The start of the nearest match that starts at `from` or beyond it in the given direction, or -1; `end` holds its
   * end. `from` may lie outside the text.
   */
  find(subject: Searchable, from: number, backward = false, wrap = false): number {
    const start = backward ? this.previous(subject, from) : this.next(subject, from);
    if (start >= 0 || !wrap) return start;
    if (backward) return from < subject.length ? this.previous(subject, subject.length) : -1;
    return from > 0 ? this.next(subject, 0) : -1;
  }

  /** What `replacement` becomes for the match that `find` found at `start`. */
  substitute(subject: Searchable, start: number, replacement: Bytes): Bytes {
    const { scanner } = this;
    const template = this.templateOf(replacement);
    if (scanner === undefined || template.isPlain) return template.expand([]);
    const text = typeof subject === "string" ? subject : windowOfMatch(scanner, subject, start);
    const at = typeof subject === "string" ? start : start - subject.windowStart;
    return template.expand(scanner.forward(text, at, false) === at ? scanner.captures(text, at) : []);
  }

  /** Replaces every match in `text`; undefined if there is none. An empty pattern replaces nothing. */
  replaceAll(text: Bytes, replacement: Bytes): Replacement | undefined {
    if (this.scanner === undefined || this.pattern === "") return undefined;
    return replaceAll(this.scanner, text, this.templateOf(replacement), this.utf8);
  }

  /** The pieces of `text` around the matches. An empty text is one piece. It gives up after `most` pieces. */
  split(text: Bytes, most = text.length + 2): Bytes[] {
    if (this.scanner instanceof ExactScanner) return splitText(text, this.scanner.wanted, most);
    const pieces: Bytes[] = [];
    let pieceStart = 0;
    for (let from = text === "" ? -1 : 0; from >= 0; ) {
      const start = this.next(text, from);
      if (start < 0) break;
      if (pieces.push(text.slice(pieceStart, start)) === most) return pieces;
      // A full list grows by half.
      if (pieces.length % PIECES_PER_REPORT === 0)
        announceAllocation(PIECES_PER_REPORT * PIECE_BYTES + 12 * pieces.length);
      pieceStart = this.end;
      from = resumeAt(text, start, this.end, this.utf8);
    }
    pieces.push(text.slice(pieceStart));
    return pieces;
  }

  private next(subject: Searchable, from: number): number {
    const { scanner } = this;
    if (scanner === undefined || from > subject.length) return -1;
    const whole = typeof subject === "string";
    const position = Math.max(from, 0);
    const start = whole ? scanner.forward(subject, position, false) : scanForward(scanner, subject, position);
    this.end = whole ? scanner.end : subject.windowStart + scanner.end;
    return start;
  }

  private previous(subject: Searchable, from: number): number {
    const { scanner } = this;
    if (scanner === undefined || from < 0) return -1;
    const whole = typeof subject === "string";
    const position = Math.min(from, subject.length);
    const start = whole ? scanner.backward(subject, position, false) : scanBackward(scanner, subject, position);
    this.end = whole ? scanner.end : subject.windowStart + scanner.end;
    return start;
  }

  private templateOf(replacement: Bytes): Template {
    if (this.template?.source === replacement) return this.template;
    const keep = replacement.length <= LONGEST_CACHED;
    const template = new Template(keep ? detached(replacement) : replacement, isRegexType(this.type), this.utf8);
    if (keep) this.template = template;
    return template;
  }
}

const MOST_CACHED = 1024;
const LONGEST_CACHED = 16384;
const cache = new Map<Bytes, Search[]>();
let latest: Search | undefined;

function fits(search: Search, type: SearchType, delimiters: Bytes, utf8: boolean): boolean {
  return search.type === type && search.delimiters === delimiters && search.utf8 === utf8;
}

function lookUp(pattern: Bytes, type: SearchType, delimiters: Bytes, utf8: boolean): Search {
  const known = cache.get(pattern) ?? [];
  for (const search of known) if (fits(search, type, delimiters, utf8)) return search;
  const keep = pattern.length <= LONGEST_CACHED;
  const search = new Search(keep ? detached(pattern) : pattern, type, delimiters, utf8);
  if (cache.size >= MOST_CACHED) cache.clear();
  if (keep) cache.set(search.pattern, [...known, search]);
  return search;
}

/**
 * The search for a pattern, shared with other callers. An invalid pattern, or an empty literal one, never matches.
 * Space, tab and newline end a word whatever `delimiters` holds.
 */
export function searchFor(pattern: Bytes, type: SearchType, delimiters: Bytes, utf8: boolean): Search {
  if (latest === undefined || latest.pattern !== pattern || !fits(latest, type, delimiters, utf8))
    latest = lookUp(pattern, type, delimiters, utf8);
  return latest;
}
