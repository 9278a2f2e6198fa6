/** The operators, for operands whose types the compiler could not prove. NEdit checks the right operand first. */
import type { Bytes } from "../text/bytes.ts";
import { isSameText } from "../text/memory.ts";
import { numericValue } from "../text/numeric.ts";
import type { MacroArray } from "./array.ts";
import { Fault } from "./fault.ts";
import { difference, intersection, isSubset, merge, symmetricDifference } from "./set-operators.ts";
import type { Value } from "./value.ts";

const SMALLEST_INTEGER = -0x80000000;
const SHOWN_BYTES = 60;

export function toInteger(value: Value): number {
  if (typeof value === "number") return value;
  if (typeof value === "object") throw new Fault("can't convert array to integer");
  const integer = numericValue(value);
  if (integer !== undefined) return integer;
  const shown = JSON.stringify(value.slice(0, SHOWN_BYTES)) + (value.length > SHOWN_BYTES ? "..." : "");
  const advice = /^\s*[+-]?\d*\.\d+\s*$/.test(value) ? "; there are no decimal numbers" : "";
  throw new Fault("string could not be converted to number", `the string is ${shown}${advice}`);
}

export function toText(value: Value): Bytes {
  if (typeof value === "object") throw new Fault("can't convert array to string");
  return `${value}`;
}

function overloaded(
  onIntegers: (left: number, right: number) => number,
  onArrays: (left: MacroArray, right: MacroArray) => MacroArray,
): (left: Value, right: Value) => Value {
  return (left, right) => {
    if (typeof right !== "object") {
      const rightInteger = toInteger(right);
      return onIntegers(toInteger(left), rightInteger) | 0;
    }
    if (typeof left !== "object") throw new Fault("can't mix math with arrays and non-arrays");
    return onArrays(left, right);
  };
}

export const add = overloaded((left, right) => left + right, merge);
export const subtract = overloaded((left, right) => left - right, difference);
export const bitAnd = overloaded((left, right) => left & right, intersection);
export const bitOr = overloaded((left, right) => left | right, symmetricDifference);

export function power(base: number, exponent: number): number {
  if (exponent < 0 && Math.abs(base) > 1) return 0;
  const exact = base ** exponent;
  if (!Number.isFinite(exact)) throw new Fault("exponentiation result out of range");
  // NEdit rounds a floating-point power, and on x86 every one that does not fit becomes the smallest integer.
  return Math.abs(exact) > -SMALLEST_INTEGER - 1 ? SMALLEST_INTEGER : Math.round(exact) | 0;
}

/** Two strings compare as text; a string and an integer as integers, if the string is numeric. */
export function equal(left: Value, right: Value): boolean {
  if (typeof left === "number" && typeof right === "number") return left === right;
  if (typeof left === "string" && typeof right === "string") return isSameText(left, right);
  return equalAcrossTypes(left, right);
}

function equalAcrossTypes(left: Value, right: Value): boolean {
  if (typeof left === "object" || typeof right === "object") throw new Fault("incompatible types to compare");
  return (
    (typeof left === "string" ? numericValue(left) : left) === (typeof right === "string" ? numericValue(right) : right)
  );
}

export function isIn(key: Value, array: Value): boolean {
  if (typeof array !== "object") throw new Fault("operator in on non-array");
  return typeof key === "object" ? isSubset(key, array) : array.has(key);
}
