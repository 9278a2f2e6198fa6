import type { Bytes } from "../text/bytes.ts";
import { announceAllocation, noteAllocation } from "../text/memory.ts";
import { PIECE_BYTES } from "../text/pieces.ts";
import { Fault } from "./fault.ts";
import { type Key, KeyOrder } from "./keys.ts";
import { type Layout, NO_FIELDS } from "./layout.ts";
import type { Value } from "./value.ts";
import type { Version } from "./versions.ts";

/** Just below what one JavaScript `Map` can hold. */
export const MAX_ELEMENTS = 16_000_000;

export function tooLarge(): Fault {
  return new Fault(`array too large: the limit is ${MAX_ELEMENTS.toLocaleString("en-US")} elements`);
}

/** Stands for every empty list and field row; it is never written. */
export const NOTHING: never[] = [];

/** An integer key joins the list if at least one slot in this many would then be filled. */
const LIST_SPARSENESS = 4;
const LIST_SLACK = 16;
/** Roughly what an element takes. */
export const ELEMENT_BYTES = 32;

/** The elements of an array. Each key lives in exactly one of three places. Keys here are canonical. */
export class Store {
  /** Any other key. */
  table: Map<Key, Value> | undefined = undefined;
  /** Whether a write needs neither a copy nor a journal entry; see versions.ts. */
  exclusive = true;
  version: Version | undefined = undefined;
  order: KeyOrder | undefined = undefined;

  constructor(
    /** Small integer keys, with undefined for the missing ones. */
    public list: (Value | undefined)[],
    /** Keys that were constants in the code; their values are `fields`. */
    public layout: Layout,
    public fields: Value[],
    public count: number,
  ) {
    noteAllocation(ELEMENT_BYTES * (4 + list.length));
  }

  /** What a copy would cost. */
  get weight(): number {
    return this.list.length + this.fields.length + (this.table?.size ?? 0);
  }

  /** Whether it has only a list, perhaps with gaps. */
  get isList(): boolean {
    return this.table === undefined && this.layout === NO_FIELDS;
  }

  /** Adds the key `list.length`. It needs a store that is only a list. */
  append(value: Value): void {
    const key = this.list.length;
    if (key === 0) this.list = [value];
    else this.list.push(value);
    this.noteAdded(key);
  }

  get(key: Key): Value | undefined {
    if (typeof key === "number") {
      const listed = key >>> 0 < this.list.length ? this.list[key] : undefined;
      if (listed !== undefined) return listed;
    } else if (this.layout !== NO_FIELDS) {
      const slot = this.layout.slots.get(key);
      if (slot !== undefined) return this.fields[slot];
    }
    return this.table?.get(key);
  }

  set(key: Key, value: Value): void {
    if (typeof key === "number") {
      this.setInteger(key, value);
      return;
    }
    const slot = this.layout === NO_FIELDS ? undefined : this.layout.slots.get(key);
    if (slot === undefined) this.setInTable(key, value);
    else this.fields[slot] = value;
  }

  /** Like `set`, for a key that is a constant in the code and no integer. */
  setField(key: Bytes, value: Value, root: Layout): void {
    const old = this.layout === NO_FIELDS ? root : this.layout;
    const layout = this.table === undefined && !old.slots.has(key) ? old.with(key) : undefined;
    if (layout === undefined) {
      this.set(key, value);
      return;
    }
    this.layout = layout;
    if (this.fields === NOTHING) this.fields = [value];
    else this.fields.push(value);
    this.noteAdded(key);
  }

  private setInteger(key: number, value: Value): void {
    const inRange = key >>> 0 < this.list.length;
    if (inRange && this.list[key] !== undefined) this.list[key] = value;
    else if (this.table?.has(key)) this.table.set(key, value);
    else if (inRange || this.suitsList(key)) {
      this.putInList(key, value);
      this.noteAdded(key);
    } else this.setSparse(key, value);
  }

  private suitsList(key: number): boolean {
    return key >>> 0 <= this.count * LIST_SPARSENESS + LIST_SLACK && key < 2 * MAX_ELEMENTS;
  }

  private putInList(key: number, value: Value): void {
    if (this.list === NOTHING) this.list = [];
    const { list } = this;
    while (list.length < key) list.push(undefined);
    list[key] = value;
  }

  /** Each time the table doubles, keys that suit the list by now move there, as when it is filled from the top down. */
  private setSparse(key: number, value: Value): void {
    const table = this.setInTable(key, value);
    if ((table.size & (table.size - 1)) !== 0) return;
    for (const [other, element] of table)
      if (typeof other === "number" && this.suitsList(other)) {
        this.putInList(other, element);
        table.delete(other);
      }
    if (table.size === 0) this.table = undefined;
  }

  private setInTable(key: Key, value: Value): Map<Key, Value> {
    this.table ??= new Map();
    const { table } = this;
    const size = table.size;
    table.set(key, value);
    if (table.size !== size) this.noteAdded(key);
    return table;
  }

  private noteAdded(key: Key): void {
    if (++this.count > MAX_ELEMENTS || this.order !== undefined) this.checkAdded(key);
    noteAllocation(ELEMENT_BYTES);
    // A full list grows by half, and a full table doubles.
    if ((this.count & 0xffff) === 0) announceAllocation(12 * this.list.length + 56 * (this.table?.size ?? 0));
  }

  private checkAdded(key: Key): void {
    if (this.count > MAX_ELEMENTS) {
      this.delete(key);
      throw tooLarge();
    }
    if (this.order !== undefined && this.order.size > 2 * this.count + LIST_SLACK) this.order = undefined;
    this.order?.add(key);
  }

  delete(key: Key): void {
    if (typeof key === "number" && key >>> 0 < this.list.length && this.list[key] !== undefined) {
      if (key === this.list.length - 1) this.list.pop();
      else this.list[key] = undefined;
      this.count--;
      return;
    }
    if (typeof key === "string" && this.layout.slots.has(key)) this.moveFieldsToTable();
    if (this.table?.delete(key)) this.count--;
  }

  private moveFieldsToTable(): void {
    this.table ??= new Map();
    for (const [key, slot] of this.layout.slots) this.table.set(key, this.fields[slot] as Value);
    this.layout = NO_FIELDS;
    this.fields = NOTHING;
  }

  /** Visits the elements in no particular order. */
  forEach(visit: (value: Value, key: Key) => void): void {
    const { list, fields, layout } = this;
    for (let key = 0; key < list.length; key++) {
      const value = list[key];
      if (value !== undefined) visit(value, key);
    }
    for (let slot = 0; slot < fields.length; slot++) visit(fields[slot] as Value, layout.keys[slot] as Bytes);
    this.table?.forEach(visit);
  }

  keyOrder(): KeyOrder {
    if (this.order === undefined) {
      announceAllocation(this.count * PIECE_BYTES);
      const keys: Bytes[] = [];
      this.forEach((_, key) => {
        keys.push(`${key}`);
      });
      this.order = new KeyOrder(keys.sort());
    } else if (this.order.wastedSteps > this.count + LIST_SLACK) {
      this.order = this.order.filtered((key) => this.get(key) !== undefined);
    }
    return this.order;
  }
}
