import { SUBSCRIPT_SEPARATOR } from "../runtime/keys.ts";
import type { Expression } from "../syntax/tree.ts";
import type { Bytes } from "../text/bytes.ts";
import { numericValue } from "../text/numeric.ts";

export function unwrap(expression: Expression): Expression {
  return expression.kind === "parenthesized" ? unwrap(expression.inner) : expression;
}

/** The values that a conditional chooses from; for any other expression, itself. */
export function alternativesOf(expression: Expression): Expression[] {
  const node = unwrap(expression);
  if (node.kind !== "conditional") return [expression];
  return [...node.choices.map(({ value }) => value), node.otherwise].flatMap(alternativesOf);
}

export function constantJoin(parts: readonly Expression[], separator: Bytes): Bytes | undefined {
  const texts = parts.map(constantText);
  return texts.includes(undefined) ? undefined : texts.join(separator);
}

/** The integer or string that an expression gives without running, and without any way to fail. */
export function constantValue(node: Expression): number | Bytes | undefined {
  switch (node.kind) {
    case "number":
    case "string":
      return node.value;
    case "parenthesized":
      return constantValue(node.inner);
    case "concatenation":
      return constantJoin(node.parts, "");
    case "variable":
      return node.name === "$sub_sep" ? SUBSCRIPT_SEPARATOR : undefined;
    case "unary": {
      const negated = node.operator === "-" ? constantNumber(node.operand) : undefined;
      return negated === undefined ? undefined : -negated | 0;
    }
    default:
      node.kind satisfies "array" | "call" | "index" | "field" | "increment" | "binary" | "conditional" | "invalid";
      return undefined;
  }
}

export function constantText(node: Expression): Bytes | undefined {
  return constantValue(node)?.toString();
}

/** The value of a constant that is numeric. */
export function constantNumber(node: Expression): number | undefined {
  const value = constantValue(node);
  return typeof value === "string" ? numericValue(value) : value;
}

/** The outcome of a condition that cannot vary. An empty one is true. */
export function constantTruth(condition: Expression | undefined): boolean | undefined {
  const value = condition === undefined ? 1 : constantNumber(condition);
  return value === undefined ? undefined : value !== 0;
}
