import type { BinaryOperator } from "../syntax/tree.ts";

/** What is sure about a value at compile time. */
export type Type = "integer" | "text" | "array" | "value";

/** A JavaScript expression that has no effect and cannot fail, so it may be evaluated late or not at all. */
export interface Operand {
  readonly code: string;
  /** A "boolean" is a JavaScript boolean that stands for 1 or 0. */
  readonly type: Type | "boolean";
  /** Whether an array here belongs to nobody yet, so that it can be stored without a copy. */
  readonly fresh?: boolean;
  /** Whether it is the result of a call, which is fresh unless the function lent it. */
  readonly returned?: boolean;
}

export function mayBeArray(type: Operand["type"]): boolean {
  return type === "array" || type === "value";
}

/** The type of an operation's result, given that it does not fail. */
export function resultType(operator: BinaryOperator, left: Type, right: Type): Type {
  if (operator === "&&" || operator === "||") return left === "integer" ? left : "value";
  if (operator !== "+" && operator !== "-" && operator !== "&" && operator !== "|") return "integer";
  // Arrays combine only with arrays, so either operand decides.
  if (!mayBeArray(left) || !mayBeArray(right)) return "integer";
  return left === "array" || right === "array" ? "array" : "value";
}
