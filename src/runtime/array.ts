import type { Bytes } from "../text/bytes.ts";
import { canonicalKey, type Key } from "./keys.ts";
import { type FieldSite, NO_FIELDS } from "./layout.ts";
import { MAX_ELEMENTS, NOTHING, Store, tooLarge } from "./store.ts";
import type { Value } from "./value.ts";
import { markShared, prepareWrite, readable } from "./versions.ts";

export interface DeletionWatcher {
  /** How many watchers it passes a deletion on to. */
  readonly depth: number;
  /** No key means all of them. */
  noteDeletion(key: Key | undefined): void;
}

/**
 * An array. As in NEdit, assignment makes a new one (`copy`), while arguments, results and loops refer to the same one.
 * Whoever stores an array in an element hands it over, and must pass a copy of one that lives elsewhere too.
 */
export class MacroArray {
  /** Whether a function has returned it while it also lives elsewhere. */
  lent = false;
  /** The innermost loop over it. */
  loop: DeletionWatcher | undefined = undefined;

  constructor(public store: Store = new Store(NOTHING, NO_FIELDS, NOTHING, 0)) {}

  /** An array of `values` under the keys 0, 1, …; it takes the list over. */
  static ofList(values: Value[]): MacroArray {
    if (values.length > MAX_ELEMENTS) throw tooLarge();
    return new MacroArray(new Store(values, NO_FIELDS, NOTHING, values.length));
  }

  static ofEntries(entries: Iterable<readonly [Key, Value]>): MacroArray {
    const array = new MacroArray();
    for (const [key, value] of entries) array.set(key, value);
    return array;
  }

  get size(): number {
    return this.store.count;
  }

  /** Takes constant time; the elements are copied when one side changes. */
  copy(): MacroArray {
    markShared(this.store);
    return new MacroArray(this.store);
  }

  get(key: Key): Value | undefined {
    return readable(this.store).get(canonicalKey(key));
  }

  has(key: Key): boolean {
    return this.get(key) !== undefined;
  }

  set(key: Key, value: Value): void {
    const canonical = canonicalKey(key);
    this.writable(canonical).set(canonical, value);
  }

  getField(site: FieldSite): Value | undefined {
    const store = readable(this.store);
    const slot = store.layout.slots.get(site.key);
    if (slot === undefined) return store.table?.get(site.key);
    site.layout = store.layout;
    site.slot = slot;
    return store.fields[slot];
  }

  setField(site: FieldSite, value: Value): void {
    const store = this.writable(site.key);
    store.setField(site.key, value, site.root);
    const slot = store.layout.slots.get(site.key);
    if (slot === undefined) return;
    site.layout = store.layout;
    site.slot = slot;
  }

  /** The element at `key`; if it is an array, changing it changes this array and no other. */
  getForChange(key: Key): Value | undefined {
    const element = this.get(key);
    if (typeof element !== "object" || this.store.exclusive) return element;
    const own = element.copy();
    this.set(key, own);
    return own;
  }

  delete(key: Key): void {
    const canonical = canonicalKey(key);
    this.loop?.noteDeletion(canonical);
    if (this.store.exclusive || this.has(canonical)) this.writable(canonical).delete(canonical);
  }

  clear(): void {
    this.loop?.noteDeletion(undefined);
    this.store = new Store(NOTHING, NO_FIELDS, NOTHING, 0);
  }

  /** Visits the elements in no particular order. `visit` must not change this array or a copy of it. */
  forEach(visit: (value: Value, key: Key) => void): void {
    readable(this.store).forEach(visit);
  }

  /** Keys and values in the order of `for (key in array)`. */
  entries(): [Bytes, Value][] {
    const entries: [Bytes, Value][] = [];
    this.forEach((value, key) => {
      entries.push([`${key}`, value]);
    });
    return entries.sort(([left], [right]) => (left < right ? -1 : 1));
  }

  private writable(key: Key): Store {
    if (!this.store.exclusive) this.store = prepareWrite(this.store, key);
    return this.store;
  }
}
