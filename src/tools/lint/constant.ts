import type { Expression, KeyedEntry } from "../../syntax/tree.ts";
import type { Bytes } from "../../text/bytes.ts";
import { numericValue } from "../../text/numeric.ts";
import { type Unit, writesAmong } from "./unit.ts";

const SUB_SEP = "\x1c";

export function unwrap(expression: Expression): Expression {
  let inner = expression;
  while (inner.kind === "parenthesized") inner = inner.inner;
  return inner;
}

function joined(parts: readonly Expression[], separator: Bytes): Bytes | undefined {
  const texts = parts.map(constantText);
  return texts.includes(undefined) ? undefined : texts.join(separator);
}

/** The text of an expression that is made of literals alone. */
export function constantText(expression: Expression): Bytes | undefined {
  const node = unwrap(expression);
  switch (node.kind) {
    case "string":
      return node.value;
    case "number":
      return String(node.value);
    case "concatenation":
      return joined(node.parts, "");
    case "variable":
      return node.name === "$sub_sep" ? SUB_SEP : undefined;
    case "unary":
      return node.operator === "-" && node.operand.kind === "number" ? String(-node.operand.value | 0) : undefined;
    default:
      return undefined;
  }
}

/** The key that `[i, j]` or `.name` spells, if it is constant. */
export function constantKey(keys: readonly Expression[]): Bytes | undefined {
  return keys.length === 0 ? undefined : joined(keys, SUB_SEP);
}

/** The outcome of a condition that cannot vary. An empty one is true. */
export function constantTruth(condition: Expression | undefined): boolean | undefined {
  if (condition === undefined) return true;
  const text = constantText(condition);
  const value = text === undefined ? undefined : numericValue(text);
  return value === undefined ? undefined : value !== 0;
}

/** The one expression that is ever assigned to a variable in this unit. */
export function soleValue(name: string, unit: Unit): Expression | undefined {
  const writes = writesAmong(unit.variables.get(name) ?? []);
  const assignment = writes.length === 1 && writes[0]?.role === "set" ? writes[0].parent?.node : undefined;
  return assignment?.kind === "assignment" ? assignment.value : undefined;
}

export function positional(args: readonly (Expression | KeyedEntry)[]): Expression[] {
  return args.filter((argument) => argument.kind !== "keyed");
}

export function named(args: readonly (Expression | KeyedEntry)[]): KeyedEntry[] {
  return args.filter((argument) => argument.kind === "keyed");
}
