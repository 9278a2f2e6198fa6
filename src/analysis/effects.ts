import { builtins } from "../builtins/table.ts";
import type { Node } from "../syntax/tree.ts";
import { childrenOf } from "../syntax/walk.ts";
import { ARGUMENT_VARIABLES } from "./arguments.ts";
import { constantNumber } from "./constants.ts";
import { isBare } from "./names.ts";
import type { Access, Routines } from "./routines.ts";
import { Writes } from "./writes.ts";

/** What running some code may do. It decides whether that code can change places with other code. */
export interface Effects extends Access {
  readonly fails: boolean;
  /** Does something that outlasts the function: a call, or a change to a global. */
  readonly acts: boolean;
  /** Reads something that a call could change. */
  readonly observes: boolean;
}

const NOTHING: ReadonlySet<string> = new Set();

export const NO_EFFECTS: Effects = { fails: false, acts: false, observes: false, reads: NOTHING, writes: Writes.NONE };
export const FAILS: Effects = { ...NO_EFFECTS, fails: true };
export const ACTS: Effects = { ...FAILS, acts: true, observes: true };

function union(left: ReadonlySet<string>, right: ReadonlySet<string>): ReadonlySet<string> {
  if (left.size < right.size) return union(right, left);
  return [...right].every((name) => left.has(name)) ? left : new Set([...left, ...right]);
}

export function combine(left: Effects, right: Effects): Effects {
  if (left === NO_EFFECTS || right === NO_EFFECTS) return left === NO_EFFECTS ? right : left;
  return {
    fails: left.fails || right.fails,
    acts: left.acts || right.acts,
    observes: left.observes || right.observes,
    reads: union(left.reads, right.reads),
    writes: Writes.union([left.writes, right.writes]),
  };
}

/** Code without any effect may run at any time, and once instead of often. */
export function isConstant({ fails, acts, observes, reads, writes }: Effects): boolean {
  return !fails && !acts && !observes && reads.size === 0 && writes.isEmpty;
}

function disturbs(one: Effects, other: Effects): boolean {
  if (one.acts && (other.fails || other.observes)) return true;
  return !one.writes.isEmpty && [...other.reads].some((name) => one.writes.changes(name, 0, 0));
}

/** Whether the order of two pieces of code can show. If both only fail, it does not matter which does so first. */
export function interferes(left: Effects, right: Effects): boolean {
  return disturbs(left, right) || disturbs(right, left);
}

/** What the effects of code depend on. */
export interface Facts {
  readonly routines: Routines;
  /** The variables that are surely set, so that reading them cannot fail. */
  readonly assigned: ReadonlySet<string>;
}

function effectsOfRead(name: string, { assigned }: Facts): Effects {
  if (name === "$empty_array" || name === "$sub_sep") return NO_EFFECTS;
  const alwaysSet = ARGUMENT_VARIABLES.has(name) || builtins.get(name)?.kind === "variable";
  // An argument counts as shared too, because it may be the very array that a global holds.
  const observes = !isBare(name) && name !== "$n_args";
  return { ...NO_EFFECTS, fails: !alwaysSet && !assigned.has(name), observes, reads: new Set([name]) };
}

/** The effects of a node apart from those of its operands. */
export function ownEffects(node: Node, facts: Facts): Effects {
  switch (node.kind) {
    case "number":
    case "string":
    case "parenthesized":
    case "array":
    case "gap":
      return NO_EFFECTS;
    case "variable":
      return effectsOfRead(node.name, facts);
    case "unary":
      return constantNumber(node) === undefined ? FAILS : NO_EFFECTS;
    case "keyed":
      return node.keys.every((key) => key.kind === "string" || constantNumber(key) !== undefined) ? NO_EFFECTS : FAILS;
    case "increment": {
      const name = node.target.kind === "variable" ? node.target.name : "";
      return { ...(isBare(name) ? FAILS : ACTS), writes: Writes.of(name) };
    }
    case "call":
      return { ...ACTS, ...facts.routines.accessOf(node.name.text) };
    default:
      // biome-ignore format: a table
      node.kind satisfies
        | "program" | "definition" | "topLevel" | "block" | "assignment" | "delete" | "if" | "while" | "for" | "forIn"
        | "break" | "continue" | "return" | "invalid" | "index" | "field" | "binary" | "concatenation"
        | "parameter" | "doWhile" | "forOf" | "include" | "spread" | "conditional";
      return FAILS;
  }
}

export function effectsOf(node: Node, facts: Facts): Effects {
  return childrenOf(node).reduce(
    (effects, child) => combine(effects, effectsOf(child, facts)),
    ownEffects(node, facts),
  );
}
