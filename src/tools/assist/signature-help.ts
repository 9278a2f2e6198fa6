import type { FileScope } from "../../analysis/model/file-scope.ts";
import { parametersOf } from "../../analysis/model/parameters.ts";
import type { UsageParameter } from "../../analysis/usage.ts";
import { argumentName, type Bracket } from "./brackets.ts";
import { type Description, describe } from "./documentation.ts";
import { typingAt } from "./typing.ts";

export interface SignatureHelp extends Description {
  /** Where each parameter stands in `usage`. */
  readonly parameters: readonly (readonly [from: number, to: number])[];
  /** The one that is being typed, if any. */
  readonly active: number | undefined;
}

function activeParameter(
  parameters: readonly UsageParameter[],
  { argument, position, givenNames }: Bracket,
): UsageParameter | undefined {
  const ofKind = (wanted: UsageParameter["kind"]): UsageParameter[] => parameters.filter(({ kind }) => kind === wanted);
  const remaining = ofKind("named").filter(({ name }) => !givenNames.includes(name));
  const [rest] = ofKind("rest");
  const typed = argumentName(argument);
  if (typed === undefined)
    return ofKind("positional")[position] ?? rest ?? (argument.length === 0 ? remaining[0] : undefined);
  if (argument[0]?.kind !== ".") return undefined;
  const exact = ofKind("named").find(({ name }) => name === typed);
  // Only a declared `...` takes names too, and it has no name of its own.
  return exact ?? remaining.find(({ name }) => name.startsWith(typed)) ?? (rest?.name === "" ? rest : undefined);
}

/** Describes the innermost call that is open at `offset`. */
export function signatureHelp(scope: FileScope, offset: number): SignatureHelp | undefined {
  const { brackets, comment } = typingAt(scope.file, scope.file.offsets.fromUnits(offset));
  const call = brackets.findLast(({ callee }) => callee !== undefined);
  const [callee] = scope.callees(call?.callee ?? "");
  if (comment !== undefined || call === undefined || callee === undefined || callee.kind === "host") return undefined;
  const parameters = parametersOf(callee);
  const active = activeParameter(parameters, call);
  let next = `${callee.name}(`.length;
  const places = parameters.map(({ label }) => {
    const from = next;
    next += `${label}, `.length;
    return [from, from + label.length] as const;
  });
  return { ...describe(callee), parameters: places, active: active && parameters.indexOf(active) };
}
