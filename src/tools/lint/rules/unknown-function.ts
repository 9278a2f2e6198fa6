import { speller } from "../../../analysis/hints.ts";
import { isBare } from "../../../analysis/names.ts";
import { stdHint } from "../../../std/library.ts";
import type { Rule } from "../rule.ts";

export const unknownFunction: Rule = {
  id: "unknown-function",
  severity: "error",
  *find({ file, scope, otherFileRemedy }) {
    const suggest = speller(() => scope.functionNames());
    for (const { node } of file.calls) {
      const name = node.name.text;
      if (scope.callees(name).length > 0) continue;
      if (!isBare(name)) {
        yield { at: node.name, message: `${name} is not a function`, hint: "a variable takes no parentheses" };
        continue;
      }
      const message = `unknown function ${name}`;
      const suggestion = (scope.isOpen ? undefined : stdHint(name)) ?? suggest(name);
      if (!scope.isOpen) {
        const hint = suggestion ?? `if another file defines it, ${otherFileRemedy}`;
        yield { at: node.name, message, hint };
      } else if (suggestion !== undefined) yield { at: node.name, message, hint: suggestion, severity: "warning" };
    }
  },
};
