import { builtins } from "../../builtins/table.ts";
import type { Expression, Node } from "../../syntax/tree.ts";
import { childrenOf, walk } from "../../syntax/walk.ts";
import { numericValue } from "../../text/numeric.ts";
import { type Routines, rootOf } from "./routines.ts";

/** Whether a subscript is numeric, is a name, or shows only at run time which of them it is. */
export type KeyKind = "numeric" | "name" | "either";

/** The value of a constant that is numeric. */
export function constantNumber(node: Expression): number | undefined {
  if (node.kind === "number") return node.value;
  if (node.kind === "string") return numericValue(node.value);
  if (node.kind === "parenthesized") return constantNumber(node.inner);
  const negated = node.kind === "unary" && node.operator === "-" ? constantNumber(node.operand) : undefined;
  return negated === undefined ? undefined : -negated | 0;
}

/** Whether this is a chain of operators that give an array if their operands are arrays. */
export function mergesArrays(node: Node): boolean {
  return node.kind === "binary" && /^[-+&|]$/.test(node.links[0]?.operator ?? "");
}

function isName(node: Expression): boolean {
  if (node.kind === "string") return numericValue(node.value) === undefined;
  if (node.kind === "parenthesized") return isName(node.inner);
  return node.kind === "concatenation" && node.parts.some(isName);
}

/** Tells the kinds of key apart within one function or top-level block. */
export class Keys {
  /** The locals that never hold anything but a number. */
  private readonly counters = new Set<string>();

  constructor(
    item: Node,
    private readonly routines: Routines,
  ) {
    const sources: [local: string, value: Expression | undefined][] = [];
    walk(item, (node) => {
      if (node.kind === "variable" && !node.name.startsWith("$")) this.counters.add(node.name);
      if (node.kind === "forIn") sources.push([node.variable.name, undefined]);
      if (node.kind === "assignment" && node.operator === "=")
        sources.push([rootOf(node.target)?.name ?? "", node.target.kind === "variable" ? node.value : undefined]);
    });
    for (let size = -1; size !== this.counters.size; ) {
      size = this.counters.size;
      for (const [local, value] of sources)
        if (value === undefined || !this.isNumeric(value)) this.counters.delete(local);
    }
  }

  kindOf(keys: readonly Expression[]): KeyKind {
    const [key] = keys;
    if (key === undefined || keys.length > 1 || isName(key)) return "name";
    return this.isNumeric(key) ? "numeric" : "either";
  }

  /** Whether `node` is numeric, if it has a value at all. */
  isNumeric(node: Node): boolean {
    switch (node.kind) {
      case "number":
      case "unary":
      case "increment":
        return true;
      case "string":
        return numericValue(node.value) !== undefined;
      case "parenthesized":
        return this.isNumeric(node.inner);
      case "index":
        return node.keys.length === 0;
      case "variable":
        return node.name === "$n_args" || this.counters.has(node.name) || this.givesInteger(node.name, "variable");
      case "call":
        return this.givesInteger(node.name.text, "function");
      case "binary":
        // Four operators also work on arrays, but only if every operand is one.
        return !mergesArrays(node) || childrenOf(node).some((part) => this.isNumeric(part));
      default:
        return false;
    }
  }

  private givesInteger(name: string, kind: "variable" | "function"): boolean {
    const builtin = builtins.get(name);
    return builtin?.kind === kind && builtin.returns === "integer" && !this.routines.isDefined(name);
  }
}
