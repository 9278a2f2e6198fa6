import { FOREIGN_CONSTANTS, VariableHints } from "../../../analysis/hints.ts";
import { flowOf } from "../../../analysis/model/flow.ts";
import { givesValue } from "../../../analysis/model/indexed-body.ts";
import { replacing } from "../fix.ts";
import type { Rule } from "../rule.ts";

export const unsetVariable: Rule = {
  id: "unset-variable",
  severity: "error",
  text: {
    finds:
      "A local that no path has set. Locals also end at a `define`, and a `for … in` that runs to its end unsets its variable. A variable that some path sets counts as set.",
    wrong: "$verbose = true",
    right: "$verbose = 1",
    fix: "Changes `true` and `false` to 1 and 0.",
  },
  *find({ file, scope }) {
    let hints: VariableHints | undefined;
    for (const body of file.bodies)
      for (const { variable: at, afterLoop } of flowOf(body).unsetReads) {
        const { name } = at;
        if (!scope.isLocalIn(body, name)) continue;
        if (scope.isFunction(name) && !body.variables.get(name)?.some(givesValue)) continue;
        hints ??= new VariableHints(file.program, scope.globalNames());
        const message = `${name} is read ${afterLoop ? "after its loop has unset it" : "before it is set"}`;
        const value = body.variables.get(name)?.some(givesValue) ? undefined : FOREIGN_CONSTANTS.get(name);
        // Only the first read is reported, so its fix takes in the others.
        const reads = body.variables.get(at.name)?.filter(({ role }) => role === "read") ?? [];
        const edits = reads.map(({ node }) => replacing(node, value ?? ""));
        const fix = value === undefined ? undefined : { title: `Change to ${value}`, edits, isSafe: true };
        yield { at, message, hint: hints.forLocal(at, body.node), fix };
      }
  },
};
