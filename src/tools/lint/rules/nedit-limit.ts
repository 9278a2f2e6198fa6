import { findLimitProblems, LIMIT_RULE } from "../../build/limits.ts";
import type { Rule } from "../rule.ts";

export const neditLimit: Rule = {
  id: LIMIT_RULE,
  severity: "error",
  text: {
    finds: "A function, string or name that is too large for NEdit 5.7. [`nmac build`](build.md) splits what it can.",
    wrong: "a_name_of_more_than_ninety_nine_characters_is_too_long_is_too_long_is_too_long_is_too_long_is_too_long_= 1",
    right: "a_shorter_name = 1",
    options: "--target nedit",
  },
  appliesToDeadCode: true,
  *find({ file, target }) {
    for (const at of target === "nedit" ? findLimitProblems(file.program) : [])
      yield { at, message: at.message, hint: at.hint ?? "make it smaller", severity: at.severity };
  },
};
