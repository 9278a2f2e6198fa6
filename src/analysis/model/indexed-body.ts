import type {
  ArrayLiteral,
  Call,
  Definition,
  Expression,
  Node,
  Return,
  Target,
  TopLevel,
  Variable,
} from "../../syntax/tree.ts";
import { childrenOf } from "../../syntax/walk.ts";
import { remembered } from "../remembered.ts";

/** A node with the way back to its unit. */
export interface Site<Kind extends Node = Node> {
  readonly node: Kind;
  readonly parent: Site | undefined;
}

export interface CallSite extends Site<Call> {
  readonly unit: Unit;
}

/**
 * "set" is `x = …`; "fill" is `x[k] = …`, which creates the array if need be; "loop" is `for (x in …)`;
 * "update" changes a value that must be there already, as `x += 1`, `x[i][j] = …` and `delete x[k]` do.
 */
export type Role = "read" | "set" | "fill" | "loop" | "update";

export interface Use extends Site<Variable> {
  readonly role: Role;
  readonly unit: Unit;
}

/** A function or a stretch of top-level code: the scope of local variables. */
export interface Unit {
  readonly node: Definition | TopLevel;
  readonly calls: CallSite[];
  readonly literals: ArrayLiteral[];
  readonly returns: Return[];
  /** Every use of every variable, global ones too, by name and in source order. */
  readonly variables: Map<string, Use[]>;
  /** Whether a syntax error may have taken some of its code away. */
  readonly broken: boolean;
}

export const writesAmong = remembered((uses: readonly Use[]): readonly Use[] =>
  uses.filter(({ role }) => role !== "read"),
);

/** The one expression that is ever assigned to a variable in this unit. */
export function soleValue(name: string, unit: Unit): Expression | undefined {
  const writes = writesAmong(unit.variables.get(name) ?? []);
  const assignment = writes.length === 1 && writes[0]?.role === "set" ? writes[0].parent?.node : undefined;
  return assignment?.kind === "assignment" ? assignment.value : undefined;
}

/** Whether a call or an increment stands alone, so that its value is dropped. */
export function isStatement({ node, parent }: Site): boolean {
  const owner = parent?.node;
  return owner?.kind === "block" || owner?.kind === "topLevel" || (owner?.kind === "for" && owner.condition !== node);
}

/** The site of the outermost parentheses around a node, or its own. */
export function withParentheses(site: Site): Site {
  let outer = site;
  while (outer.parent?.node.kind === "parenthesized") outer = outer.parent;
  return outer;
}

function roleOf(variable: Variable, parent: Site | undefined): Role {
  let target: Target = variable;
  let depth = 0;
  let owner = parent;
  while ((owner?.node.kind === "index" || owner?.node.kind === "field") && owner.node.array === target) {
    target = owner.node;
    owner = owner.parent;
    depth++;
  }
  const statement = owner?.node;
  if (statement?.kind === "forIn") return statement.variable === variable ? "loop" : "read";
  if (statement === undefined || !("target" in statement) || statement.target !== target) return "read";
  if (statement.kind !== "assignment" || statement.operator !== "=" || depth > 1) return "update";
  return depth === 0 ? "set" : "fill";
}

export function append<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = lists.get(key);
  if (list === undefined) lists.set(key, [item]);
  else list.push(item);
}

/** Gathers, in one pass, the nodes that the rules ask about. */
export function indexUnit(root: Definition | TopLevel, broken: boolean): Unit {
  const unit: Unit = { node: root, calls: [], literals: [], returns: [], variables: new Map(), broken };
  const visit = (node: Node, parent: Site | undefined): void => {
    if (node.kind === "string" || node.kind === "number") return;
    if (node.kind === "variable") {
      append(unit.variables, node.name, { node, parent, role: roleOf(node, parent), unit });
      return;
    }
    if (node.kind === "call") unit.calls.push({ node, parent, unit });
    if (node.kind === "array") unit.literals.push(node);
    if (node.kind === "return") unit.returns.push(node);
    const site = { node, parent };
    for (const child of childrenOf(node)) visit(child, site);
  };
  visit(root, undefined);
  return unit;
}
