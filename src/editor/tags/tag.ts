import { DEFAULT_DELIMITERS, type Searchable, searchFor } from "../../regex/search.ts";
import type { Bytes } from "../../text/bytes.ts";

/** A place that a tags file gives by its text, in which `^` and `$` at the ends stand for those of a line. */
export interface TagPattern {
  readonly text: Bytes;
  /** Where the search starts. If it finds nothing from there on, it turns back. */
  readonly from: number;
  /** In an etags file, `^` and `$` are plain characters. */
  readonly isPlain?: boolean;
}

/** Where something is defined. */
export interface Tag {
  /** An absolute path. */
  readonly file: Bytes;
  /** A line number, or a pattern. */
  readonly address: number | TagPattern;
  /** The language mode that a calltip is for, if it is not for all. */
  readonly mode?: Bytes | undefined;
}

/** What one tags file or calltips file holds. */
export interface TagTable {
  /** The tags of a name, in the order of the file. */
  find(name: Bytes): readonly Tag[];
  /** Further files of the same kind, as this one spells them. */
  readonly includes: readonly Bytes[];
  /** The key of each alias whose calltip is not in this file. */
  readonly outsideAliases?: ReadonlyMap<Bytes, Bytes>;
  /** What is wrong in the file, each with its line. */
  readonly problems?: readonly { readonly line: number; readonly message: Bytes }[];
}

/** Any run of blanks stands for any other. ctags doubles a backslash and etags does not, so two also stand for one. */
function regexOf({ text, isPlain }: TagPattern): Bytes {
  return text.replace(/\\\/|\\\\|\r|[ \t]+|[$^()\-[\]<>{}.|*+?&\\]/g, (found, at: number) => {
    if (!isPlain && at === (found === "^" ? 0 : found === "$" ? text.length - 1 : -1)) return found;
    if (found === "\\/") return "/";
    if (found === "\\\\") return "\\\\\\\\?";
    if (found === "\r") return "";
    return found.trim() === "" ? "\\s+" : `\\${found}`;
  });
}

export function findPattern(
  subject: Searchable,
  pattern: TagPattern,
  utf8: boolean,
): { start: number; end: number } | undefined {
  const { text, from } = pattern;
  if (text === "") return undefined;
  const search = searchFor(regexOf(pattern), "regex", DEFAULT_DELIMITERS, utf8);
  const ahead = search.find(subject, from);
  const start = ahead >= 0 ? ahead : search.find(subject, from, true);
  return start < 0 ? undefined : { start, end: search.end };
}
