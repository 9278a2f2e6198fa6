import type { Bytes } from "../text/bytes.ts";
import type { MacroArray } from "./array.ts";

/** A 32-bit integer, a byte string or an array. */
export type Value = number | Bytes | MacroArray;

/** The value as a variable or an element may keep it: later changes to either side leave the other alone. */
export function copyOf(value: Value): Value {
  return typeof value === "object" ? value.copy() : value;
}
