import { isArgument } from "../../../analysis/arguments.ts";
import type { Rule } from "../rule.ts";
import { speller } from "../speller.ts";

export const unknownVariable: Rule = {
  id: "unknown-variable",
  severity: "error",
  *find({ file, scope }) {
    const builtinNames = (): string[] => [
      "$args",
      "$n_args",
      ...scope.builtinNames().filter((name) => name[0] === "$"),
    ];
    const suggestBuiltin = speller(builtinNames);
    const suggestGlobal = speller(() => scope.assignedGlobals());
    for (const [name, uses] of file.globals) {
      if (isArgument(name) || scope.builtin(name) !== undefined || scope.isAssignedGlobal(name)) continue;
      const message = `${name} is neither built in nor ever set`;
      const isNumbered = /^\$\d+$/.test(name);
      const builtin = isNumbered ? "arguments run from $1 to $9; the tenth is $args[10]" : suggestBuiltin(name);
      if (builtin !== undefined) {
        const severity = scope.isOpen && !isNumbered ? "warning" : "error";
        for (const { node } of uses) yield { at: node, message, hint: builtin, severity };
      } else if (!scope.isOpen && uses[0] !== undefined) {
        const hint = suggestGlobal(name) ?? "if another file sets it, check that file too, or name it with --load";
        yield { at: uses[0].node, message, hint, severity: "warning" };
      }
    }
  },
};
