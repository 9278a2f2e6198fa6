/**
 * Copy on write, without counting references.
 *
 * Copies of an array share one store. To write to a small shared store, the writer copies it. A large one it takes
 * over instead, and journals what it overwrites; the store that is left behind is rebuilt from the journals only if
 * someone reads it again. Usually nobody does (`list = appended(list, x)`, `a += { [k] = v }`), so the write stays
 * cheap. Once the journals have cost as much as a copy, the writer makes that copy and stops journalling.
 */
import { noteAllocation } from "../text/memory.ts";
import type { Key } from "./keys.ts";
import { NO_FIELDS } from "./layout.ts";
import { ELEMENT_BYTES, NOTHING, Store } from "./store.ts";
import { copyOf, type Value } from "./value.ts";

/** A store up to this weight is simply copied. */
const SMALL = 32;

export class Version {
  shared = false;
  /** The store that took the elements over; until it is restored, this one is empty but for its count. */
  successor: Store | undefined = undefined;
  /** Keys, each followed by its value before a write. Undoing them in reverse gives the predecessor's elements. */
  readonly journal: (Value | undefined)[] = [];

  /** `budget` is how many more writes may be journalled, by this store and its successors. */
  constructor(public budget: number) {}
}

export function markShared(store: Store): void {
  store.exclusive = false;
  if (store.version !== undefined) store.version.shared = true;
}

export function copyRow<Element extends Value | undefined>(row: Element[]): Element[] {
  if (row.length === 0) return NOTHING;
  const copy = row.slice();
  for (let index = 0; index < copy.length; index++) {
    const element: Value | undefined = copy[index];
    if (typeof element === "object") copy[index] = element.copy() as Element;
  }
  return copy;
}

function clone(store: Store): Store {
  const copy = new Store(copyRow(store.list), store.layout, copyRow(store.fields), store.count);
  copy.order = store.order;
  if (store.table !== undefined) {
    noteAllocation(ELEMENT_BYTES * store.table.size);
    const table = new Map<Key, Value>();
    store.table.forEach((value, key) => {
      table.set(key, copyOf(value));
    });
    copy.table = table;
  }
  return copy;
}

function moveElements(from: Store, to: Store): void {
  to.list = from.list;
  to.layout = from.layout;
  to.fields = from.fields;
  to.table = from.table;
  from.list = NOTHING;
  from.layout = NO_FIELDS;
  from.fields = NOTHING;
  from.table = undefined;
}

function restore(store: Store, version: Version): void {
  const later: Store[] = [];
  for (let next = version.successor; next !== undefined; next = next.version?.successor) later.push(next);
  const rebuilt = clone(later[later.length - 1] as Store);
  rebuilt.order = undefined;
  for (const version of later.reverse()) {
    const journal = version.version?.journal ?? NOTHING;
    for (let index = journal.length - 2; index >= 0; index -= 2) {
      const value = journal[index + 1];
      if (value === undefined) rebuilt.delete(journal[index] as Key);
      else rebuilt.set(journal[index] as Key, copyOf(value));
    }
  }
  moveElements(rebuilt, store);
  stopJournalling(version.successor as Store);
  version.successor = undefined;
}

/** For a store whose predecessor no longer needs it. A shared one is never written again anyway. */
function stopJournalling(store: Store): void {
  if (store.version?.shared) return;
  store.version = undefined;
  store.exclusive = true;
}

/** `store`, with its elements back if a successor had taken them. */
export function readable(store: Store): Store {
  if (store.version?.successor !== undefined) restore(store, store.version);
  return store;
}

function takeOver(store: Store, budget: number): Store {
  const successor = new Store(NOTHING, NO_FIELDS, NOTHING, store.count);
  moveElements(store, successor);
  successor.order = store.order;
  successor.exclusive = false;
  successor.version = new Version(budget);
  store.version ??= new Version(budget);
  store.version.shared = true;
  store.version.successor = successor;
  return successor;
}

/** The store to write `key` in, in place of one that is not exclusive. */
export function prepareWrite(store: Store, key: Key): Store {
  const { version, weight } = readable(store);
  const budget = version?.budget ?? weight;
  if (weight <= SMALL || budget <= 0) return clone(store);
  const target = version === undefined || version.shared ? takeOver(store, budget) : store;
  const own = target.version as Version;
  own.journal.push(key, target.get(key));
  own.budget--;
  return target;
}
