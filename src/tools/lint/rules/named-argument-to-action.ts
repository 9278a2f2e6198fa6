import { usageOf } from "../../../analysis/model/parameters.ts";
import type { Rule } from "../rule.ts";

export const namedArgumentToAction: Rule = {
  id: "named-argument-to-action",
  severity: "error",
  text: {
    finds: "A named argument or a spread in a call of an action. Actions take their arguments by position.",
    wrong: 'find("a+", .type = "regex")',
    right: 'find("a+", "regex")',
  },
  *find({ file, scope }) {
    for (const { node } of file.namedCalls) {
      const argument = node.arguments.find(({ kind }) => kind === "keyed" || kind === "spread");
      const routine = scope.routine(node.name.text);
      if (argument === undefined || routine?.kind !== "action") continue;
      yield {
        at: argument,
        message: `${node.name.text} is an action, which refuses ${argument.kind === "spread" ? "a spread, even an empty one" : "named arguments"}`,
        hint: `pass everything by position: ${usageOf(routine)}`,
      };
    }
  },
};
