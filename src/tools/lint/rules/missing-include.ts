import { INCLUDE_RULE } from "../../../analysis/includes.ts";
import type { Rule } from "../rule.ts";

export const missingInclude: Rule = {
  id: INCLUDE_RULE,
  severity: "error",
  text: {
    finds: "An included file that is missing, or has a syntax error.",
    wrong: 'include "strnigs.nm"',
    right: 'include "strings.nm"',
    files: { "strings.nm": '$separator = ", "' },
  },
  appliesToDeadCode: true,
  *find({ file, scope }) {
    if (scope.surroundings.include === undefined) return;
    for (const { line, file: included, problem } of scope.includes.of(file)) {
      if (problem !== undefined) yield { at: problem, message: problem.message, hint: problem.hint ?? "" };
      const [error] = included?.program.diagnostics ?? [];
      if (included !== undefined && error !== undefined && included !== file)
        yield {
          at: line.path ?? line,
          message: `${included.name} has a syntax error on line ${included.source.lineAt(error.start)}`,
          hint: "a program runs only if all of its files parse",
        };
    }
  },
};
