// Makers of plain code, for what has no counterpart in the source.
import { scanString } from "../../../syntax/string-literal.ts";
import type { AssignmentOperator, BinaryOperator, Variable } from "../../../syntax/tree.ts";
import type { Bytes } from "../../../text/bytes.ts";
import { type Helper, PART_PREFIX, TEMPORARY_PREFIX } from "../convention.ts";
import {
  NOWHERE,
  type Part,
  type Plain,
  type PlainCall,
  type PlainIncrement,
  type PlainIndex,
  type PlainSimple,
  type PlainStatement,
  type PlainTarget,
} from "./tree.ts";

export function variable(name: string): Variable {
  return { kind: "variable", name, ...NOWHERE };
}

export const EMPTY_ARRAY = variable("$empty_array");

export function temporary(count: number): Variable {
  return variable(`${TEMPORARY_PREFIX}${count}`);
}

/** The positional argument at `position`, from 1. */
export function parameter(position: number): Plain {
  return position > 9 ? index(variable("$args"), number(position)) : variable(`$${position}`);
}

export function number(value: number): Plain {
  // NEdit-ng reads 2147483648 as 0.
  if (value === -2147483648) return parenthesized(binary(number(value + 1), "-", number(1)));
  if (value < 0) return { kind: "unary", operator: "-", operand: number(-value), ...NOWHERE };
  return { kind: "number", value, ...NOWHERE };
}

/** `spelled` is what stands between the quotes. */
export function string(spelled: Bytes): Plain {
  const spelling = `"${spelled}"`;
  return { kind: "string", value: scanString(spelling, 0).value, spelling, ...NOWHERE };
}

export function index(array: Plain, ...keys: readonly Plain[]): PlainIndex {
  return { kind: "index", array, keys, ...NOWHERE };
}

export function call(name: string, args: readonly Plain[]): PlainCall {
  return { kind: "call", name: { text: name, ...NOWHERE }, arguments: args, ...NOWHERE };
}

export function helperCall(helper: Helper, args: readonly Plain[]): PlainCall {
  return call(helper, args);
}

/** The positional arguments as an array, with the same keys in every editor. */
export const POSITIONAL = helperCall("nmac_positional", [variable("$args")]);

export function partCall(part: Part, args: readonly Plain[]): PlainCall {
  return { ...call(PART_PREFIX, args), part };
}

export function binary(first: Plain, operator: BinaryOperator, ...rest: readonly Plain[]): Plain {
  if (rest.length === 0) return first;
  return { kind: "binary", first, links: rest.map((operand) => ({ operator, operand, ...NOWHERE })), ...NOWHERE };
}

export function concatenation(parts: readonly Plain[]): Plain {
  return { kind: "concatenation", parts, ...NOWHERE };
}

export function isWord({ kind }: Plain): boolean {
  return kind === "variable" || kind === "number";
}

export function parenthesized(inner: Plain): Plain {
  return { kind: "parenthesized", inner, ...NOWHERE };
}

/** The expression in a form that any operator can take. */
export function asOperand(value: Plain): Plain {
  const isPrimary = isWord(value) || value.kind === "call" || value.kind === "index" || value.kind === "parenthesized";
  return isPrimary ? value : parenthesized(value);
}

export function not(value: Plain): Plain {
  return { kind: "unary", operator: "!", operand: asOperand(value), ...NOWHERE };
}

export function increment(target: PlainTarget): PlainIncrement {
  return { kind: "increment", target, operator: "++", prefix: false, ...NOWHERE };
}

export function assign(target: PlainTarget, value: Plain, operator: AssignmentOperator = "="): PlainSimple {
  return { kind: "assignment", target, operator, value, ...NOWHERE };
}

export function returning(value: Plain): PlainStatement {
  return { kind: "return", value, ...NOWHERE };
}

export function ifThen(
  condition: Plain,
  statements: readonly PlainStatement[],
  otherwise?: readonly PlainStatement[],
): PlainStatement {
  return {
    kind: "if",
    branches: [{ condition, body: { statements } }],
    otherwise: otherwise && { statements: otherwise },
  };
}

export function breakUnless(condition: Plain): PlainStatement {
  return ifThen(not(condition), [{ kind: "break", ...NOWHERE }]);
}

export function forIn(key: Variable, array: Plain, statements: readonly PlainStatement[]): PlainStatement {
  return { kind: "forIn", variable: key, array, body: { statements } };
}

/** A comment, by default at the end of the line before it. */
export function remark(text: Bytes, isBeside = true): PlainStatement {
  return { kind: "comment", comment: { text: `# ${text}`, ...NOWHERE }, isBeside };
}
