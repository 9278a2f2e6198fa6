import type { ArrayLiteral, Call, Expression, KeyedEntry, Node } from "../syntax/tree.ts";

/** The variables through which a function sees its call, each with its description. */
export const ARGUMENT_VARIABLES: ReadonlyMap<string, string> = new Map([
  ["$args", "All arguments: the positional ones under 1, 2, …, and the named ones under their names."],
  ["$n_args", "The number of positional arguments."],
]);

/** 1 to 9 for `$1` to `$9`. */
export function argumentNumber(name: string): number | undefined {
  return name.length === 2 && name >= "$1" && name <= "$9" ? Number(name[1]) : undefined;
}

/** `$1` to `$9`, `$args` and `$n_args`. */
export function isArgument(name: string): boolean {
  return ARGUMENT_VARIABLES.has(name) || argumentNumber(name) !== undefined;
}

/** Bare `$args`. In parentheses it is an ordinary array, whose subscripts NEdit reads differently. */
export function isArgs(node: Node): boolean {
  return node.kind === "variable" && node.name === "$args";
}

export function positional(args: Call["arguments"]): Expression[] {
  return args.filter((argument) => argument.kind !== "keyed" && argument.kind !== "spread");
}

export function named(args: ArrayLiteral["entries"] | Call["arguments"]): KeyedEntry[] {
  return args.filter((argument) => argument.kind === "keyed");
}

/** Whether a call has named arguments, or a spread that may bring some. */
export function passesNames(call: Call): boolean {
  return call.arguments.some(({ kind }) => kind === "keyed" || kind === "spread");
}
