import type { Definition, Expression, Program, Target, TopLevel, Variable } from "../syntax/tree.ts";
import { walk } from "../syntax/walk.ts";

/** What is compiled into one JavaScript function. */
export type Body = Definition | TopLevel;

/** The names without `$` in a body. Whether each is a local depends on what was defined or called before. */
export interface BareNames {
  readonly variables: ReadonlySet<string>;
  readonly called: ReadonlySet<string>;
}

export function bareNamesOf(body: Body): BareNames {
  const variables = new Set<string>();
  const called = new Set<string>();
  walk(body, (node) => {
    if (node.kind === "variable" && !node.name.startsWith("$")) variables.add(node.name);
    else if (node.kind === "call") called.add(node.name.text);
  });
  return { variables, called };
}

/**
 * The locals of each body. NEdit decides as it reads a file: a name that it has seen defined or called by the end of
 * a body is global there, and a function's own name counts only after its body.
 */
export function resolveLocals(
  program: Program,
  names: readonly BareNames[],
  globals: ReadonlySet<string>,
): Set<string>[] {
  const known = new Set(globals);
  return program.items.map((body, index) => {
    const { variables, called } = names[index] as BareNames;
    for (const name of called) known.add(name);
    const locals = new Set([...variables].filter((name) => !known.has(name)));
    if (body.kind === "definition") known.add(body.name.text);
    return locals;
  });
}

/** 1 to 9 for `$1` to `$9`. */
export function argumentNumber(name: string): number | undefined {
  return name.length === 2 && name >= "$1" && name <= "$9" ? Number(name[1]) : undefined;
}

export function isArgs(expression: Expression): boolean {
  return expression.kind === "variable" && expression.name === "$args";
}

/** The variable at which a target's subscripts start. */
export function rootOf(target: Target): Variable {
  return target.kind === "variable" ? target : rootOf(target.array as Target);
}
