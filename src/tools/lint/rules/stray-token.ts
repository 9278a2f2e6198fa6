import type { Rule } from "../rule.ts";

export const strayToken: Rule = {
  id: "stray-token",
  severity: "warning",
  appliesToDeadCode: true,
  *find({ file }) {
    for (const at of file.program.warnings) yield { at, message: at.message, hint: at.hint ?? "remove it" };
  },
};
