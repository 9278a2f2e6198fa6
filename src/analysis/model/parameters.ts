import type { Routine } from "../../builtins/declare/builtin.ts";
import {
  namedParameter,
  parametersOfDeclaration,
  parametersOfRoutine,
  positionalParameter,
  spellDefault,
  spellUsage,
  type UsageParameter,
} from "../usage.ts";
import type { MacroFunction } from "./macro-file.ts";
import { declarationOf, signatureOf } from "./signature.ts";

/** `$args[1000000]` does not earn a million labels. */
const MOST_LABELS = 20;

/** The positional parameters that the body of a function without a list shows. */
function inferredParameters(macro: MacroFunction): UsageParameter[] {
  const { highest, required, labels, variadic } = signatureOf(macro);
  const parameters: UsageParameter[] = [];
  for (let position = 1; position <= Math.min(highest, MOST_LABELS); position++) {
    const name = labels.get(position) ?? (position <= 9 ? `$${position}` : `$args[${position}]`);
    parameters.push(positionalParameter(name, position <= required ? "required" : "optional"));
  }
  if (variadic && highest === 0) parameters.push(positionalParameter("", "rest"));
  return parameters;
}

function macroParameters(macro: MacroFunction): UsageParameter[] {
  const { source } = macro.file;
  const list = macro.definition.parameters;
  const declaration = declarationOf(macro);
  const fromArgs = [...signatureOf(macro).named]
    .filter(([name]) => declaration === undefined || (declaration.isOpen && !declaration.named.has(name)))
    .map(([name, { fallback }]) => namedParameter(name, spellDefault(fallback, source)));
  if (list === undefined) return [...inferredParameters(macro), ...fromArgs];
  return parametersOfDeclaration(list, source).toSpliced(list.entries.length, 0, ...fromArgs);
}

export function parametersOf(callee: MacroFunction | Routine): UsageParameter[] {
  return callee.kind === "macro" ? macroParameters(callee) : parametersOfRoutine(callee);
}

export function usageOf(callee: MacroFunction | Routine): string {
  return spellUsage(callee.name, parametersOf(callee));
}
