import type { Rule } from "../rule.ts";

export const functionAsVariable: Rule = {
  id: "function-as-variable",
  severity: "error",
  *find({ file, scope }) {
    for (const unit of file.units)
      for (const [name, uses] of unit.variables) {
        // Where it is also assigned, it is either a local or the assignment is what is wrong.
        if (name.startsWith("$") || uses.some(({ role }) => role !== "read") || scope.callees(name).length === 0)
          continue;
        const hint = scope.builtin(`$${name}`) ? `did you mean $${name}?` : `call it with parentheses: ${name}()`;
        for (const { node } of uses) yield { at: node, message: `${name} is a function, not a variable`, hint };
      }
  },
};
