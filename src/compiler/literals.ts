import { constantValue } from "../analysis/constants.ts";
import { slotsOf } from "../analysis/keys.ts";
import { remembered } from "../analysis/remembered.ts";
import { MacroArray } from "../runtime/array.ts";
import { canonicalKey, type Key } from "../runtime/keys.ts";
import { type Layout, MAX_FIELDS, NO_FIELDS } from "../runtime/layout.ts";
import type { ArrayLiteral, Expression } from "../syntax/tree.ts";
import type { FunctionWriter, ValueOperand } from "./function-writer.ts";
import { type Evaluate, Subscript } from "./subscripts.ts";

/** The layout for an array that can be made in one go, if it is small and all its keys are known. */
export function layoutFor({ module }: FunctionWriter, keys: readonly Key[]): Layout | undefined {
  if (keys.length > MAX_FIELDS || keys.some((key) => typeof key === "number" && key >>> 0 > MAX_FIELDS))
    return undefined;
  const names = keys.filter((key) => typeof key === "string");
  return names.length === 0 ? NO_FIELDS : module.rootLayout.withAll(names);
}

/** `values` are the array's to keep; of two equal keys the later wins. */
function makeAtOnce(
  out: FunctionWriter,
  layout: Layout,
  keys: readonly Key[],
  values: readonly string[],
): ValueOperand {
  const byKey = new Map(keys.map((key, index) => [key, values[index]]));
  const listLength = Math.max(-1, ...keys.filter((key) => typeof key === "number")) + 1;
  const row = (rowKeys: readonly Key[]): string =>
    rowKeys.length === 0 ? "undefined" : `[${rowKeys.map((key) => byKey.get(key) ?? "undefined").join(", ")}]`;
  const list = row(Array.from({ length: listLength }, (_, key) => key));
  const code = `arrayOf(${list}, ${out.module.datum(layout)}, ${row(layout.keys)}, ${byKey.size})`;
  return out.compute(code, "array", undefined, true);
}

function makeEntryByEntry(out: FunctionWriter, literal: ArrayLiteral, evaluate: Evaluate): ValueOperand {
  const array = out.compute("new MacroArray()", "array", undefined, true);
  const counter = out.temporary();
  const mark = out.mark();
  for (const { entry, before = counter, after, setsCounter } of slotsOf(literal.entries)) {
    if (entry.kind === "keyed") {
      const subscript = Subscript.ofKeys(out, entry.keys, entry, evaluate);
      const value = out.owned(evaluate(entry.value)).code;
      out.attempt(entry, `putElement(${array.code}, ${subscript.key().code}, ${value})`);
      if (setsCounter) out.emit(`${counter} = counterAfter(${subscript.key().code}, ${before});`);
    } else {
      if (entry.kind !== "gap") out.emit(`${array.code}.set(${before}, ${out.owned(evaluate(entry)).code});`);
      if (after === undefined) out.emit(`${counter} = (${counter} + 1) | 0;`);
    }
    out.release(mark);
  }
  return array;
}

/** The key and value of each entry, if all keys are known before it runs. */
function staticEntries(literal: ArrayLiteral): [Key, Expression][] | undefined {
  const entries: [Key, Expression][] = [];
  for (const { entry, key } of slotsOf(literal.entries)) {
    if (key === undefined) return undefined;
    if (entry.kind !== "gap") entries.push([canonicalKey(key), entry.kind === "keyed" ? entry.value : entry]);
  }
  return entries;
}

/** Remembered, because each literal is asked about once for every literal around it. */
const constantArray = remembered((literal: ArrayLiteral, root: Layout): MacroArray | undefined => {
  const entries = staticEntries(literal);
  if (entries === undefined) return undefined;
  const array = new MacroArray();
  for (const [key, expression] of entries) {
    const value = expression.kind === "array" ? constantArray(expression, root) : constantValue(expression);
    if (value === undefined) return undefined;
    if (typeof key === "string") array.store.setField(key, value, root);
    else array.set(key, value);
  }
  return array;
});

export function compileLiteral(out: FunctionWriter, literal: ArrayLiteral, evaluate: Evaluate): ValueOperand {
  const constant = literal.entries.length === 0 ? undefined : constantArray(literal, out.module.rootLayout);
  // Not fresh, so whoever keeps it takes a copy.
  if (constant !== undefined) return { code: out.module.datum(constant), type: "array" };
  const entries = staticEntries(literal);
  const keys = entries?.map(([key]) => key);
  const layout = keys && layoutFor(out, keys);
  if (entries === undefined || keys === undefined || layout === undefined)
    return makeEntryByEntry(out, literal, evaluate);
  const values = entries.map(([, value]) => out.owned(evaluate(value)).code);
  return makeAtOnce(out, layout, keys, values);
}
