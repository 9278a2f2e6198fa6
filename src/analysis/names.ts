import type { Definition, Expression, Parameter, Program, Statement, TopLevel, Variable } from "../syntax/tree.ts";
import { walk } from "../syntax/walk.ts";
import { isArgument } from "./arguments.ts";

/** A function or a stretch of top-level code. Each has its own locals. */
export type Body = Definition | TopLevel;

export function statementsOf(body: Body): readonly Statement[] {
  return body.kind === "definition" ? body.body.statements : body.statements;
}

export function declaredParameters(body: Body): readonly Parameter[] {
  return (body.kind === "definition" && body.parameters?.entries) || [];
}

/** A name without `$`: a local, unless it belongs to a function. One with `$` is an argument or a global. */
export function isBare(name: string): boolean {
  return !name.startsWith("$");
}

/** A name with `$` that all bodies share, whether built in or not. */
export function isGlobal(name: string): boolean {
  return !isBare(name) && !isArgument(name);
}

/** Whether `.name` can spell this key. Locals and functions have such names too. */
export function isFieldName(name: string): boolean {
  return /^[A-Za-z]\w*$/.test(name);
}

/** The names without `$` in a body. Whether each is a local depends on what was defined or called before. */
export interface BareNames {
  readonly variables: ReadonlySet<string>;
  readonly called: ReadonlySet<string>;
}

export function bareNamesOf(body: Body): BareNames {
  const variables = new Set<string>();
  const called = new Set<string>();
  walk(body, (node) => {
    if (node.kind === "variable" && isBare(node.name)) variables.add(node.name);
    else if (node.kind === "call") called.add(node.name.text);
  });
  return { variables, called };
}

/**
 * The locals of each body. NEdit decides as it reads a file: a name that it has seen defined or called by the end of
 * a body is global there, and a function's own name counts only after its body. A parameter is always a local.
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
    for (const { variable } of declaredParameters(body)) locals.add(variable.name);
    if (body.kind === "definition") known.add(body.name.text);
    return locals;
  });
}

/** The variable at which a chain of subscripts starts. */
export function rootOf(node: Expression): Variable | undefined {
  if (node.kind === "index" || node.kind === "field") return rootOf(node.array);
  if (node.kind === "parenthesized") return rootOf(node.inner);
  return node.kind === "variable" ? node : undefined;
}
