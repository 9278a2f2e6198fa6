import type { Bytes } from "../text/bytes.ts";
import type { MacroArray } from "./array.ts";

/** A 32-bit integer, a byte string or an array. */
export type Value = number | Bytes | MacroArray;

/** The value as a variable or an element may keep it: later changes to either side leave the other alone. */
export function copyOf(value: Value): Value {
  return typeof value === "object" ? value.copy() : value;
}

/** Marks a function's result as one that lives elsewhere too. */
export function lend(value: Value): Value {
  if (typeof value === "object") value.lent = true;
  return value;
}

/** Like `copyOf`, for the result of a call, which needs no copy unless it was lent. */
export function adopt(value: Value): Value {
  return typeof value === "object" && value.lent ? value.copy() : value;
}
