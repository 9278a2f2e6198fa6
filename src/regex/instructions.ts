import { lookBehindSpan } from "./analysis.ts";
import { type ByteSet, tableOf } from "./byte-set.ts";
import { type Anchor, contains, isCounted, isExactLiteral, isSingleStep, type Node, type RepeatNode } from "./tree.ts";

export const Op = {
  /** One byte of `table`; with `wide`, a whole character. A mismatch counts as a failure `miss` bytes further on. */
  step: 0,
  /** From `min` to `max` such steps, as many as possible or as few. */
  greedySteps: 1,
  lazySteps: 2,
  anchor: 3,
  /** Goes on at `next`, and if that fails, at `other`. */
  fork: 4,
  openGroup: 5,
  closeGroup: 6,
  reference: 7,
  /** Runs `other` to its `accept`; a look-behind starts from `min` to `max` bytes back. */
  lookAhead: 8,
  lookBehind: 9,
  resetCounter: 10,
  addToCounter: 11,
  /** Goes on at `other` while counter `slot` is below `max`. */
  whileBelow: 12,
  /** Notes in `slot` where a round of a loop starts, and fails if it ends there too. */
  startRound: 13,
  endRound: 14,
  accept: 15,
} as const;

/** One shape for all instructions keeps the backtracker's loop fast. */
export class Instruction {
  next: Instruction = this;
  other: Instruction = this;
  table: Uint8Array | undefined = undefined;
  anchor: Anchor = "lineStart";
  slot = 0;
  miss = 0;
  min = 0;
  max = 0;
  wide = false;
  negated = false;
  ignoreCase = false;

  constructor(
    readonly op: (typeof Op)[keyof typeof Op],
    /** Its place in `InstructionList.instructions`. */
    readonly index: number,
  ) {}
}

/** Stands for an unlimited count, and keeps counts small integers. */
const MANY = 2 ** 30 - 1;

/** A pattern as a graph of instructions for the backtracker. */
export class InstructionList {
  readonly instructions: Instruction[] = [];
  readonly start: Instruction;
  groups = 0;
  counters = 0;
  hasLazySteps = false;
  looksBehind = false;
  private readonly tables = new Map<string, Uint8Array>();

  constructor(tree: Node) {
    this.start = this.compile(tree, this.add(Op.accept, {}));
  }

  private add(op: Instruction["op"], fields: Partial<Instruction>): Instruction {
    const instruction = Object.assign(new Instruction(op, this.instructions.length), fields);
    this.instructions.push(instruction);
    return instruction;
  }

  private table(set: ByteSet): Uint8Array {
    // V8 hashes only the lowest 64 bits of a bigint.
    const key = set.toString(32);
    const table = this.tables.get(key) ?? tableOf(set);
    this.tables.set(key, table);
    return table;
  }

  /** Returns the first instruction of `node`, after which matching goes on at `next`. */
  private compile(node: Node, next: Instruction): Instruction {
    switch (node.kind) {
      case "byte":
      case "character":
        return this.add(Op.step, {
          table: this.table(node.set),
          wide: node.kind === "character",
          miss: node.kind === "byte" && node.literal === "caseBlind" ? 1 : 0,
          next,
        });
      case "anchor":
        return this.add(Op.anchor, { anchor: node.anchor, next });
      case "reference":
        return this.add(Op.reference, { slot: node.group.number, ignoreCase: node.ignoreCase, next });
      case "sequence":
        return this.sequence(node.items, next);
      case "choice":
        return node.items
          .map((item) => this.compile(item, next))
          .reduceRight((other, first) => this.add(Op.fork, { next: first, other }));
      case "group": {
        const slot = node.number;
        if (slot === 0) return this.compile(node.body, next);
        this.groups = Math.max(this.groups, slot);
        return this.add(Op.openGroup, { slot, next: this.compile(node.body, this.add(Op.closeGroup, { slot, next })) });
      }
      case "look": {
        const other = this.compile(node.body, this.add(Op.accept, {}));
        if (!node.behind) return this.add(Op.lookAhead, { negated: node.negated, other, next });
        this.looksBehind = true;
        return this.add(Op.lookBehind, { negated: node.negated, ...lookBehindSpan(node.body), other, next });
      }
      case "repeat": {
        const { body, min, max, lazy } = node;
        if (!isSingleStep(body)) return this.loop(node, next);
        this.hasLazySteps ||= lazy;
        const steps = { table: this.table(body.set), wide: body.kind === "character", min, max: Math.min(max, MANY) };
        return this.add(lazy ? Op.lazySteps : Op.greedySteps, { ...steps, next });
      }
    }
  }

  private sequence(items: readonly Node[], next: Instruction): Instruction {
    const starts: Instruction[] = [];
    for (let index = items.length - 1; index >= 0; index--)
      starts.push(this.compile(items[index] as Node, starts.at(-1) ?? next));
    starts.reverse().forEach((start, index) => {
      if (isExactLiteral(items[index]) && isExactLiteral(items[index - 1]))
        start.miss = (starts[index - 1] as Instruction).miss - 1;
    });
    return starts[0] ?? next;
  }

  private loop(node: RepeatNode, next: Instruction): Instruction {
    const { min, max, lazy } = node;
    const optionalRound = this.add(Op.fork, { next, other: next });
    const below = (limit: number, other: Instruction, otherwise: Instruction): Instruction =>
      this.add(Op.whileBelow, { slot, max: limit, other, next: otherwise });
    const slot = this.counters++;
    const counted = isCounted(node);
    const afterMinimum = max === Infinity ? optionalRound : counted ? below(max, optionalRound, next) : next;
    const requiredRound = counted ? below(min, afterMinimum, afterMinimum) : undefined;
    const round = this.round(
      node.body,
      requiredRound ? this.add(Op.addToCounter, { slot, next: requiredRound }) : afterMinimum,
    );
    if (requiredRound) requiredRound.other = round;
    optionalRound[lazy ? "other" : "next"] = round;
    const first = min === 0 ? optionalRound : round;
    return counted ? this.add(Op.resetCounter, { slot, next: first }) : first;
  }

  /** Only a back-reference can make a round empty: backtracking leaves its group's ends as they last were. */
  private round(body: Node, next: Instruction): Instruction {
    if (!contains(body, "reference")) return this.compile(body, next);
    const slot = this.counters++;
    return this.add(Op.startRound, { slot, next: this.compile(body, this.add(Op.endRound, { slot, next })) });
  }
}
