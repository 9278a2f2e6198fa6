import { isBare } from "../../../analysis/names.ts";
import type { Rule } from "../rule.ts";

export const functionAsVariable: Rule = {
  id: "function-as-variable",
  severity: "error",
  *find({ file, scope }) {
    for (const body of file.bodies)
      for (const [name, uses] of body.variables) {
        // Where it is also assigned, it is either a local or the assignment is what is wrong.
        if (!isBare(name) || uses.some(({ role }) => role !== "read") || !scope.isFunction(name)) continue;
        const hint = scope.builtin(`$${name}`) ? `did you mean $${name}?` : `call it with parentheses: ${name}()`;
        for (const { node } of uses) yield { at: node, message: `${name} is a function, not a variable`, hint };
      }
  },
};
