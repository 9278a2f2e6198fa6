import { isArgument } from "../../../analysis/arguments.ts";
import type { Rule } from "../rule.ts";

export const assignToArgument: Rule = {
  id: "assign-to-argument",
  severity: "error",
  *find({ file }) {
    for (const [name, uses] of file.globals)
      for (const { node, role } of isArgument(name) ? uses : [])
        if (role !== "read")
          yield {
            at: node,
            message: `cannot assign to ${name}: arguments are read-only`,
            hint: `copy it to a local first, as in \`value = ${name}\`, and change that`,
          };
  },
};
