import { patternProblem } from "../../../regex/search.ts";
import { fromBytes } from "../../../text/bytes.ts";
import { regexUses, textOf } from "../patterns.ts";
import type { Rule } from "../rule.ts";

export const invalidPattern: Rule = {
  id: "invalid-pattern",
  severity: "error",
  *find({ scope }) {
    for (const { pattern, ignoreCase } of regexUses(scope)) {
      if (pattern.some(({ byte }) => byte === "")) continue;
      const problem = patternProblem(textOf(pattern), ignoreCase);
      const at = problem && (pattern[problem.offset] ?? pattern.at(-1));
      if (problem === undefined || at === undefined) continue;
      // The regex layer speaks of the pattern; the author types a string, where each backslash is doubled.
      const hint = fromBytes(problem.message).replaceAll("\\", "\\\\");
      yield { at, message: "this pattern is invalid, so it never matches", hint };
    }
  },
};
