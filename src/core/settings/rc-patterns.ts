// The list `highlightPatterns` of a `nedit.rc`.

import type { HighlightPattern, PatternSet } from "../../editor/highlighting/pattern-set.ts";
import { patternProblem } from "../../regex/search.ts";
import type { Bytes } from "../../text/bytes.ts";
import type { Notify } from "./settings-file.ts";

const EXPRESSION = '[ \\t]*(?:"((?:[^"]|"")*)")?[ \\t]*:';
const FIELD = "([^:\\n]*):";
const HEAD = /\s*([^:\n]+):\s*(?:(Default)|\d+\s*:\s*\d+\s*\{)/y;
const PATTERN = new RegExp(`\\s*${FIELD}${EXPRESSION.repeat(3)}${FIELD}${FIELD}([DRC \\t]*)`, "y");
const CLOSING = /\s*\}/y;

function isUsable(
  { start, end, error, parent, onlyColors }: HighlightPattern,
  all: readonly HighlightPattern[],
): boolean {
  if (parent === "" ? onlyColors : !all.some(({ name }) => name === parent)) return false;
  return onlyColors || (start !== "" && [start, end, error].every((each) => patternProblem(each) === undefined));
}

/** The set of each language mode. If one makes no sense, all count as unknown. */
export function parseHighlightPatterns(list: Bytes, complain: Notify): Map<Bytes, PatternSet> | undefined {
  const sets = new Map<Bytes, PatternSet>();
  let at = 0;
  const take = (form: RegExp): RegExpExecArray | null => {
    form.lastIndex = at;
    const match = form.exec(list);
    if (match) at = form.lastIndex;
    return match;
  };
  for (let head = take(HEAD); head; head = take(HEAD)) {
    const patterns: HighlightPattern[] = [];
    while (head[2] === undefined && !take(CLOSING)) {
      const fields = take(PATTERN)?.slice(1);
      if (fields === undefined) {
        complain(`the highlight patterns of ${head[1]} cannot be read, so none are used`);
        return undefined;
      }
      const [name = "", start = "", end = "", error = "", style = "", parent = "", flags = ""] = fields.map(
        (field = "", index) => (index >= 1 && index <= 3 ? field.replaceAll('""', '"') : field.trim()),
      );
      patterns.push({
        name,
        start,
        end,
        error,
        style,
        parent,
        isDeferred: flags.includes("D"),
        onlyColors: flags.includes("C"),
      });
    }
    const faulty = patterns.find((each) => !isUsable(each, patterns));
    if (faulty)
      complain(
        `the highlight pattern ${faulty.name} of ${head[1]} has an invalid expression or no parent, so the set is not used`,
      );
    sets.set((head[1] as Bytes).trim(), head[2] === undefined && !faulty ? patterns : "stock");
  }
  return sets;
}
