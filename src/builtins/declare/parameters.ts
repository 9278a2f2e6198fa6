import type { MacroArray } from "../../runtime/array.ts";
import { Fault } from "../../runtime/fault.ts";
import type { Value } from "../../runtime/value.ts";
import type { Bytes } from "../../text/bytes.ts";
import { flatten } from "../../text/memory.ts";
import { numericValue } from "../../text/numeric.ts";

/** A parameter of a built-in, which receives a `Type` for it. */
export interface Parameter<Type = unknown> {
  readonly name: string;
  readonly type: "integer" | "text" | "value" | "named";
  readonly presence: "required" | "optional" | "rest";
  /** The routine reads none of its bytes, so a joined string may stay in its parts. */
  readonly measuredOnly?: true;
  /** Never set; it carries `Type` to the routine's signature. */
  readonly received?: [Type];
}

export function integer(name: string): Parameter<number> {
  return { name, type: "integer", presence: "required" };
}

export function text(name: string): Parameter<Bytes> {
  return { name, type: "text", presence: "required" };
}

/** An argument as it was passed, for a routine that checks it itself. */
export function value(name: string): Parameter<Value> {
  return { name, type: "value", presence: "required" };
}

/** The named arguments of this call, if it has any. It comes last, and takes no position. */
export function namedArguments(name: string): Parameter<MacroArray | undefined> {
  return { name, type: "named", presence: "optional" };
}

export function optional<Type>({ name, type }: Parameter<Type>): Parameter<Type | undefined> {
  return { name, type, presence: "optional" };
}

/** All remaining positional arguments, as a list. */
export function rest<Type>({ name, type }: Parameter<Type>): Parameter<Type[]> {
  return { name, type, presence: "rest" };
}

/** Reads an integer argument. Stricter than the operators, it takes only digits and blanks. */
export function readInteger(argument: Value, routine: string): number {
  if (typeof argument === "number") return argument;
  if (typeof argument !== "string" || /[^0-9 \t]/.test(flatten(argument)))
    throw new Fault(`${routine} called with non-integer argument`);
  return numericValue(/\d+/.exec(argument)?.[0] ?? "") ?? 0;
}

export function readText(argument: Value, routine: string, hint?: Bytes): Bytes {
  if (typeof argument === "object") throw new Fault(`${routine} called with unknown object`, hint);
  return `${argument}`;
}

/** Reads a text argument of a routine that has its own wording for an array in its place. */
export function readTextOr(argument: Value, complaint: string): Bytes {
  if (typeof argument === "object") throw new Fault(complaint);
  return `${argument}`;
}
