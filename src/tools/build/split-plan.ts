import type { Node } from "../../syntax/tree.ts";
import { childrenOf } from "../../syntax/walk.ts";
import { countEntry, countInstructions } from "./instructions.ts";

/** About what calling a part takes. */
const PART_CALL = 12;
/** The most parts that one literal calls itself. A larger one has parts of parts. */
export const FAN_OUT = 32;

/** Which literals of a function move into functions of their own. Sizes are estimates, in instructions. */
export class SplitPlan {
  readonly split = new Set<Node>();
  /** What stays in the function. */
  readonly size: number;
  /** How much smaller a node gets because literals in it move out. */
  private readonly savings = new Map<Node, number>();

  constructor(
    item: Node,
    /** A literal larger than this moves out. */
    private readonly threshold: number,
    /** The most that one part should hold. */
    readonly capacity: number,
  ) {
    this.size = countInstructions(item) - (threshold < Infinity ? this.choose(item) : 0);
  }

  sizeOfEntry(entry: Node): number {
    return countEntry(entry) - (this.savings.get(entry) ?? 0);
  }

  /** From the inside out, so that a deep literal is cut every so many levels, not at each. */
  private choose(node: Node): number {
    let saved = childrenOf(node).reduce((total, child) => total + this.choose(child), 0);
    const size = node.kind === "array" ? countInstructions(node) - saved : 0;
    if (size > this.threshold) {
      this.split.add(node);
      saved += size - PART_CALL * Math.min(FAN_OUT, Math.ceil(size / this.capacity));
    }
    if (saved !== 0) this.savings.set(node, saved);
    return saved;
  }
}
