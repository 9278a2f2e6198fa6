import { MacroArray } from "./array.ts";
import type { Key } from "./keys.ts";
import { NOTHING, Store } from "./store.ts";
import { copyOf, type Value } from "./value.ts";
import { copyRow } from "./versions.ts";

/** Merges by layouts alone where the left side is a record, as in `{ .scale = 1 } + $args`. */
function mergeIntoRecord(left: Store, right: Store): MacroArray | undefined {
  const suitable = left.count === left.fields.length && right.table === undefined && right.version === undefined;
  const plan = suitable ? left.layout.mergedWith(right.layout) : undefined;
  if (plan === undefined) return undefined;
  const { sources } = plan;
  const fields: Value[] = sources.length === 0 ? NOTHING : new Array(sources.length);
  for (let slot = 0; slot < sources.length; slot++) {
    const source = sources[slot] as number;
    fields[slot] = copyOf((source < 0 ? left.fields[~source] : right.fields[source]) as Value);
  }
  const count = fields.length + right.count - right.fields.length;
  return new MacroArray(new Store(copyRow(right.list), plan.layout, fields, count));
}

/** The elements that pass `keep`, gathered first because the operands may share their store with the result. */
function elementsOf(array: MacroArray, keep: (key: Key) => boolean): [Key, Value][] {
  const elements: [Key, Value][] = [];
  array.forEach((value, key) => {
    if (keep(key)) elements.push([key, copyOf(value)]);
  });
  return elements;
}

/** `left + right`: all keys, with the right value where both have one. */
export function merge(left: MacroArray, right: MacroArray): MacroArray {
  if (left.size === 0) return right.copy();
  const record = mergeIntoRecord(left.store, right.store);
  if (record !== undefined) return record;
  const result = left.copy();
  for (const [key, value] of elementsOf(right, () => true)) result.set(key, value);
  return result;
}

/** `left - right`: the elements of the left whose keys the right lacks. */
export function difference(left: MacroArray, right: MacroArray): MacroArray {
  if (left.size <= right.size) return MacroArray.ofEntries(elementsOf(left, (key) => !right.has(key)));
  const result = left.copy();
  for (const [key] of elementsOf(right, () => true)) result.delete(key);
  return result;
}

/** `left & right`: the keys of both, with the right values. */
export function intersection(left: MacroArray, right: MacroArray): MacroArray {
  const common = elementsOf(left.size < right.size ? left : right, (key) => left.has(key) && right.has(key));
  return MacroArray.ofEntries(common.map(([key]) => [key, copyOf(right.get(key) as Value)]));
}

/** `left | right`: the elements whose keys only one side has. */
export function symmetricDifference(left: MacroArray, right: MacroArray): MacroArray {
  const onlyLeft = elementsOf(left, (key) => !right.has(key));
  return MacroArray.ofEntries(onlyLeft.concat(elementsOf(right, (key) => !left.has(key))));
}

/** `left in right`: whether the right has every key of the left. */
export function isSubset(left: MacroArray, right: MacroArray): boolean {
  return left.size <= right.size && elementsOf(left, (key) => !right.has(key)).length === 0;
}
