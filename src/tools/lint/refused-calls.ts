import { positional } from "../../analysis/arguments.ts";
import type { RefusedCall } from "../../analysis/declaration.ts";
import type { Callee } from "../../analysis/model/file-scope.ts";
import { declarationOf } from "../../analysis/model/signature.ts";
import { namesPassedBy } from "../../analysis/passed-names.ts";
import type { Call } from "../../syntax/tree.ts";

/** Why a function with declared parameters surely refuses a call. Names that cannot be seen are taken to be right. */
export function refusalOfCall(call: Call, callee: Callee): RefusedCall | undefined {
  const declaration = callee.kind === "macro" ? declarationOf(callee) : undefined;
  if (declaration === undefined) return undefined;
  const { known, unknown } = namesPassedBy(call);
  const names = [...known.map(({ name }) => name), ...(unknown === undefined ? [] : declaration.named.keys())];
  return declaration.refusalOf(positional(call.arguments).length, names);
}
