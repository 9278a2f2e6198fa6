import type { Routine } from "../builtins/declare/builtin.ts";
import type { Parameter } from "../builtins/declare/parameters.ts";
import { SUBSCRIPT_SEPARATOR } from "../runtime/keys.ts";
import type { Source } from "../syntax/source.ts";
import type { Parameter as Declared, Expression, ParameterList } from "../syntax/tree.ts";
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

/** A longer default would crowd out the other parameters. */
const LONGEST_DEFAULT = 40;

export function spellDefault(fallback: Expression | undefined, source: Source): string | undefined {
  const written = fallback && fromBytes(source.text.slice(fallback.start, fallback.end));
  return written && (written.length > LONGEST_DEFAULT || written.includes("\n")) ? "..." : written;
}

export function declaredParameter({ variable: { name }, named, fallback }: Declared, source: Source): UsageParameter {
  const shown = spellDefault(fallback, source);
  if (named) return namedParameter(name, shown);
  return { name, kind: "positional", label: shown === undefined ? name : `${name} = ${shown}` };
}

export function parametersOfDeclaration({ entries, rest }: ParameterList, source: Source): UsageParameter[] {
  const declared = entries.map((parameter) => declaredParameter(parameter, source));
  return rest === undefined ? declared : [...declared, positionalParameter("", "rest")];
}

/** A call with the names of the parameters, such as `substring(string, start, [end])`. */
export function spellUsage(name: string, parameters: readonly UsageParameter[]): string {
  return `${name}(${parameters.map(({ label }) => label).join(", ")})`;
}

export function usageOfRoutine(routine: Routine): string {
  return spellUsage(routine.name, parametersOfRoutine(routine));
}
