import { numericValue } from "../text/numeric.ts";
import { MacroArray } from "./array.ts";
import { Fault } from "./fault.ts";
import { toInteger } from "./operators.ts";
import { lookUp } from "./subscripts.ts";
import { copyOf, type Value } from "./value.ts";

/** As in NEdit, it holds the caller's arrays themselves. They may still change, so a copy cannot wait. */
class BorrowingArray extends MacroArray {
  override copy(): MacroArray {
    return MacroArray.ofEntries(this.entries().map(([key, value]) => [key, copyOf(value)]));
  }
}

/** `$args` as a whole. Nothing can change a call's named arguments, so alone they serve as they are. */
export function allArguments(named: MacroArray | undefined, positional: readonly Value[]): MacroArray {
  if (named !== undefined && positional.length === 0) return named;
  const all = named?.copy() ?? new MacroArray();
  for (let index = 0; index < positional.length; index++) all.set(index + 1, positional[index] as Value);
  return positional.some((argument) => typeof argument === "object") ? new BorrowingArray(all.store) : all;
}

/** `$args[key]`: a position if the key is numeric, as in NEdit, and otherwise a name. */
export function argumentAt(named: MacroArray | undefined, positional: readonly Value[], key: Value): Value {
  if (typeof key === "string" && numericValue(key) === undefined) return lookUp(named ?? new MacroArray(), key);
  const position = toInteger(key);
  if (position < 1 || position > positional.length)
    throw new Fault(`referenced undefined argument: $args[${position}]`);
  return positional[position - 1] as Value;
}

/** `...array` in a call: adds each element whose key is a valid name to `named`. */
export function spreadNames(named: MacroArray, array: Value): void {
  if (typeof array !== "object") throw new Fault("can't spread non-array", "... passes the names in an array");
  array.forEach((value, key) => {
    if (typeof key === "string" && numericValue(key) === undefined) named.set(key, copyOf(value));
  });
}
