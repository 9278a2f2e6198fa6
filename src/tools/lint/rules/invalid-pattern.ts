import { patternProblem } from "../../../regex/search.ts";
import { type Bytes, fromBytes } from "../../../text/bytes.ts";
import { regexUses, textOf } from "../patterns.ts";
import type { Rule } from "../rule.ts";

const MOST_REMEMBERED = 10_000;
/** An editor checks the same patterns again at each keystroke. */
const valid = new Set<Bytes>();

function problemOf(pattern: Bytes, ignoreCase: boolean): ReturnType<typeof patternProblem> {
  const key = `${ignoreCase} ${pattern}`;
  if (valid.has(key)) return undefined;
  const problem = patternProblem(pattern, ignoreCase);
  if (valid.size === MOST_REMEMBERED) valid.clear();
  if (problem === undefined) valid.add(key);
  return problem;
}

export const invalidPattern: Rule = {
  id: "invalid-pattern",
  severity: "error",
  text: {
    finds: "A regular expression that is invalid. NEdit reports no error for it; it just never matches.",
    wrong: 't_print(search("f(x", 0, "regex"))',
    right: 't_print(search("f\\\\(x", 0, "regex"))',
  },
  *find({ scope }) {
    for (const { pattern, ignoreCase } of regexUses(scope)) {
      if (pattern.some(({ byte }) => byte === "")) continue;
      const problem = problemOf(textOf(pattern), ignoreCase);
      const at = problem && (pattern[problem.offset] ?? pattern.at(-1));
      if (problem === undefined || at === undefined) continue;
      // The regex layer speaks of the pattern; the author types a string, where each backslash is doubled.
      const hint = fromBytes(problem.message).replaceAll("\\", "\\\\");
      yield { at, message: "this pattern is invalid, so it never matches", hint };
    }
  },
};
