import type { Node } from "../../syntax/tree.ts";
import { childrenOf } from "../../syntax/walk.ts";
import { effectsOf } from "./effects.ts";
import { mergesArrays } from "./keys.ts";
import type { Routines } from "./routines.ts";

/**
 * An operand that is an array stays that very array until it is used: it shows what a call stores in it meanwhile, and
 * ignores an assignment to its variable. No variable can hold it so, because assigning copies. This finds the rare
 * expressions where that can show, which must then be built without statements ahead of them.
 */
export class References {
  /** The expressions and assignments that earlier attempts found. */
  readonly unhoisted = new Set<Node>();
  private statement: Node | undefined;
  private givesValue = false;
  private written: ReadonlySet<string> | undefined;

  constructor(private readonly routines: Routines) {}

  /** Starts on a statement, or on an expression in the head of one. */
  enter(statement: Node, givesValue: boolean): void {
    this.statement = statement;
    this.givesValue = givesValue;
    this.written = undefined;
  }

  isStatement(node: Node): boolean {
    return node === this.statement && !this.givesValue;
  }

  /** Whether `node` may be a global's array that changes during the statement, so that a copy would differ from it. */
  mayChange(node: Node, isInner = false): boolean {
    switch (node.kind) {
      case "variable":
        if (/^\$([1-9]|args)$/.test(node.name)) return this.altersAnyArray();
        return this.writes().has(`${node.name}[][]`) || (!isInner && this.writes().has(`${node.name}[]`));
      case "parenthesized":
        return this.mayChange(node.inner, isInner);
      case "index":
      case "field":
        return (node.kind === "field" || node.keys.length > 0) && this.mayChange(node.array, true);
      case "binary":
        // A merged array shares the arrays inside its operands.
        return mergesArrays(node) && childrenOf(node).some((operand) => this.mayChange(operand, true));
      case "call":
        return this.routines.mayReturnShared(node.name.text) && this.altersAnyArray();
      default:
        return false;
    }
  }

  private altersAnyArray(): boolean {
    return [...this.writes()].some((name) => name.endsWith("[]"));
  }

  private writes(): ReadonlySet<string> {
    const facts = { routines: this.routines, assigned: new Set<string>() };
    this.written ??= this.statement === undefined ? new Set() : effectsOf(this.statement, facts).writes;
    return this.written;
  }
}
