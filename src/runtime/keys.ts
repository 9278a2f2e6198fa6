import type { Bytes } from "../text/bytes.ts";
import { flatten } from "../text/memory.ts";

/** To a macro every key is a string. Here, one that is the plain spelling of an integer is held as that integer. */
export type Key = number | Bytes;

export const SUBSCRIPT_SEPARATOR = "\x1c";

const MINUS = 0x2d;
const ZERO = 0x30;
const NINE = 0x39;
const LONGEST_INTEGER = "-2147483648".length;

function integerOrText(text: Bytes): Key {
  const negative = text.charCodeAt(0) === MINUS;
  const first = negative ? 1 : 0;
  if (text.length === first || (text.charCodeAt(first) === ZERO && text.length > 1)) return text;
  let value = 0;
  for (let at = first; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code < ZERO || code > NINE) return text;
    value = value * 10 + (code - ZERO);
  }
  if (negative) value = -value;
  return (value | 0) === value ? value | 0 : text;
}

export function canonicalKey(key: Key): Key {
  if (typeof key === "number" || key.length === 0) return key;
  if (key.length > LONGEST_INTEGER) return flatten(key);
  return key.charCodeAt(0) > NINE ? key : integerOrText(key);
}

/** The first index whose key is not before `key`. */
export function lowerBound(sorted: readonly Bytes[], key: Bytes): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((sorted[middle] as Bytes) < key) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Up to this many new keys are inserted one by one; more are cheaper to sort in. */
const FEW_KEYS = 16;

/**
 * The keys of an array in byte order, made when someone first iterates. It may also hold keys that the array lacks,
 * so deleting costs nothing here and the copies of an array can share it.
 */
export class KeyOrder {
  private readonly added: Key[] = [];
  /** How many absent keys iterations have stepped over. */
  wastedSteps = 0;

  constructor(private sorted: Bytes[]) {}

  get size(): number {
    return this.sorted.length + this.added.length;
  }

  add(key: Key): void {
    this.added.push(key);
  }

  keys(): readonly Bytes[] {
    if (this.added.length > 0) this.takeInAdded();
    return this.sorted;
  }

  filtered(keep: (key: Key) => boolean): KeyOrder {
    return new KeyOrder(this.keys().filter((key) => keep(canonicalKey(key))));
  }

  private takeInAdded(): void {
    const added = this.added.splice(0).map(String);
    if (added.length > FEW_KEYS) {
      const all = this.sorted.concat(added).sort();
      this.sorted = all.filter((key, index) => index === 0 || key !== all[index - 1]);
      return;
    }
    for (const key of added) {
      const index = lowerBound(this.sorted, key);
      if (this.sorted[index] !== key) this.sorted.splice(index, 0, key);
    }
  }
}
