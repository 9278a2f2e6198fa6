import { type Bytes, toBytes } from "../../text/bytes.ts";
import type { Entry, Spelling } from "./settings-file.ts";

const PREFIX = "nedit.";

const ESCAPES: Readonly<Record<string, Bytes>> = {
  a: "\x07",
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
  '"': '"',
  "'": "'",
  "?": "?",
  "\\": "\\",
};

/** Numeric escapes are UTF-16 units, so a run of them is decoded together. */
function unitsOf(escapes: string): Bytes {
  const codes = escapes.split("\\").slice(1);
  const unit = (code: string): number => (code[0] === "x" ? Number(`0${code}`) : Number(`0o${code}`));
  return toBytes(codes.map((code) => String.fromCharCode(unit(code))).join(""));
}

/** The parts of a value between its unquoted commas, which make it a list. Blanks around an unquoted part are dropped. */
export function unescapeIni(raw: Bytes): Bytes[] {
  const parts: Bytes[] = [];
  let [part, blanks, quoted] = ["", "", false];
  const tokens = /((?:\\x[\da-fA-F]+|\\[0-7]+)+)|\\(\r\n|.?)|[ \t]+|[",]|[^\\", \t]+/gs;
  for (const [token, numeric, escaped] of raw.matchAll(tokens)) {
    if (token === "," && !quoted) {
      parts.push(part);
      [part, blanks] = ["", ""];
    } else if (token === '"') {
      // Blanks stay before an opening quote, but not after a closing one.
      part += blanks;
      [blanks, quoted] = ["", !quoted];
    } else if (/^[ \t]/.test(token) && !quoted) blanks = part === "" ? "" : token;
    else {
      part += blanks + (numeric ? unitsOf(numeric) : escaped === undefined ? token : (ESCAPES[escaped] ?? ""));
      blanks = "";
    }
  }
  // `@` starts the name of a type, and stands for itself when doubled.
  return [...parts, part].map((text) => text.replace(/^@(?:(?:ByteArray|String)\((.*)\)$|Invalid\(\)$|(?=@))/s, "$1"));
}

/** Where the line that starts at `start` ends. It goes on after a backslash and inside quotes, and `;` starts a comment. */
function endOfLine(text: Bytes, start: number): { end: number; isOpen: boolean } {
  const special = /\\(?:\r\n|.)|["\r\n;]/gs;
  special.lastIndex = start;
  let quoted = false;
  for (let found = special.exec(text); found; found = special.exec(text)) {
    if (found[0] === '"') quoted = !quoted;
    else if (!quoted && found[0].length === 1) return { end: found.index, isOpen: false };
  }
  return { end: text.length, isOpen: quoted };
}

export interface IniEntry extends Entry {
  /** More than one if the value is a list. Read as one text, a list is empty. */
  readonly parts: readonly Bytes[];
  /** Whether a quote is never closed, so that the value has swallowed the rest of the file. */
  readonly isOpen: boolean;
}

/** Reads the `nedit.NAME=value` lines that Qt takes for its section `[General]`. Of two equal names the later counts. */
export function parseIni(text: Bytes): Map<string, IniEntry> {
  const entries = new Map<string, IniEntry>();
  let isGeneral = true;
  for (let start = 0, line = 1; start < text.length; ) {
    const { end, isOpen } = endOfLine(text, start);
    const content = text.slice(start, end);
    const [, section] = /^[ \t]*\[[ \t]*([^\]]*?)[ \t]*(?:\]|$)/.exec(content) ?? [];
    const [head, key] = /^[ \t]*([^=\s]+)[ \t]*=/.exec(content) ?? [];
    if (section !== undefined) isGeneral = section.toLowerCase() === "general";
    else if (isGeneral && head !== undefined && key?.startsWith(PREFIX)) {
      const parts = unescapeIni(content.slice(head.length));
      const value = parts.length === 1 ? (parts[0] ?? "") : "";
      entries.set(key.slice(PREFIX.length), { value, parts, line, start, end, isOpen });
    }
    line += content.split("\n").length;
    start = text.indexOf("\n", end) + 1 || text.length;
  }
  return entries;
}

function integer(value: Bytes): number | undefined {
  return /^\s*[+-]?\d+\s*$/.test(value) ? Number(value) | 0 : undefined;
}

export const INI_SPELLING: Spelling = {
  // Even "no" and "off" are true.
  flag: (value) => !/^(|0|false)$/i.test(value),
  integer,
  choice(value, words) {
    const index = integer(value);
    return index !== undefined && index >= 0 && index < words.length ? index : undefined;
  },
  describeChoices: (words) => words.map((word, index) => `${index} (${word})`).join(", "),
};
