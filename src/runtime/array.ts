import type { Bytes } from "../text/bytes.ts";
import type { Value } from "./value.ts";

export class MacroArray {
  private readonly map = new Map<string, Value>();
  /** An array of `values` under the keys 0, 1, …; it takes the list over. */
  static ofList(values: Value[]): MacroArray {
    return MacroArray.ofEntries(values.entries());
  }
  static ofEntries(entries: Iterable<readonly [Bytes | number, Value]>): MacroArray {
    const array = new MacroArray();
    for (const [key, value] of entries) array.set(key, value);
    return array;
  }
  get size(): number {
    return this.map.size;
  }
  get(key: Bytes | number): Value | undefined {
    return this.map.get(String(key));
  }
  set(key: Bytes | number, value: Value): void {
    this.map.set(String(key), value);
  }
  /** Keys and values in the order of `for (key in array)`. */
  entries(): [Bytes, Value][] {
    return [...this.map].sort(([a], [b]) => (a < b ? -1 : 1));
  }
}
