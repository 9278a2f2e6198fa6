// A parameter and the value of a `for … of` are copies. NEdit-ng never copies an array, so there they are borrowed.

import type { ForOf, Node, Parameter, Statement, Variable } from "../syntax/tree.ts";
import { childrenOf, walk } from "../syntax/walk.ts";
import { alwaysRuns, isJump, writesOf } from "./control.ts";
import { type Body, declaredParameters, isBare, statementsOf } from "./names.ts";
import type { Routines } from "./routines.ts";
import { Writes } from "./writes.ts";

export interface Borrowing {
  readonly variable: Variable;
  /** Whether the code after the binding fails unless the value is an array. No macro can ask that at run time. */
  readonly isArray: boolean;
  /** The statements that change its elements, each with its number of subscripts. */
  readonly writes: ReadonlyMap<Node, number>;
  /** Whether the code may change the array through the lender. */
  readonly isExposed: boolean;
  /** Whether it could show that the array is the lender's own. */
  readonly shows: boolean;
}

/** The operand that a node takes as an array, and fails without. */
export function arrayUsedBy(node: Node): Node | undefined {
  if (node.kind === "binary") return node.links[0]?.operator === "in" ? node.links[0].operand : undefined;
  const { kind } = node;
  return kind === "index" || kind === "field" || kind === "forIn" || kind === "forOf" || kind === "spread"
    ? node.array
    : undefined;
}

// biome-ignore format: a table
const REPEATABLE: readonly Node["kind"][] = [
  "number", "string", "variable", "index", "field", "unary", "binary", "concatenation", "parenthesized",
];

/** Whether a key gives the same, and does no harm, if it is evaluated twice. */
export function isRepeatable(key: Node): boolean {
  return REPEATABLE.includes(key.kind) && childrenOf(key).every(isRepeatable);
}

function isVariable(node: Node | undefined, name: string): boolean {
  return node?.kind === "variable" && node.name === name;
}

/** What surely happens to a variable first: it is used as an array, or it may get another value or be left behind. */
function fateOf(name: string, nodes: readonly Node[], parent?: Node): "array" | "open" | undefined {
  for (const node of nodes) {
    const fate = isVariable(arrayUsedBy(node), name) ? "array" : fateOf(name, childrenOf(node), node);
    if (fate === "array" && (parent === undefined || alwaysRuns(node, parent))) return fate;
    const isReplaced = writesOf(node).some(({ variable, depth }) => variable.name === name && depth === 0);
    if (fate === "open" || (fate === undefined && (isReplaced || isJump(node)))) return "open";
  }
  return undefined;
}

/** `lenderDepth` is the number of subscripts with which a write to the lender's variable could reach the array. */
function borrowingOf(
  variable: Variable,
  scope: readonly Statement[],
  lenderDepth: number,
  routines: Routines,
): Borrowing {
  const writes = new Map<Node, number>();
  let isExposed = false;
  let shows = false;
  for (const statement of scope)
    walk(statement, (node, parent) => {
      for (const { variable: written, depth } of writesOf(node))
        if (written.name === variable.name && depth > 0) writes.set(node, depth);
        else isExposed ||= depth >= lenderDepth && (lenderDepth > 1 || !isBare(written.name));
      const called = node.kind === "call" ? routines.accessOf(node.name.text).writes : Writes.NONE;
      isExposed ||= called.isUnseen || called.changes(undefined, lenderDepth);
      if (isVariable(node, variable.name) && parent !== undefined)
        shows ||= arrayUsedBy(parent) !== node && (parent.kind !== "call" || routines.runsMacros(parent.name.text));
    });
  return {
    variable,
    isArray: fateOf(variable.name, scope) === "array",
    writes,
    isExposed,
    shows: shows || isExposed || writes.size > 0,
  };
}

/** What each parameter and each `for … of` of a body borrows, outer ones first. */
export function findBorrowings(body: Body, routines: Routines): Map<Parameter | ForOf, Borrowing> {
  const found = new Map<Parameter | ForOf, Borrowing>();
  for (const parameter of declaredParameters(body))
    found.set(parameter, borrowingOf(parameter.variable, statementsOf(body), 1, routines));
  walk(body, (node) => {
    if (node.kind === "forOf") found.set(node, borrowingOf(node.value, node.body.statements, 2, routines));
  });
  return found;
}
