import type { AssignmentOperator, BinaryOperator, Node } from "../syntax/tree.ts";

/**
 * A "logical" operator may skip its right operand. An "overloaded" one combines two integers or two arrays.
 * An "integer" one always gives an integer.
 */
export const OPERATOR_KINDS = {
  "||": "logical",
  "&&": "logical",
  "|": "overloaded",
  "&": "overloaded",
  "+": "overloaded",
  "-": "overloaded",
  "<": "integer",
  "<=": "integer",
  ">": "integer",
  ">=": "integer",
  "==": "integer",
  "!=": "integer",
  in: "integer",
  "*": "integer",
  "/": "integer",
  "%": "integer",
  "^": "integer",
} as const satisfies Record<BinaryOperator, "logical" | "overloaded" | "integer">;

export function isLogical(operator: BinaryOperator | undefined): operator is "&&" | "||" {
  return operator !== undefined && OPERATOR_KINDS[operator] === "logical";
}

/** Whether this is a chain of operators that give an array if their operands are arrays. */
export function mergesArrays(node: Node): boolean {
  return node.kind === "binary" && node.links.every(({ operator }) => OPERATOR_KINDS[operator] === "overloaded");
}

type Applied<Operator> = Operator extends `${infer Binary}=` ? Exclude<Binary, ""> : never;

/** The `+` of `+=`. */
export function appliedBy(operator: Exclude<AssignmentOperator, "=">): Applied<AssignmentOperator> {
  return operator.slice(0, -1) as Applied<AssignmentOperator>;
}
