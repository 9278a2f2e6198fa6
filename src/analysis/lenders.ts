import { builtins } from "../builtins/table.ts";
import type { Call, Expression, Variable } from "../syntax/tree.ts";
import { childrenOf } from "../syntax/walk.ts";
import { isBare } from "./names.ts";
import { mergesArrays } from "./operators.ts";
// Whose array a value may be. Assigning copies, so an array is lent only within one expression.

export interface Lender {
  /** The variable that holds the array, or the call that gives it. */
  readonly source: Variable | Call;
  /** Whether the value has only arrays from inside that one. */
  readonly isInner: boolean;
}

export function lendersOf(node: Expression, isInner = false): Lender[] {
  switch (node.kind) {
    case "variable":
    case "call":
      return [{ source: node, isInner }];
    case "parenthesized":
      return lendersOf(node.inner, isInner);
    case "index":
    case "field":
      return node.kind === "index" && node.keys.length === 0 ? [] : lendersOf(node.array, true);
    case "binary":
      // A merged array shares the arrays inside its operands.
      return mergesArrays(node) ? childrenOf(node).flatMap((operand) => lendersOf(operand as Expression, true)) : [];
    default:
      // biome-ignore format: a table
      node.kind satisfies "number" | "string" | "array" | "increment" | "unary" | "concatenation" | "conditional" | "invalid";
      return [];
  }
}

/** Whether a value may be the very array that a global or a caller holds, so that a copy could be told from it. */
export function mayBeLent(node: Expression, runsMacros: (name: string) => boolean): boolean {
  return lendersOf(node).some(({ source }) =>
    source.kind === "call" ? runsMacros(source.name.text) : !isBare(source.name) && !builtins.has(source.name),
  );
}
