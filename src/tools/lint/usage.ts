import { isFieldName } from "../../analysis/names.ts";
import type { Routine } from "../../builtins/declare/builtin.ts";
import { fromBytes } from "../../text/bytes.ts";
import type { MacroFunction } from "./macro-file.ts";
import { signatureOf } from "./signature.ts";

/** `$args[1000000]` does not earn a million labels. */
const MOST_LABELS = 20;

export interface UsageParameter {
  /** As it is shown: `start`, `[end]`, `more…`, `.greeting = "Hello"`. */
  readonly label: string;
  readonly kind: "positional" | "rest" | "named";
  readonly name: string;
}

/** How a named argument is written in a call: `.name`, or `["any text"]`. */
export function spellName(name: string): string {
  return isFieldName(name)
    ? `.${name}`
    : `[${name
        .split("\x1c")
        .map((part) => JSON.stringify(fromBytes(part)))
        .join(", ")}]`;
}

function macroParameters(macro: MacroFunction): UsageParameter[] {
  const { highest, required, labels, variadic, named } = signatureOf(macro);
  const parameters: UsageParameter[] = [];
  for (let position = 1; position <= Math.min(highest, MOST_LABELS); position++) {
    const name = labels.get(position) ?? (position <= 9 ? `$${position}` : `$args[${position}]`);
    parameters.push({ name, kind: "positional", label: position <= required ? name : `[${name}]` });
  }
  if (variadic && highest === 0) parameters.push({ name: "", kind: "rest", label: "…" });
  for (const [name, { fallback }] of named) {
    const value = fallback === undefined ? "" : fromBytes(macro.file.textOf(fallback));
    const shown = value === "" || value.length > 40 || value.includes("\n") ? "" : ` = ${value}`;
    parameters.push({ name, kind: "named", label: spellName(name) + shown });
  }
  return parameters;
}

export function parametersOf(callee: MacroFunction | Routine): UsageParameter[] {
  if (callee.kind === "macro") return macroParameters(callee);
  return callee.parameters.map(({ name, type, presence }) => {
    if (type === "named") return { name, kind: "named", label: `.${name}` };
    if (presence === "rest") return { name, kind: "rest", label: `[${name}…]` };
    return { name, kind: "positional", label: presence === "optional" ? `[${name}]` : name };
  });
}

/** A call with the names of the parameters, such as `substring(text, start, [end])`. */
export function usageOf(callee: MacroFunction | Routine): string {
  const labels = parametersOf(callee).map(({ label }) => label);
  return `${callee.name}(${labels.join(", ")})`;
}
