import type { MacroArray } from "../../runtime/array.ts";
import { Fault } from "../../runtime/fault.ts";
import type { Value } from "../../runtime/value.ts";
import type { Bytes } from "../../text/bytes.ts";
import { flatten } from "../../text/memory.ts";
import { numericValue } from "../../text/numeric.ts";

/**
 * What an argument stands for, where a tool or a profile has to know:
 * - "subject": the string that is searched. A routine with a pattern and no subject searches the document.
 * - "pattern": what is searched for, as the search type among the options says. A "regex" is always a regular expression.
 * - "replacement": what takes the place of a match.
 * - "position": an offset in the units of `search` and `$cursor`. An "index" is one in the units of `length`.
 * - "option": a word that chooses how the routine works.
 */
export type ParameterKind = "subject" | "pattern" | "regex" | "replacement" | "position" | "index" | "option";

/** A parameter of a built-in, which receives a `Type` for it. */
export interface Parameter<Type = unknown> {
  readonly name: string;
  readonly type: "integer" | "text" | "value" | "named";
  readonly presence: "required" | "optional" | "rest";
  readonly kind?: ParameterKind;
  /** All that an option may be, where that is known. */
  readonly words?: readonly string[] | undefined;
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

export function ofKind<Type>(kind: ParameterKind, parameter: Parameter<Type>): Parameter<Type> {
  return { ...parameter, kind };
}

export function position(name: string): Parameter<number> {
  return ofKind("position", integer(name));
}

export const PATTERN = ofKind("pattern", text("pattern"));
export const REPLACEMENT = ofKind("replacement", text("replacement"));

export function option<Type>(parameter: Parameter<Type>, words?: readonly string[]): Parameter<Type> {
  return { ...parameter, kind: "option", words };
}

/** All remaining arguments, as options in any order. */
export function options(words?: readonly string[]): Parameter<Bytes[]> {
  return rest(option(text("options"), words));
}

export function optional<Type>(parameter: Parameter<Type>): Parameter<Type | undefined> {
  return { ...parameter, presence: "optional" };
}

/** All remaining positional arguments, as a list. */
export function rest<Type>({ received: _, ...parameter }: Parameter<Type>): Parameter<Type[]> {
  return { ...parameter, presence: "rest" };
}

/** The parameter that receives the positional argument at `index`. */
export function parameterAt(parameters: readonly Parameter[], index: number): Parameter | undefined {
  const own = parameters[index];
  return own !== undefined && own.type !== "named" ? own : parameters.find(({ presence }) => presence === "rest");
}

/** Those of a call's positional arguments, as values or as code, whose parameters are of a kind. */
export function argumentsOfKind<Argument>(
  parameters: readonly Parameter[],
  args: readonly Argument[],
  ...kinds: ParameterKind[]
): Argument[] {
  return args.filter((_, index) => kinds.some((kind) => kind === parameterAt(parameters, index)?.kind));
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
