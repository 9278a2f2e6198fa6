import { isBare } from "../../../analysis/names.ts";
import { respelling } from "../fix.ts";
import type { Rule } from "../rule.ts";

export const functionAsVariable: Rule = {
  id: "function-as-variable",
  severity: "error",
  text: {
    finds: "The name of a function without parentheses.",
    wrong: "t_print(clipboard_to_string)",
    right: "t_print(clipboard_to_string())",
    fix: "With `--unsafe`, adds the parentheses, or the `$` of a built-in variable of that name.",
  },
  *find({ file, scope }) {
    for (const body of file.bodies)
      for (const [name, uses] of body.variables) {
        // Where it is also assigned, it is either a local or the assignment is what is wrong.
        if (!isBare(name) || uses.some(({ role }) => role !== "read") || !scope.isFunction(name)) continue;
        const hint = scope.builtin(`$${name}`) ? `did you mean $${name}?` : `call it with parentheses: ${name}()`;
        const meant = scope.builtin(`$${name}`) ? `$${name}` : `${name}()`;
        for (const { node } of uses)
          yield { at: node, message: `${name} is a function, not a variable`, hint, fix: respelling(node, meant) };
      }
  },
};
