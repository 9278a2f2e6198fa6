import type { Bytes } from "../text/bytes.ts";
import type { MacroArray } from "./array.ts";

/** A 32-bit integer, a byte string or an array. */
export type Value = number | Bytes | MacroArray;
