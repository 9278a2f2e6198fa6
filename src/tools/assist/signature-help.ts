import type { FileScope } from "../../analysis/model/file-scope.ts";
import { parametersOf } from "../../analysis/model/parameters.ts";
import { type Description, describe } from "./documentation.ts";
import { argumentName, typingAt } from "./typing.ts";

export interface SignatureHelp extends Description {
  /** Where each parameter stands in `usage`. */
  readonly parameters: readonly (readonly [from: number, to: number])[];
  /** The one that is being typed, if any. */
  readonly active: number | undefined;
}

/** Describes the innermost call that is open at `offset`. */
export function signatureHelp(scope: FileScope, offset: number): SignatureHelp | undefined {
  const { brackets, comment } = typingAt(scope.file, scope.file.offsets.fromUnits(offset));
  const call = brackets.findLast(({ callee }) => callee !== undefined);
  const [callee] = scope.callees(call?.callee ?? "");
  if (comment !== undefined || call === undefined || callee === undefined || callee.kind === "host") return undefined;
  const parameters = parametersOf(callee);
  const typed = argumentName(call.argument);
  const exact = parameters.findIndex(({ kind, name }, index) =>
    typed === undefined
      ? kind === "rest" || (kind === "positional" && index === call.position)
      : kind === "named" && name === typed,
  );
  const active =
    exact >= 0 || typed === undefined
      ? exact
      : parameters.findIndex(({ kind, name }) => kind === "named" && name.startsWith(typed));
  let next = `${callee.name}(`.length;
  const places = parameters.map(({ label }) => {
    const from = next;
    next += `${label}, `.length;
    return [from, from + label.length] as const;
  });
  return { ...describe(callee), parameters: places, active: active < 0 ? undefined : active };
}
