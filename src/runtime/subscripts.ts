/**
 * Reading and changing elements. Compiled code first tries a `quick…` function, which is small enough to be
 * inlined, and then the general one.
 */
import type { Bytes } from "../text/bytes.ts";
import { numericValue } from "../text/numeric.ts";
import { MacroArray } from "./array.ts";
import { Fault, MissingKey } from "./fault.ts";
import type { Key } from "./keys.ts";
import type { FieldSite, Layout } from "./layout.ts";
import { NOTHING, Store } from "./store.ts";
import type { Value } from "./value.ts";

export function toKey(key: Value): Key {
  if (typeof key === "object") throw new Fault("can only index array with string or int.");
  return key;
}

function subscripted(array: Value): MacroArray {
  if (typeof array !== "object") throw new Fault("operator [] on non-array");
  return array;
}

function assignable(array: Value): MacroArray {
  if (typeof array !== "object") throw new Fault("cannot assign array element of non-array");
  return array;
}

function deletable(array: Value): MacroArray {
  if (typeof array !== "object") throw new Fault("attempt to delete from non-array");
  return array;
}

function missing(array: Value, key: Key): never {
  throw new MissingKey(`${key}`, subscripted(array));
}

export function sizeOf(array: Value): number {
  return subscripted(array).store.count;
}

export function lookUp(array: Value, key: Value): Value {
  const checked = toKey(key);
  return subscripted(array).get(checked) ?? missing(array, checked);
}

export function quickElement(array: Value, key: Value): Value | undefined {
  if (typeof array !== "object" || typeof key !== "number") return undefined;
  const { list } = array.store;
  return key >>> 0 < list.length ? list[key] : undefined;
}

export function quickField(array: Value, site: FieldSite): Value | undefined {
  return typeof array === "object" && array.store.layout === site.layout ? array.store.fields[site.slot] : undefined;
}

/** The fault of reading `key` from a record that was never built: it had the keys `own`, and those of `named`. */
export function missingField(key: Bytes, own: readonly Bytes[], named: MacroArray | undefined): Fault {
  const array = named?.copy() ?? new MacroArray();
  for (const name of own) array.set(name, "");
  return new MissingKey(key, array);
}

export function lookUpField(array: Value, site: FieldSite): Value {
  return subscripted(array).getField(site) ?? missing(array, site.key);
}

/** An element on the way to the one that is assigned or deleted. */
export function elementForChange(array: Value, key: Value): Value {
  if (typeof array === "object" && array.store.exclusive) return quickElement(array, key) ?? lookUp(array, key);
  const checked = toKey(key);
  return subscripted(array).getForChange(checked) ?? missing(array, checked);
}

/** Returns whether it could overwrite an element of the list, or add one at its end. */
export function quickPutElement(array: Value, key: Value, value: Value): boolean {
  if (typeof array !== "object" || typeof key !== "number") return false;
  const { store } = array;
  const { list } = store;
  if (!store.exclusive) return false;
  const isFullList = store.count === list.length && store.isList;
  // Looking at the old element would wait for memory, where a write alone does not.
  if (key >>> 0 < list.length && (isFullList || list[key] !== undefined)) list[key] = value;
  else if (isFullList && key === list.length) store.append(value);
  else return false;
  return true;
}

export function putElement(array: Value, key: Value, value: Value): void {
  const checked = toKey(key);
  assignable(array).set(checked, value);
}

export function quickPutField(array: Value, site: FieldSite, value: Value): boolean {
  if (typeof array !== "object" || array.store.layout !== site.layout || !array.store.exclusive) return false;
  array.store.fields[site.slot] = value;
  return true;
}

export function putField(array: Value, site: FieldSite, value: Value): void {
  assignable(array).setField(site, value);
}

export function deleteElement(array: Value, key: Value): void {
  const checked = toKey(key);
  deletable(array).delete(checked);
}

export function deleteAll(array: Value): void {
  deletable(array).clear();
}

/** An array literal whose keys are all known; it takes both rows over. */
export function arrayOf(
  list: (Value | undefined)[] | undefined,
  layout: Layout,
  fields: Value[] | undefined,
  count: number,
): MacroArray {
  return new MacroArray(new Store(list ?? NOTHING, layout, fields ?? NOTHING, count));
}

/** A literal's counter after an entry with this key. */
export function counterAfter(key: Key, counter: number): number {
  const value = typeof key === "number" ? key : numericValue(key);
  return value === undefined ? counter : (value + 1) | 0;
}

export function argumentName(key: Value): Bytes {
  const name = toKey(key);
  if (typeof name === "number" || numericValue(name) !== undefined)
    throw new Fault("named argument name must not be numeric");
  return name;
}
