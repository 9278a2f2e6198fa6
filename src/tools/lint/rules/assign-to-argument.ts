import { isArgument } from "../../../analysis/arguments.ts";
import type { Rule } from "../rule.ts";

export const assignToArgument: Rule = {
  id: "assign-to-argument",
  severity: "error",
  text: {
    finds: "An assignment to `$1`, `$args` or `$n_args`. Arguments can only be read.",
    wrong: "define shout {\n    $1 = toupper($1)\n    return $1\n}",
    right: "define shout {\n    text = toupper($1)\n    return text\n}",
  },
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
