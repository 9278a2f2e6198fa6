import { findLimitProblems, LIMIT_RULE } from "../../build/limits.ts";
import type { Rule } from "../rule.ts";

export const neditLimit: Rule = {
  id: LIMIT_RULE,
  severity: "error",
  appliesToDeadCode: true,
  *find({ file, target }) {
    for (const at of target === "nedit" ? findLimitProblems(file.program) : [])
      yield { at, message: at.message, hint: at.hint ?? "make it smaller", severity: at.severity };
  },
};
