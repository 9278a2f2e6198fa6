import { isArgs } from "../../analysis/arguments.ts";
import type { Body } from "../../analysis/names.ts";
import { isLogical } from "../../analysis/operators.ts";
import type { Expression, Node, Target } from "../../syntax/tree.ts";
import { childrenOf } from "../../syntax/walk.ts";

// NEdit counts an operation and each of its operands as one instruction apiece. These figures are measured: tests fill
// functions to the brim with each construct, and the editor must take them, and refuse one instruction more.

const PUSH = 2;
const ASSIGN = 2;
const BRANCH = 2;
const SUBSCRIPT = 2;
const CALL = 3;
/** Fetching the array in which an element is assigned, or the old value of that element. */
const FETCH_TARGET = 3;

function sum(nodes: readonly (Node | undefined)[], count: (node: Node) => number = countInstructions): number {
  return nodes.reduce((total, node) => total + (node === undefined ? 0 : count(node)), 0);
}

/** Reaching an element, and storing or deleting it. */
function countElement(target: Expression): number {
  if (target.kind === "index") return countElement(target.array) + sum(target.keys) + SUBSCRIPT;
  return target.kind === "field" ? countElement(target.array) + PUSH + SUBSCRIPT : FETCH_TARGET;
}

function countStore(target: Target, usesOldValue: boolean): number {
  if (target.kind === "variable") return ASSIGN + (usesOldValue ? PUSH + 1 : 0);
  return countElement(target) + (usesOldValue ? FETCH_TARGET + 1 : 0);
}

/** As a statement, a call fetches no result and an increment keeps no copy. */
function countStatement(node: Node): number {
  return countInstructions(node) - (node.kind === "call" || node.kind === "increment" ? 1 : 0);
}

/** Exact for the syntax of NEdit 5.7; for the new syntax, about what it takes once built. */
export function countInstructions(node: Node): number {
  switch (node.kind) {
    case "number":
    case "string":
      return PUSH;
    case "variable":
      return isArgs(node) ? 1 : PUSH;
    case "index":
      return sum(childrenOf(node)) + (isArgs(node.array) ? 0 : SUBSCRIPT);
    case "field":
      return countInstructions(node.array) + PUSH + SUBSCRIPT;
    case "call":
      return sum(node.arguments) + CALL + 1;
    case "unary":
      return countInstructions(node.operand) + 1;
    case "binary":
      return sum(childrenOf(node)) + node.links.length * (isLogical(node.links[0]?.operator) ? 2 + BRANCH : 1);
    case "concatenation":
      return sum(node.parts) + node.parts.length - 1;
    case "increment":
      return countStore(node.target, true) + 1;
    case "assignment":
      return countStore(node.target, node.operator !== "=") + countInstructions(node.value);
    case "delete":
      return countElement(node.target);
    case "if":
      return sum(childrenOf(node)) + (2 * node.branches.length - (node.otherwise ? 0 : 1)) * BRANCH;
    case "while":
      return sum(childrenOf(node)) + 2 * BRANCH;
    case "for":
      return sum([...node.setup, ...node.steps], countStatement) + sum([node.condition, node.body]) + 2 * BRANCH;
    case "doWhile":
    case "conditional":
      return sum(childrenOf(node)) + childrenOf(node).length * BRANCH;
    case "forIn":
    case "forOf":
      return sum([node.array, node.body]) + 6 + BRANCH;
    case "break":
    case "continue":
      return BRANCH;
    case "return":
      return sum([node.value]) + 1;
    case "block":
    case "topLevel":
      return sum(node.statements, countStatement);
    case "array":
      return PUSH + ASSIGN + sum(node.entries, countEntry) + PUSH;
    case "keyed":
      return FETCH_TARGET + sum(childrenOf(node)) + SUBSCRIPT;
    case "program":
    case "definition":
    case "parameter":
    case "spread":
    case "include":
    case "parenthesized":
    case "gap":
    case "invalid":
      return sum(childrenOf(node));
  }
}

/** About what one entry of a literal takes once built. */
function countEntry(entry: Node): number {
  if (entry.kind === "keyed" || entry.kind === "gap") return countInstructions(entry);
  return FETCH_TARGET + PUSH + countInstructions(entry) + SUBSCRIPT;
}

/** The size of a function or top-level block, with the `return` that NEdit adds at its end. */
export function countItem(item: Body): number {
  return countInstructions(item) + 1;
}

/** About what is left of an item if all its literals move out. */
export function countOutsideLiterals(item: Body): number {
  const inLiterals = (node: Node): number =>
    node.kind === "array" ? countInstructions(node) - PUSH : sum(childrenOf(node), inLiterals);
  return countItem(item) - inLiterals(item);
}
