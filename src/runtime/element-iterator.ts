import type { Bytes } from "../text/bytes.ts";
import type { MacroArray } from "./array.ts";
import { Fault } from "./fault.ts";
import type { Key } from "./keys.ts";
import type { Store } from "./store.ts";
import { copyOf, type Value } from "./value.ts";
import { readable } from "./versions.ts";

/** A key of more digits counts as text, since built code must be able to compare it in 32 bits. */
const LARGEST_NUMBER = 999_999_999;

function keysInOrder(store: Store): Key[] {
  const numbers: number[] = [];
  const others: Bytes[] = [];
  store.forEach((_, key) => {
    if (typeof key === "number" && key >= 0 && key <= LARGEST_NUMBER) numbers.push(key);
    else others.push(`${key}`);
  });
  return [...numbers.sort((left, right) => left - right), ...others.sort()];
}

/** The state of a `for (key, value of array)`: the array as it was, first by its numbers and then by its other keys. */
export class ElementIterator {
  private readonly snapshot: MacroArray;
  /** Undefined for a list, whose order needs no working out. */
  private readonly keys: readonly Key[] | undefined;
  private index = -1;

  constructor(array: Value) {
    if (typeof array !== "object") throw new Fault("can't iterate non-array");
    this.snapshot = array.copy();
    const store = readable(this.snapshot.store);
    this.keys = store.isList ? undefined : keysInOrder(store);
  }

  /** The key of the value that `next` has just given. */
  get key(): Bytes {
    return `${this.keys?.[this.index] ?? this.index}`;
  }

  /** A copy of the next value, if there is one. */
  next(): Value | undefined {
    const { keys, snapshot } = this;
    if (keys !== undefined)
      return ++this.index < keys.length ? copyOf(snapshot.get(keys[this.index] as Key) as Value) : undefined;
    const { list } = readable(snapshot.store);
    while (++this.index < list.length) {
      const value = list[this.index];
      if (value !== undefined) return copyOf(value);
    }
    return undefined;
  }
}
