import { MacroArray } from "../runtime/array.ts";
import { canonicalKey, type Key, SUBSCRIPT_SEPARATOR } from "../runtime/keys.ts";
import { counterAfter } from "../runtime/subscripts.ts";
import type { Value } from "../runtime/value.ts";
import type { ArrayLiteral, Expression } from "../syntax/tree.ts";

/** Remembered, because each literal is asked about once for every literal around it. */
const literalValues = new WeakMap<ArrayLiteral, MacroArray | undefined>();

export function constantValue(expression: Expression): Value | undefined {
  switch (expression.kind) {
    case "number":
    case "string":
      return expression.value;
    case "unary":
      return expression.operator === "-" && expression.operand.kind === "number"
        ? -expression.operand.value | 0
        : undefined;
    case "array":
      if (!literalValues.has(expression)) literalValues.set(expression, constantArray(expression));
      return literalValues.get(expression);
    default:
      return undefined;
  }
}

/** The canonical key of a subscript whose parts are all constants. */
export function constantKey(keys: readonly Expression[]): Key | undefined {
  const parts = keys.map(constantValue);
  if (parts.length === 0 || parts.some((part) => part === undefined || typeof part === "object")) return undefined;
  return canonicalKey(parts.join(SUBSCRIPT_SEPARATOR));
}

/** The key and value of each entry, if all keys are known before it runs. */
export function staticEntries(literal: ArrayLiteral): [Key, Expression][] | undefined {
  const entries: [Key, Expression][] = [];
  let counter = 0;
  for (const entry of literal.entries) {
    const key = entry.kind === "keyed" ? constantKey(entry.keys) : counter;
    if (key === undefined) return undefined;
    if (entry.kind !== "gap") entries.push([key, entry.kind === "keyed" ? entry.value : entry]);
    counter = counterAfter(key, counter);
  }
  return entries;
}

function constantArray(literal: ArrayLiteral): MacroArray | undefined {
  const entries = staticEntries(literal);
  if (entries === undefined) return undefined;
  const array = new MacroArray();
  for (const [key, expression] of entries) {
    const value = constantValue(expression);
    if (value === undefined) return undefined;
    if (typeof key === "string") array.store.setField(key, value);
    else array.set(key, value);
  }
  return array;
}
