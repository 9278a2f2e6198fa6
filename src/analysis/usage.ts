import type { Routine } from "../builtins/declare/builtin.ts";
import type { Parameter } from "../builtins/declare/parameters.ts";
import { SUBSCRIPT_SEPARATOR } from "../runtime/keys.ts";
import { type Bytes, fromBytes } from "../text/bytes.ts";
import { isFieldName } from "./names.ts";

export interface UsageParameter {
  /** As it is shown: `start`, `[end]`, `more...`, `.greeting = "Hello"`. */
  readonly label: string;
  readonly kind: "positional" | "rest" | "named";
  readonly name: string;
}

/** How a named argument is written in a call: `.name`, or `["any text"]`. */
export function spellName(name: Bytes): string {
  if (isFieldName(name)) return `.${name}`;
  const parts = name.split(SUBSCRIPT_SEPARATOR).map((part) => JSON.stringify(fromBytes(part)));
  return `[${parts.join(", ")}]`;
}

export function positionalParameter(name: string, presence: Parameter["presence"]): UsageParameter {
  if (presence === "rest") return { name, kind: "rest", label: `${name}...` };
  return { name, kind: "positional", label: presence === "optional" ? `[${name}]` : name };
}

export function namedParameter(name: Bytes, fallback?: string): UsageParameter {
  return { name, kind: "named", label: spellName(name) + (fallback === undefined ? "" : ` = ${fallback}`) };
}

export function parametersOfRoutine({ parameters }: Routine): UsageParameter[] {
  return parameters.map(({ name, type, presence }) =>
    type === "named" ? namedParameter(name) : positionalParameter(name, presence),
  );
}

/** A call with the names of the parameters, such as `substring(string, start, [end])`. */
export function spellUsage(name: string, parameters: readonly UsageParameter[]): string {
  return `${name}(${parameters.map(({ label }) => label).join(", ")})`;
}

export function usageOfRoutine(routine: Routine): string {
  return spellUsage(routine.name, parametersOfRoutine(routine));
}
