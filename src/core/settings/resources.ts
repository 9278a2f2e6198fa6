import type { Bytes } from "../../text/bytes.ts";
import type { Entry, Spelling } from "./settings-file.ts";

/** A program answers to its own name and, more weakly, to that of its class. */
export interface Application {
  readonly name: string;
  readonly className: string;
}

export const NEDIT: Application = { name: "nedit", className: "NEdit" };

/** An entry for a program as a whole. Those for its widgets, such as `nedit*text.blinkRate`, have more parts. */
export interface Resource extends Entry {
  /** Undefined in `*name`, and `?` for any program. */
  readonly prefix: string | undefined;
  readonly name: string;
  /** Whether `*` stands before the prefix, and before the name. */
  readonly loose: readonly [boolean, boolean];
}

const HEAD = /^[ \t]*(?:([.*]*)([\w?-]+))?([.*]+)(\w+)[ \t]*:[ \t]*/;

function isContinued(line: Bytes): boolean {
  let backslashes = 0;
  while (line[line.length - 1 - backslashes] === "\\") backslashes++;
  return backslashes % 2 === 1;
}

function unescaped(value: Bytes): Bytes {
  return value.replace(/\\([0-3][0-7][0-7]|.)/gs, (_escape, code: string) => {
    if (code.length > 1) return String.fromCharCode(Number.parseInt(code, 8));
    return code === "n" ? "\n" : code;
  });
}

/** Reads the format of X resource files. */
export function parseResources(text: Bytes): Resource[] {
  const resources: Resource[] = [];
  let [entry, line, start, count] = ["", 0, 0, 0];
  for (const { 1: part = "", 2: lineEnd, index } of text.matchAll(/([^\n]*?)(\r?\n|$)/g)) {
    count++;
    if (line === 0) {
      if (/^[ \t]*[!#]/.test(part)) continue;
      [entry, line, start] = ["", count, index];
    }
    const continued = isContinued(part);
    entry += continued ? part.slice(0, -1) : part;
    if (continued && lineEnd !== "") continue;
    const [head, before = "", prefix, between = "", name] = HEAD.exec(entry) ?? [];
    if (head !== undefined && name !== undefined && (prefix !== undefined || between.includes("*"))) {
      const loose = [before.includes("*"), between.includes("*")] as const;
      const value = unescaped(entry.slice(head.length));
      resources.push({ prefix, name, loose, value, line, start, end: index + part.length });
    }
    line = 0;
  }
  return resources;
}

/**
 * The entry that counts for each name. As everywhere in X, the more exact one wins wherever it stands, part by part:
 * a name beats a class, and `.` beats `*`. Of two that are equally exact, the later wins.
 */
export function resourcesOf(resources: readonly Resource[], application: Application): Map<string, Entry> {
  const prefixes = [undefined, "?", application.className, application.name];
  const exactness = ({ prefix, name, loose }: Resource): number =>
    8 * prefixes.indexOf(prefix) + (loose[0] ? 0 : 4) + (/^[A-Z]/.test(name) ? 0 : 2) + (loose[1] ? 0 : 1);
  const applying = resources.filter(({ prefix }) => prefixes.includes(prefix));
  applying.sort((one, other) => exactness(one) - exactness(other));
  return new Map(applying.map((resource) => [resource.name.replace(/^./, (first) => first.toLowerCase()), resource]));
}

/** NEdit drops blanks from anywhere in a simple value. */
function withoutBlanks(value: Bytes): Bytes {
  return value.replace(/[ \t]/g, "");
}

/** Before these were choices, they were flags. */
const FORMER_FLAGS: Readonly<Record<string, readonly string[]>> = {
  True: ["Continuous", "Auto", "Delimiter"],
  False: ["None", "Off"],
};

export const RESOURCE_SPELLING: Spelling = {
  flag(value) {
    const word = withoutBlanks(value);
    if (/^(t|true|y|yes|on)$/i.test(word)) return true;
    return /^(f|false|n|no|off)$/i.test(word) ? false : undefined;
  },
  integer(value) {
    const digits = withoutBlanks(value);
    return /^[+-]?\d+$/.test(digits) ? Number(digits) | 0 : undefined;
  },
  choice(value, words) {
    const word = withoutBlanks(value);
    const meant = Object.hasOwn(FORMER_FLAGS, word) ? FORMER_FLAGS[word] : [word];
    const index = words.findIndex((known) => meant?.includes(known));
    return index < 0 ? undefined : index;
  },
  describeChoices: (words) => words.join(", "),
};
