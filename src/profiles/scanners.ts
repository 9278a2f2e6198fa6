// Matchers with the editors' faults, to hold a search against.
import { Backtracker, ENTRY } from "../regex/backtracker.ts";
import { type Instruction, Op } from "../regex/instructions.ts";
import type { Node } from "../regex/tree.ts";

/** The editors recurse for each choice, repeat and end of a group that is still open, and give up at this depth. */
export const DEEPEST_MATCH = 9995;

/** A matcher that reads each part of a pattern as `read` says. */
export function misreading(read: (node: Node) => Node): (tree: Node, delimiters: bigint) => Backtracker {
  const rewrite = (node: Node): Node =>
    read(
      "items" in node
        ? { ...node, items: node.items.map(rewrite) }
        : "body" in node
          ? { ...node, body: rewrite(node.body) }
          : node,
    );
  return (tree, delimiters) => new Backtracker(rewrite(tree), delimiters);
}

/** Its back-references see what earlier attempts left. */
export class Unforgetting extends Backtracker {
  private hasStarted = false;

  protected override forgetGroups(): void {
    const left = this.passed.slice();
    super.forgetGroups();
    if (this.hasStarted) this.passed.set(left);
    this.hasStarted = true;
  }
}

export class TooDeep {}

/** Throws `TooDeep` where the editors give up. */
export class DepthGauge extends Backtracker {
  private readonly depths: number[] = [];
  /** A choice is a chain of forks here, and one level there. */
  private readonly laterForks = new Set(
    this.compiled.instructions
      .filter(({ op, other, index }) => op === Op.fork && other.op === Op.fork && other.index === index - 1)
      .map(({ other }) => other),
  );

  constructor(tree: Node, delimiters: bigint) {
    super(tree, delimiters);
    // That keeps a fork on the stack while its second way is tried.
    this.compiled.hasLazySteps = true;
  }

  protected override push(instruction: Instruction, position: number, extra: number): void {
    const entry = this.top / ENTRY;
    const depth = (this.depths[entry - 1] ?? 0) + (this.laterForks.has(instruction) ? 0 : 1);
    if (depth > DEEPEST_MATCH) throw new TooDeep();
    this.depths[entry] = depth;
    super.push(instruction, position, extra);
  }
}
