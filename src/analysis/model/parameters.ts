import type { Routine } from "../../builtins/declare/builtin.ts";
import { fromBytes } from "../../text/bytes.ts";
import { namedParameter, parametersOfRoutine, positionalParameter, spellUsage, type UsageParameter } from "../usage.ts";
import type { MacroFunction } from "./macro-file.ts";
import { signatureOf } from "./signature.ts";

/** `$args[1000000]` does not earn a million labels. */
const MOST_LABELS = 20;

function macroParameters(macro: MacroFunction): UsageParameter[] {
  const { highest, required, labels, variadic, named } = signatureOf(macro);
  const parameters: UsageParameter[] = [];
  for (let position = 1; position <= Math.min(highest, MOST_LABELS); position++) {
    const name = labels.get(position) ?? (position <= 9 ? `$${position}` : `$args[${position}]`);
    parameters.push(positionalParameter(name, position <= required ? "required" : "optional"));
  }
  if (variadic && highest === 0) parameters.push(positionalParameter("", "rest"));
  for (const [name, { fallback }] of named) {
    const value = fallback === undefined ? "" : fromBytes(macro.file.textOf(fallback));
    parameters.push(
      namedParameter(name, value === "" || value.length > 40 || value.includes("\n") ? undefined : value),
    );
  }
  return parameters;
}

export function parametersOf(callee: MacroFunction | Routine): UsageParameter[] {
  return callee.kind === "macro" ? macroParameters(callee) : parametersOfRoutine(callee);
}

export function usageOf(callee: MacroFunction | Routine): string {
  return spellUsage(callee.name, parametersOf(callee));
}
