import type { Bytes } from "../text/bytes.ts";
import type { DeletionWatcher, MacroArray } from "./array.ts";
import { Fault } from "./fault.ts";
import { canonicalKey, type Key, lowerBound } from "./keys.ts";
import type { Store } from "./store.ts";
import type { Value } from "./value.ts";
import { readable } from "./versions.ts";

/** A loop that `break` has left still looks like an outer one, so the chain of outer loops is cut at this length. */
const MAX_OUTER_LOOPS = 16;

/**
 * The state of a `for (key in array)`. Like NEdit, it finds the next key before the body runs: a key added before that
 * one is missed, one added after it is seen, and the loop ends if the body deletes that very key.
 */
export class KeyIterator implements DeletionWatcher {
  readonly depth: number;
  private readonly outer: DeletionWatcher | undefined;
  protected upcoming: Bytes | undefined = undefined;
  private index = 0;

  constructor(private readonly array: MacroArray) {
    this.outer = array.loop?.depth === MAX_OUTER_LOOPS ? undefined : array.loop;
    this.depth = (this.outer?.depth ?? -1) + 1;
    this.lookAhead(readable(array.store), undefined);
  }

  next(): Bytes | undefined {
    const key = this.upcoming;
    if (key === undefined) return undefined;
    const store = readable(this.array.store);
    if (store.get(canonicalKey(key)) === undefined) return undefined;
    this.lookAhead(store, key);
    this.array.loop = this.upcoming === undefined ? this.outer : this;
    return key;
  }

  /** Storing a deleted key again does not revive the loop. */
  noteDeletion(key: Key | undefined): void {
    if (key === undefined || `${key}` === this.upcoming) this.upcoming = undefined;
    this.outer?.noteDeletion(key);
  }

  private lookAhead(store: Store, after: Bytes | undefined): void {
    const order = store.keyOrder();
    const keys = order.keys();
    let index = 0;
    if (after !== undefined) index = (keys[this.index] === after ? this.index : lowerBound(keys, after)) + 1;
    const mayHoldAbsentKeys = keys.length !== store.count;
    while (mayHoldAbsentKeys && index < keys.length && store.get(canonicalKey(keys[index] as Bytes)) === undefined) {
      index++;
      order.wastedSteps++;
    }
    this.index = index;
    this.upcoming = index < keys.length ? keys[index] : undefined;
  }
}

export function iterate(array: Value): KeyIterator {
  if (typeof array !== "object") throw new Fault("can't iterate non-array");
  return new KeyIterator(array);
}
