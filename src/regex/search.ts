import type { Bytes } from "../text/bytes.ts";
import { bytesOf, inBothCases } from "./byte-set.ts";
import { PatternProblem, parsePattern } from "./parser.ts";
import { Template } from "./substitution.ts";
import { translate } from "./translate.ts";
import type { Node } from "./tree.ts";

export type SearchType = "literal" | "case" | "word" | "caseWord" | "regex" | "regexNoCase";

/** NEdit's word delimiters. Space, tab and newline are delimiters whatever the setting. */
export const DEFAULT_DELIMITERS = ".,/\\`'!|@#%^&*()-=+{}[]\":;<>?";

export function isSearchType(word: string): word is SearchType {
  return ["literal", "case", "word", "caseWord", "regex", "regexNoCase"].includes(word);
}

export function isRegexType(type: SearchType): boolean {
  return type === "regex" || type === "regexNoCase";
}

/** Why a regular expression is invalid, and so never matches; undefined if it is valid. */
export function patternProblem(pattern: Bytes, ignoreCase = false): PatternProblem | undefined {
  const result = parsePattern(pattern, { ignoreCase, delimiters: 0n, utf8: false });
  return result instanceof PatternProblem ? result : undefined;
}

/** A byte string or a document's buffer. */
export interface Searchable {
  readonly length: number;
  slice(start: number, end: number): Bytes;
}

/** `text` is what stands in for everything from the start of the first match to the end of the last. */
export interface Replacement {
  readonly start: number;
  readonly end: number;
  readonly text: Bytes;
}

/** A pattern of one search type, ready for use. */
export class Search {
  /** Where the match that was last found ends. */
  end = 0;
  private readonly forward: RegExp;
  private readonly sticky: RegExp;

  constructor(
    pattern: Bytes,
    readonly type: SearchType,
    delimiters: Bytes,
    private readonly utf8: boolean,
  ) {
    const set = bytesOf(`${delimiters} \t\n`);
    const ignoreCase = type === "literal" || type === "word" || type === "regexNoCase";
    const items: Node[] = [...pattern].map((byte) => ({
      kind: "byte",
      set: ignoreCase ? inBothCases(bytesOf(byte)) : bytesOf(byte),
    }));
    if (type === "word" || type === "caseWord") {
      if (!(set & bytesOf(pattern.slice(0, 1)))) items.unshift({ kind: "anchor", anchor: "wordStart" });
      if (!(set & bytesOf(pattern.slice(-1)))) items.push({ kind: "anchor", anchor: "wordEnd" });
    }
    const tree: Node | PatternProblem = isRegexType(type)
      ? parsePattern(pattern, { ignoreCase, delimiters: set, utf8 })
      : pattern === ""
        ? { kind: "byte", set: 0n }
        : { kind: "sequence", items };
    const source = tree instanceof PatternProblem ? "[]" : translate(tree, set);
    this.forward = new RegExp(source, "g");
    this.sticky = new RegExp(source, "y");
  }

  /**
   * The start of the nearest match that starts at `from` or beyond it in the given direction, or -1; `end` holds its
   * end. `from` may lie outside the text.
   */
  find(subject: Searchable, from: number, backward = false, wrap = false): number {
    const text = subject.slice(0, subject.length);
    if (backward) {
      for (let start = Math.min(from, text.length); start >= 0; start--) {
        this.sticky.lastIndex = start;
        if (!this.sticky.test(text)) continue;
        this.end = this.sticky.lastIndex;
        return start;
      }
    } else {
      this.forward.lastIndex = Math.max(from, 0);
      const match = this.forward.exec(text);
      this.end = this.forward.lastIndex;
      if (match !== null) return match.index;
    }
    return wrap ? this.find(text, backward ? text.length : 0, backward) : -1;
  }

  /** What `replacement` becomes for the match that `find` found at `start`. */
  substitute(subject: Searchable, start: number, replacement: Bytes): Bytes {
    this.sticky.lastIndex = start;
    const captures = this.sticky.exec(subject.slice(0, subject.length)) ?? [];
    return new Template(replacement, isRegexType(this.type), this.utf8).expand(captures);
  }

  /** Replaces every match in `text`; undefined if there is none. */
  replaceAll(text: Bytes, replacement: Bytes): Replacement | undefined {
    const first = this.find(text, 0);
    if (first < 0) return undefined;
    let result = "";
    let end = first;
    for (let start = first; start >= 0; ) {
      result += text.slice(end, start) + this.substitute(text, start, replacement);
      end = this.end;
      start = end === text.length ? -1 : this.find(text, end === start ? end + 1 : end);
    }
    return { start: first, end, text: result };
  }
}

/** The search for a pattern. An invalid pattern, or an empty literal one, never matches. */
export function searchFor(pattern: Bytes, type: SearchType, delimiters: Bytes, utf8: boolean): Search {
  return new Search(pattern, type, delimiters, utf8);
}
