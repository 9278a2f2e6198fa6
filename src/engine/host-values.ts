import { MacroArray } from "../runtime/array.ts";
import type { Store } from "../runtime/store.ts";
import type { Value } from "../runtime/value.ts";
import { type Bytes, toBytes, toValidUnicode } from "../text/bytes.ts";
import { numericValue } from "../text/numeric.ts";

/** A macro's value as the host receives it. An array is a Map, in the order of `for (key in array)`. */
export type MacroValue = number | string | ReadonlyMap<string, MacroValue>;

/** What the host can pass for a macro's value. A boolean becomes 1 or 0. */
export type HostValue = number | string | boolean | readonly HostValue[] | NamedValues;

export type NamedValues = ReadonlyMap<string | number, HostValue> | { readonly [key: string]: HostValue };

const MAX_DEPTH = 1000;
const LONE_SURROGATE = /\p{Surrogate}/u;

/** It uses no recursion, as a macro can nest arrays without limit, and converts copies of one array only once. */
export function toHost(value: Value): MacroValue {
  const maps = new Map<Store, Map<string, MacroValue>>();
  const pending: [MacroArray, Map<string, MacroValue>][] = [];
  const convert = (each: Value): MacroValue => {
    if (typeof each !== "object") return typeof each === "string" ? toValidUnicode(each) : each;
    let map = maps.get(each.store);
    if (map === undefined) {
      map = new Map();
      maps.set(each.store, map);
      pending.push([each, map]);
    }
    return map;
  };
  const result = convert(value);
  for (const [array, map] of pending)
    for (const [key, element] of array.entries()) map.set(toValidUnicode(key), convert(element));
  return result;
}

function refuse(place: string, problem: string): never {
  throw new TypeError(`${place} cannot become a macro value: ${problem}`);
}

/** `place` names the text in an error. */
export function textFromHost(text: string, place: string): Bytes {
  if (typeof text !== "string") throw new TypeError(`${place} must be a string`);
  if (LONE_SURROGATE.test(text)) refuse(place, "it holds half of a surrogate pair");
  return toBytes(text);
}

function entriesOf(value: object, place: string): Iterable<[unknown, unknown]> {
  if (Array.isArray(value) || value instanceof Map) return value.entries();
  const prototype: unknown = Object.getPrototypeOf(value);
  if (prototype === null || Object.getPrototypeOf(prototype) === null) return Object.entries(value);
  return refuse(place, `it is a ${value.constructor?.name ?? "class instance"}, not a plain object, an array or a Map`);
}

function arrayFromHost(value: object, place: string, parents: Set<object>): MacroArray {
  if (parents.has(value)) refuse(place, "it contains itself");
  if (parents.size >= MAX_DEPTH) refuse(place.replace(/\[.*/s, ""), `it nests deeper than ${MAX_DEPTH} levels`);
  parents.add(value);
  const array = new MacroArray();
  for (const [key, element] of entriesOf(value, place)) {
    if (typeof key !== "string" && typeof key !== "number") refuse(place, `a key is of type ${typeof key}`);
    const inner = `${place}[${JSON.stringify(key)}]`;
    array.set(fromHost(key, `the key of ${inner}`) as Bytes | number, fromHost(element, inner, parents));
  }
  parents.delete(value);
  return array;
}

/** Throws a TypeError that names `place` for what a macro has no value for. */
export function fromHost(value: unknown, place: string, parents?: Set<object>): Value {
  if (typeof value === "string") return textFromHost(value, place);
  if (typeof value === "boolean") return value ? 1 : 0;
  if (typeof value === "number")
    return (value | 0) === value ? value | 0 : refuse(place, `${value} is not a 32-bit integer`);
  if (value === null || value === undefined) return refuse(place, `it is ${value}`);
  if (typeof value !== "object") return refuse(place, `it is a ${typeof value}`);
  return arrayFromHost(value, place, parents ?? new Set());
}

export function positionalFromHost(args: readonly HostValue[] = []): Value[] {
  if (!Array.isArray(args)) throw new TypeError("positional arguments must be an array");
  return Array.from(args, (argument, index) => fromHost(argument, `argument ${index + 1}`));
}

/** Undefined if there are none, as in a call that names no argument. */
export function namedFromHost(named: NamedValues = {}): MacroArray | undefined {
  const array = fromHost(named, "named");
  if (typeof array !== "object") throw new TypeError("named arguments must be a plain object or a Map");
  for (const [name] of array.entries())
    if (numericValue(name) !== undefined) throw new TypeError(`named argument name must not be numeric: "${name}"`);
  return array.size === 0 ? undefined : array;
}
