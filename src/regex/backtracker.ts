import type { Bytes } from "../text/bytes.ts";
import { lowerByte } from "../text/case.ts";
import { characterLength, characterStart } from "../text/utf8.ts";
import { firstBytes, reachOf } from "./analysis.ts";
import { ALL_BYTES, type ByteSet, tableOf } from "./byte-set.ts";
import { type Instruction, InstructionList, Op } from "./instructions.ts";
import type { Captures, Scanner } from "./scanner.ts";
import { type Anchor, type Node, widthOf } from "./tree.ts";

const NEWLINE = 0x0a;
const FAILED = -1;
const UNSET = -1;
const TRIED_BOTH = 1;

/** Each entry of the stack is an instruction's index, a position and a number whose meaning depends on the instruction. */
export const ENTRY = 3;
const SMALL_STACK = ENTRY * 2 ** 8;
const MAX_ENTRIES = 2 ** 24;
/** One stack serves all patterns, as only one runs at a time. */
let stack = new Int32Array(0);

function growStack(): void {
  if (stack.length >= ENTRY * MAX_ENTRIES)
    throw new RangeError("regular expression too complex: one match repeats a group millions of times");
  const larger = new Int32Array(Math.max(SMALL_STACK, 2 * stack.length));
  larger.set(stack);
  stack = larger;
}

function characterEnd(text: Bytes, at: number): number {
  const start = characterStart(text, at);
  return start + characterLength(text, start);
}

/**
 * Matches step by step as NEdit does, for the patterns on which a native RegExp would differ. Like NEdit, it does not
 * undo three things when it backtracks: the counter of a group, what a back-reference sees, and what a look captured.
 * And a lazy repeat decides whether to take one more byte by the byte at which the rest of the pattern failed.
 */
export class Backtracker implements Scanner {
  end = 0;
  readonly behind: number;
  protected readonly compiled: InstructionList;
  private readonly delimiters: Uint8Array;
  private readonly canBeEmpty: boolean;
  private readonly firstBytes: Uint8Array;
  private readonly counters: Int32Array;
  /** The start and end of each group: as last passed, and on the way that succeeded. */
  protected readonly passed: Int32Array;
  private readonly captured: Int32Array;
  protected top = 0;
  private failedAt = 0;
  /** No look-behind starts before `floor`; none that matched in this attempt started before `earliest`. */
  private floor = 0;
  private earliest = 0;
  private reachedEnd = false;
  /** Only there do anchors take the limit for the end of the text. */
  private isLookingBehind = false;

  constructor(tree: Node, delimiters: ByteSet) {
    this.compiled = new InstructionList(tree);
    this.behind = reachOf(tree).behind;
    this.delimiters = tableOf(delimiters);
    this.canBeEmpty = widthOf(tree).min === 0;
    this.firstBytes = tableOf(this.canBeEmpty ? ALL_BYTES : firstBytes(tree));
    this.counters = new Int32Array(this.compiled.counters);
    this.passed = new Int32Array(2 * this.compiled.groups + 2);
    this.captured = new Int32Array(this.passed.length);
  }

  forward(text: Bytes, from: number, open: boolean): number {
    for (let start = from; start <= text.length; start++) if (this.attempt(text, start, open)) return start;
    return -1;
  }

  backward(text: Bytes, from: number, open: boolean): number {
    for (let start = from; start >= 0; start--) if (this.attempt(text, start, open)) return start;
    return -1;
  }

  /** The start and end of a match at `start` that ends by `limit`, and then of each group, or -1. */
  matchAt(text: Bytes, start: number, limit: number): Int32Array | undefined {
    return this.attempt(text, start, false, limit)
      ? Int32Array.of(start, this.end, ...this.captured.subarray(2))
      : undefined;
  }

  captures(text: Bytes, start: number): Captures {
    if (this.compiled.looksBehind) {
      // NEdit matches again for the captures, without the text before the earliest look-behind that matched.
      this.floor = this.earliest;
      this.attempt(text, start, false);
    }
    const captures: (Bytes | undefined)[] = [text.slice(start, this.end)];
    for (let slot = 2; slot < this.captured.length; slot += 2)
      captures.push(
        this.captured[slot] === UNSET ? undefined : text.slice(this.captured[slot], this.captured[slot + 1]),
      );
    return captures;
  }

  private attempt(text: Bytes, start: number, open: boolean, limit = text.length): boolean {
    if (start < text.length && this.firstBytes[text.charCodeAt(start)] === 0) return false;
    this.forgetGroups();
    this.top = 0;
    this.earliest = start;
    this.reachedEnd = this.isLookingBehind = false;
    const end = this.run(this.compiled.start, text, start, limit);
    if (stack.length > SMALL_STACK * 2 ** 10) stack = new Int32Array(0);
    this.floor = 0;
    this.end = open && this.reachedEnd ? text.length : end;
    return this.end !== FAILED;
  }

  protected forgetGroups(): void {
    for (let slot = 2; slot < this.passed.length; slot++) this.passed[slot] = this.captured[slot] = UNSET;
  }

  protected push(instruction: Instruction, position: number, extra: number): void {
    if (this.top === stack.length) growStack();
    stack[this.top++] = instruction.index;
    stack[this.top++] = position;
    stack[this.top++] = extra;
  }

  /** Returns where the first way to an `accept` ends. The text seems to end at `limit`. */
  private run(first: Instruction, text: Bytes, start: number, limit: number): number {
    const { counters, passed } = this;
    const base = this.top;
    let at = start;
    for (let instruction = first; ; ) {
      let { next } = instruction;
      if (at === text.length) this.reachedEnd = true;
      this.failedAt = at;
      switch (instruction.op) {
        case Op.step:
          at = this.step(instruction, text, at, limit);
          break;
        case Op.greedySteps:
        case Op.lazySteps:
          at = this.steps(instruction, text, at, limit);
          break;
        case Op.anchor:
          if (!this.holds(instruction.anchor, text, at, this.isLookingBehind ? limit : text.length)) at = FAILED;
          break;
        case Op.fork:
          this.push(instruction, at, 0);
          break;
        case Op.openGroup:
          passed[2 * instruction.slot] = at;
          passed[2 * instruction.slot + 1] = UNSET;
          this.push(instruction, at, 0);
          break;
        case Op.closeGroup:
          passed[2 * instruction.slot + 1] = at;
          this.push(instruction, at, 0);
          break;
        case Op.reference:
          at = this.repeatGroup(instruction, text, at);
          break;
        case Op.lookAhead:
        case Op.lookBehind:
          at = this.look(instruction, text, at);
          break;
        case Op.resetCounter:
          counters[instruction.slot] = 0;
          break;
        case Op.addToCounter:
          counters[instruction.slot] = (counters[instruction.slot] as number) + 1;
          break;
        case Op.whileBelow:
          if ((counters[instruction.slot] as number) < instruction.max) next = instruction.other;
          break;
        case Op.startRound:
          this.push(instruction, at, counters[instruction.slot] as number);
          counters[instruction.slot] = at;
          break;
        case Op.endRound:
          if (counters[instruction.slot] === at) at = FAILED;
          break;
        case Op.accept:
          this.keepCaptures(base);
          this.top = base;
          return at;
      }
      while (at === FAILED) {
        if (this.top === base) return FAILED;
        this.top -= ENTRY;
        const earlier = this.compiled.instructions[stack[this.top] as number] as Instruction;
        at = this.retry(earlier, text, stack[this.top + 1] as number, stack[this.top + 2] as number, limit);
        next = earlier.op === Op.fork ? earlier.other : earlier.next;
      }
      instruction = next;
    }
  }

  /** Where the next alternative of an entry of the stack goes on, if it has one. */
  private retry(instruction: Instruction, text: Bytes, at: number, extra: number, limit: number): number {
    switch (instruction.op) {
      case Op.fork:
        this.failedAt = at;
        if (extra === TRIED_BOTH) return FAILED;
        if (this.compiled.hasLazySteps) this.push(instruction, at, TRIED_BOTH);
        return at;
      case Op.greedySteps: {
        if (at === extra) {
          if (instruction.min > 0) this.failedAt = at - 1;
          return FAILED;
        }
        const shorter = instruction.wide ? Math.max(extra, characterStart(text, at - 1)) : at - 1;
        this.push(instruction, shorter, extra);
        return shorter;
      }
      case Op.lazySteps: {
        if (at === limit || !this.allows(instruction, text, this.failedAt, limit)) return FAILED;
        this.failedAt = instruction.wide ? characterEnd(text, at) : at + 1;
        if (extra === instruction.max || this.failedAt > limit) return FAILED;
        this.push(instruction, this.failedAt, extra + 1);
        return this.failedAt;
      }
      case Op.startRound:
        this.counters[instruction.slot] = extra;
        return FAILED;
      default:
        return FAILED;
    }
  }

  private allows({ table }: Instruction, text: Bytes, at: number, limit: number): boolean {
    if (at === text.length) this.reachedEnd = true;
    return at < limit && (table as Uint8Array)[text.charCodeAt(at)] === 1;
  }

  private step(instruction: Instruction, text: Bytes, at: number, limit: number): number {
    if (this.allows(instruction, text, at, limit)) {
      const end = instruction.wide && text.charCodeAt(at) >= 0x80 ? characterEnd(text, at) : at + 1;
      if (end <= limit) return end;
    }
    this.failedAt = Math.min(at + instruction.miss, limit);
    return FAILED;
  }

  private steps(instruction: Instruction, text: Bytes, start: number, limit: number): number {
    const { min, max } = instruction;
    let at = start;
    for (let count = 0; count < min && at !== FAILED; count++) at = this.step(instruction, text, at, limit);
    if (at === FAILED) return at;
    if (instruction.op === Op.lazySteps) {
      this.push(instruction, at, min);
      return at;
    }
    const shortest = at;
    for (let count = min; count < max; count++) {
      const longer = this.step(instruction, text, at, limit);
      if (longer === FAILED) break;
      at = longer;
    }
    this.push(instruction, at, shortest);
    return at;
  }

  private holds(anchor: Anchor, text: Bytes, at: number, limit: number): boolean {
    if (anchor === "lineStart") return at === 0 || text.charCodeAt(at - 1) === NEWLINE;
    if (anchor === "lineEnd") return at >= limit || text.charCodeAt(at) === NEWLINE;
    if (anchor === "characterEdge") return characterStart(text, at) === at;
    const wordBefore = at > 0 && this.delimiters[text.charCodeAt(at - 1)] === 0;
    const wordAfter = at < limit && this.delimiters[text.charCodeAt(at)] === 0;
    if (anchor === "notWordEdge") return wordBefore === wordAfter;
    return wordBefore !== wordAfter && wordAfter === (anchor === "wordStart");
  }

  private repeatGroup({ slot, ignoreCase }: Instruction, text: Bytes, start: number): number {
    const from = this.passed[2 * slot] as number;
    const to = this.passed[2 * slot + 1] as number;
    if (to === UNSET || from > to) return FAILED;
    let at = start;
    for (let source = from; source < to; source++, at++) {
      if (at === text.length) this.reachedEnd = true;
      const wanted = text.charCodeAt(source);
      const found = text.charCodeAt(at);
      this.failedAt = Math.min(at + 1, text.length);
      if (wanted !== found && !(ignoreCase && lowerByte(wanted) === lowerByte(found))) return FAILED;
    }
    return at;
  }

  private look(instruction: Instruction, text: Bytes, at: number): number {
    const { op, other, negated } = instruction;
    const { isLookingBehind } = this;
    this.isLookingBehind = op === Op.lookBehind;
    const found =
      op === Op.lookAhead ? this.run(other, text, at, text.length) !== FAILED : this.endsHere(instruction, text, at);
    this.isLookingBehind = isLookingBehind;
    this.failedAt = at;
    return found === negated ? FAILED : at;
  }

  private endsHere({ other, min, max }: Instruction, text: Bytes, at: number): boolean {
    for (let start = at - min; start >= Math.max(this.floor, at - max); start--) {
      if (this.run(other, text, start, at) !== at) continue;
      this.earliest = Math.min(this.earliest, start);
      return true;
    }
    return false;
  }

  /** Each group that has no capture yet takes its last one on the stack above `base`. */
  private keepCaptures(base: number): void {
    for (let entry = this.top - ENTRY; entry >= base; entry -= ENTRY) {
      const { op, slot } = this.compiled.instructions[stack[entry] as number] as Instruction;
      if (op !== Op.openGroup && op !== Op.closeGroup) continue;
      const index = op === Op.openGroup ? 2 * slot : 2 * slot + 1;
      if (this.captured[index] === UNSET) this.captured[index] = stack[entry + 1] as number;
    }
  }
}
