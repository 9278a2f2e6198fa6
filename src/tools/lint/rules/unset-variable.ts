import { VariableHints } from "../../../analysis/hints.ts";
import { flowOf } from "../../../analysis/model/flow.ts";
import { givesValue } from "../../../analysis/model/indexed-body.ts";
import type { Rule } from "../rule.ts";

export const unsetVariable: Rule = {
  id: "unset-variable",
  severity: "error",
  *find({ file, scope }) {
    let hints: VariableHints | undefined;
    for (const body of file.bodies)
      for (const { variable: at, afterLoop } of flowOf(body).unsetReads) {
        const { name } = at;
        if (!scope.isLocalIn(body, name)) continue;
        if (scope.isFunction(name) && !body.variables.get(name)?.some(givesValue)) continue;
        hints ??= new VariableHints(file.program, scope.globalNames());
        const message = `${name} is read ${afterLoop ? "after its loop has unset it" : "before it is set"}`;
        yield { at, message, hint: hints.forLocal(at, body.node) };
      }
  },
};
