import { argumentNumber, isArgs } from "../../../analysis/arguments.ts";
import { effectsOf } from "../../../analysis/effects.ts";
import { mergesArrays } from "../../../analysis/operators.ts";
import type { Routines } from "../../../analysis/routines.ts";
import type { Expression, Node } from "../../../syntax/tree.ts";
import { childrenOf } from "../../../syntax/walk.ts";

/**
 * An operand that is an array stays that very array until it is used: it shows what a call stores in it meanwhile, and
 * ignores an assignment to its variable. No variable can hold it so, because assigning copies. This finds the rare
 * expressions where that can show, which must then be built without statements ahead of them.
 */
export class References {
  private written: ReadonlySet<string> | undefined;

  constructor(
    /** A statement, or an expression in the head of one. */
    private readonly statement: Node,
    private readonly givesValue: boolean,
    private readonly routines: Routines,
  ) {}

  isStatement(node: Node): boolean {
    return node === this.statement && !this.givesValue;
  }

  /** Whether `node` may be a global's array that changes during the statement, so that a copy would differ from it. */
  mayChange(node: Expression, isInner = false): boolean {
    switch (node.kind) {
      case "variable":
        if (isArgs(node) || argumentNumber(node.name) !== undefined) return this.altersAnyArray();
        return this.writes().has(`${node.name}[][]`) || (!isInner && this.writes().has(`${node.name}[]`));
      case "parenthesized":
        return this.mayChange(node.inner, isInner);
      case "index":
      case "field":
        return (node.kind === "field" || node.keys.length > 0) && this.mayChange(node.array, true);
      case "binary":
        // A merged array shares the arrays inside its operands.
        return mergesArrays(node) && childrenOf(node).some((operand) => this.mayChange(operand as Expression, true));
      case "call":
        return this.routines.mayReturnShared(node.name.text) && this.altersAnyArray();
      default:
        node.kind satisfies
          | "number"
          | "string"
          | "array"
          | "increment"
          | "unary"
          | "concatenation"
          | "conditional"
          | "invalid";
        return false;
    }
  }

  private altersAnyArray(): boolean {
    return [...this.writes()].some((name) => name.endsWith("[]"));
  }

  private writes(): ReadonlySet<string> {
    const facts = { routines: this.routines, assigned: new Set<string>() };
    this.written ??= effectsOf(this.statement, facts).writes;
    return this.written;
  }
}
