import { isArgument } from "../../../analysis/arguments.ts";
import { speller, VariableHints } from "../../../analysis/hints.ts";
import { respelling } from "../fix.ts";
import type { Rule } from "../rule.ts";

export const unknownVariable: Rule = {
  id: "unknown-variable",
  severity: "error",
  text: {
    finds: "A misspelt built-in variable. As a warning, any other `$name` that nothing sets.",
    wrong: "t_print($cursro)",
    right: "t_print($cursor)",
    fix: "With `--unsafe`, takes the nearest built-in variable.",
  },
  *find({ file, scope, otherFileRemedy }) {
    let hints: VariableHints | undefined;
    const nearBuiltin = speller(() =>
      [...scope.globalNames()].filter((name) => isArgument(name) || scope.builtin(name)),
    );
    for (const [name, uses] of file.globals) {
      if (isArgument(name) || scope.builtin(name) !== undefined || scope.isAssignedGlobal(name)) continue;
      const isNumbered = /^\$\d+$/.test(name);
      const isSlip = isNumbered || nearBuiltin(name) !== undefined;
      if (scope.isOpen && !isSlip) continue;
      hints ??= new VariableHints(file.program, scope.globalNames());
      const message = `${name} is neither built in nor ever set`;
      const severity = isNumbered || (isSlip && !scope.isOpen) ? "error" : "warning";
      for (const { node, body } of isSlip ? uses : uses.slice(0, 1)) {
        const hint = hints.forGlobal(node, body.node) ?? `if another file sets it, ${otherFileRemedy}`;
        yield { at: node, message, hint, severity, fix: respelling(node, isNumbered ? undefined : nearBuiltin(name)) };
      }
    }
  },
};
