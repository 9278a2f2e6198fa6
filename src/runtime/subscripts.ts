/** Reading and changing elements. Each common case is kept small, so that the JavaScript engine inlines it. */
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

export function element(array: Value, key: Value): Value {
  if (typeof array === "object" && typeof key === "number") {
    const { list } = array.store;
    const listed = key >>> 0 < list.length ? list[key] : undefined;
    if (listed !== undefined) return listed;
  }
  return lookUp(array, key);
}

export function field(array: Value, site: FieldSite): Value {
  if (typeof array === "object" && array.store.layout === site.layout) return array.store.fields[site.slot] as Value;
  return findField(array, site);
}

function findField(array: Value, site: FieldSite): Value {
  return subscripted(array).getField(site) ?? missing(array, site.key);
}

/** An element on the way to the one that is assigned or deleted. */
export function elementForChange(array: Value, key: Value): Value {
  if (typeof array === "object" && array.store.exclusive) return element(array, key);
  const checked = toKey(key);
  return subscripted(array).getForChange(checked) ?? missing(array, checked);
}

export function setElement(array: Value, key: Value, value: Value): void {
  if (typeof array === "object" && typeof key === "number") {
    const { list, exclusive } = array.store;
    if (exclusive && key >>> 0 < list.length && list[key] !== undefined) {
      list[key] = value;
      return;
    }
  }
  putElement(array, key, value);
}

export function putElement(array: Value, key: Value, value: Value): void {
  const checked = toKey(key);
  assignable(array).set(checked, value);
}

export function setField(array: Value, site: FieldSite, value: Value): void {
  if (typeof array === "object" && array.store.layout === site.layout && array.store.exclusive)
    array.store.fields[site.slot] = value;
  else assignable(array).setField(site, value);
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
