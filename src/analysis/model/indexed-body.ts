import type { ArrayLiteral, Call, Expression, ForIn, Name, Node, Return, Variable } from "../../syntax/tree.ts";
import { childrenOf } from "../../syntax/walk.ts";
import { type WriteRole, writesOf } from "../control.ts";
import { type Body, calleeOf } from "../names.ts";
import { remembered } from "../remembered.ts";

/** A node with the way back to its body. */
export interface Site<Kind extends Node = Node> {
  readonly node: Kind;
  readonly parent: Site | undefined;
}

export interface CallSite extends Site<Call> {
  readonly body: IndexedBody;
}

export interface Use extends Site<Variable> {
  readonly role: WriteRole | "read";
  readonly body: IndexedBody;
}

/** A function or a stretch of top-level code, with the nodes in it that tools ask about. */
export interface IndexedBody {
  readonly node: Body;
  readonly calls: CallSite[];
  /** Every place that names a function to be called. */
  readonly callees: Name[];
  readonly literals: ArrayLiteral[];
  readonly returns: Return[];
  readonly keyLoops: ForIn[];
  /** Every use of every variable, global ones too, by name and in source order. */
  readonly variables: Map<string, Use[]>;
  /** Whether a syntax error may have taken some of its code away. */
  readonly broken: boolean;
}

/** Whether a use can give its variable a value where it had none. */
export function givesValue({ role }: Use): boolean {
  return role !== "read" && role !== "update";
}

export const writesAmong = remembered((uses: readonly Use[]): readonly Use[] =>
  uses.filter(({ role }) => role !== "read"),
);

/** The one expression that is ever assigned to a variable in this body. */
export function soleValue(name: string, body: IndexedBody): Expression | undefined {
  const writes = writesAmong(body.variables.get(name) ?? []);
  const assignment = writes.length === 1 && writes[0]?.role === "set" ? writes[0].parent?.node : undefined;
  return assignment?.kind === "assignment" ? assignment.value : undefined;
}

/** The site of the outermost parentheses around a node, or its own. */
export function withParentheses(site: Site): Site {
  let outer = site;
  while (outer.parent?.node.kind === "parenthesized") outer = outer.parent;
  return outer;
}

export function append<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = lists.get(key);
  if (list === undefined) lists.set(key, [item]);
  else list.push(item);
}

export function indexBody(root: Body, broken: boolean): IndexedBody {
  const body: IndexedBody = {
    node: root,
    calls: [],
    callees: [],
    literals: [],
    returns: [],
    keyLoops: [],
    variables: new Map(),
    broken,
  };
  const roles = new Map<Variable, WriteRole>();
  const visit = (node: Node, parent: Site | undefined): void => {
    if (node.kind === "string" || node.kind === "number") return;
    if (node.kind === "variable") {
      append(body.variables, node.name, { node, parent, role: roles.get(node) ?? "read", body });
      return;
    }
    for (const { variable, role } of writesOf(node)) roles.set(variable, role);
    const callee = calleeOf(node);
    if (callee !== undefined) body.callees.push(callee);
    if (node.kind === "call") body.calls.push({ node, parent, body });
    if (node.kind === "array") body.literals.push(node);
    if (node.kind === "return") body.returns.push(node);
    if (node.kind === "forIn") body.keyLoops.push(node);
    const site = { node, parent };
    for (const child of childrenOf(node)) visit(child, site);
  };
  visit(root, undefined);
  return body;
}
