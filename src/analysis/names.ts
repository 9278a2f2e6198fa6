import type {
  Definition,
  Expression,
  Name,
  Node,
  Parameter,
  Program,
  Statement,
  TopLevel,
  Variable,
} from "../syntax/tree.ts";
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

export function parameterNamed(body: Body, name: string): Parameter | undefined {
  return declaredParameters(body).find(({ variable }) => variable.name === name);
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

/** The function that a node itself calls. Whatever collects or changes the names of called functions asks here. */
export function calleeOf(node: Node): Name | undefined {
  if (node.kind === "call") return node.name;
  // biome-ignore format: a table
  node.kind satisfies
    | "program" | "definition" | "parameter" | "topLevel" | "block" | "include" | "invalid"
    | "assignment" | "increment" | "delete" | "if" | "while" | "doWhile" | "for" | "forIn" | "forOf"
    | "break" | "continue" | "return" | "number" | "string" | "array" | "keyed" | "gap" | "spread" | "variable"
    | "index" | "field" | "unary" | "binary" | "concatenation" | "conditional" | "parenthesized";
  return undefined;
}

/** The function that a node defines or calls. */
export function functionNamedBy(node: Node): Name | undefined {
  return node.kind === "definition" ? node.name : calleeOf(node);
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
    const callee = calleeOf(node);
    if (callee !== undefined) called.add(callee.text);
  });
  return { variables, called };
}

/**
 * Which names are locals in the bodies of one file. NEdit decides as it reads: a name that it has seen defined or
 * called by the end of a body is global there, and a function's own name counts only after its body. A parameter is
 * always a local.
 */
export class Locals {
  /** A name is global in the bodies that start at this offset or later. */
  private readonly globalFrom = new Map<string, number>();

  /** Takes the bodies in source order. */
  add(body: Body, called: Iterable<string>): void {
    for (const name of called) this.makeGlobal(name, body.start);
    if (body.kind === "definition") this.makeGlobal(body.name.text, body.end);
  }

  /** `isTaken` says whether the name was global before the file was read. */
  has(body: Body, name: string, isTaken: boolean): boolean {
    if (isBare(name) && !isTaken && body.start < (this.globalFrom.get(name) ?? Infinity)) return true;
    return parameterNamed(body, name) !== undefined;
  }

  private makeGlobal(name: string, offset: number): void {
    if (!this.globalFrom.has(name)) this.globalFrom.set(name, offset);
  }
}

/** The locals of each body. */
export function resolveLocals(
  program: Program,
  names: readonly BareNames[],
  globals: ReadonlySet<string>,
): Map<Body, Set<string>> {
  const locals = new Locals();
  return new Map(
    program.items.map((body, index) => {
      const { variables, called } = names[index] as BareNames;
      locals.add(body, called);
      return [body, new Set([...variables].filter((name) => locals.has(body, name, globals.has(name))))];
    }),
  );
}

/** The variable at which a chain of subscripts starts. */
export function rootOf(node: Expression): Variable | undefined {
  if (node.kind === "index" || node.kind === "field") return rootOf(node.array);
  if (node.kind === "parenthesized") return rootOf(node.inner);
  return node.kind === "variable" ? node : undefined;
}
