// NEdit-ng's arrays. Nothing is ever copied, so each array keeps one handle, and `lent` marks one that has two holders.

import type { Support } from "../compiler/support.ts";
import { MacroArray } from "../runtime/array.ts";
import type { Key } from "../runtime/keys.ts";
import type { Value } from "../runtime/value.ts";
import type { Verdicts } from "./difference.ts";

function filtered(array: MacroArray, keeps: (key: Key) => boolean, into = new MacroArray()): MacroArray {
  array.forEach((value, key) => {
    if (keeps(key)) into.set(key, share(value));
  });
  return into;
}

function share(value: Value): Value {
  if (typeof value === "object") value.lent = true;
  return value;
}

const all = (): boolean => true;
const merge = (left: MacroArray, right: MacroArray): MacroArray => filtered(right, all, filtered(left, all));

function onArrays(usual: Support["add"], combine: (left: MacroArray, right: MacroArray) => MacroArray): Support["add"] {
  return (left, right) =>
    typeof left === "object" && typeof right === "object" ? combine(left, right) : usual(left, right);
}

export function sharedArrays({ note }: Verdicts, usual: Support): Partial<Support> {
  const isUnshared = (array: Value): boolean => typeof array !== "object" || !array.lent;
  function changing<Rest extends unknown[]>(
    change: (array: Value, ...rest: Rest) => void,
  ): (array: Value, ...rest: Rest) => void {
    return (array, ...rest) => {
      if (!isUnshared(array)) note();
      change(array, ...rest);
    };
  }
  const same = (value: Value): Value => value;
  return {
    copyOf: share,
    adopt: same,
    lend: same,
    handOver: same,
    merge,
    add: onArrays(usual.add, merge),
    subtract: onArrays(usual.subtract, (left, right) => filtered(left, (key) => !right.has(key))),
    bitAnd: onArrays(usual.bitAnd, (left, right) => filtered(right, (key) => left.has(key))),
    bitOr: onArrays(usual.bitOr, (left, right) =>
      filtered(
        right,
        (key) => !left.has(key),
        filtered(left, (key) => !right.has(key)),
      ),
    ),
    isIn: (key, array) =>
      typeof key === "object" && typeof array === "object"
        ? key.entries().every(([each]) => array.has(each))
        : usual.isIn(key, array),
    quickPutElement: (array, key, value) => isUnshared(array) && usual.quickPutElement(array, key, value),
    quickPutField: (array, site, value) => isUnshared(array) && usual.quickPutField(array, site, value),
    putElement: changing(usual.putElement),
    putField: changing(usual.putField),
    deleteElement: changing(usual.deleteElement),
    deleteAll: changing(usual.deleteAll),
  };
}
