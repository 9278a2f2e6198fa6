import type { Key } from "./keys.ts";
import type { Value } from "./value.ts";

const ABSENT = -1;

/**
 * A hash table that remembers the last key it was asked for. So `k in a`, then `a[k]`, then `a[k] = …` hash only once.
 * For that the values lie in a row of cells, which can be written without the map.
 */
export class Table {
  private readonly places = new Map<Key, number>();
  /** A free cell holds the place of the next free one. */
  private readonly cells: Value[] = [];
  private firstFree = ABSENT;
  private lastKey: Key = "";
  private lastPlace = ABSENT;

  get size(): number {
    return this.places.size;
  }

  get(key: Key): Value | undefined {
    const place = this.placeOf(key);
    return place === ABSENT ? undefined : this.cells[place];
  }

  /** The value of `key`, if that is the last key and is there. It needs no canonical key. */
  recent(key: Value): Value | undefined {
    return key === this.lastKey && this.lastPlace !== ABSENT ? this.cells[this.lastPlace] : undefined;
  }

  /** Returns whether `recent` has that key, and so could replace its value. */
  replaceRecent(key: Value, value: Value): boolean {
    if (key !== this.lastKey || this.lastPlace === ABSENT) return false;
    this.cells[this.lastPlace] = value;
    return true;
  }

  has(key: Key): boolean {
    return this.placeOf(key) !== ABSENT;
  }

  /** Returns whether the key is new. */
  set(key: Key, value: Value): boolean {
    const isNew = this.placeOf(key) === ABSENT;
    if (isNew) {
      const isFull = this.firstFree === ABSENT;
      this.lastPlace = isFull ? this.cells.length : this.firstFree;
      if (!isFull) this.firstFree = this.cells[this.firstFree] as number;
      this.places.set(key, this.lastPlace);
    }
    this.cells[this.lastPlace] = value;
    return isNew;
  }

  /** Returns whether the key was there. */
  delete(key: Key): boolean {
    const place = this.placeOf(key);
    if (place === ABSENT) return false;
    this.places.delete(key);
    this.cells[place] = this.firstFree;
    this.firstFree = place;
    this.lastPlace = ABSENT;
    return true;
  }

  /** `visit` may delete the key that it is given. */
  forEach(visit: (value: Value, key: Key) => void): void {
    this.places.forEach((place, key) => {
      visit(this.cells[place] as Value, key);
    });
  }

  private placeOf(key: Key): number {
    if (key !== this.lastKey) {
      this.lastKey = key;
      this.lastPlace = this.places.get(key) ?? ABSENT;
    }
    return this.lastPlace;
  }
}
