import type { Bytes } from "../text/bytes.ts";
import { consumableBytes, mostBytes, reachOf } from "./analysis.ts";
import { Backtracker } from "./backtracker.ts";
import { type ByteSet, tableOf } from "./byte-set.ts";
import { capturesNatively } from "./fidelity.ts";
import type { Captures, NativeForm, Scanner } from "./scanner.ts";
import { backwardSource, forwardSource } from "./translate.ts";
import { type Node, nodesOf, widthOf } from "./tree.ts";

/** How much of the end of an open text a search leaves undecided rather than use the slower, open RegExp. */
const LONGEST_MARGIN = 96;

/** Scans with native RegExps. What they refuse, a huge pattern or a match too deep for their stack, it hands on. */
export class NativeScanner implements Scanner {
  end = 0;
  readonly behind: number;
  private readonly ahead: number;
  /** The length of every match, or -1 if that varies. */
  private readonly length: number;
  private readonly capturesExactly: boolean;
  private forwardClosed: RegExp | undefined = undefined;
  private forwardOpen: RegExp | undefined = undefined;
  private backwardClosed: RegExp | undefined = undefined;
  private backwardOpen: RegExp | undefined = undefined;
  private form: NativeForm | undefined = undefined;
  private fallback: Backtracker | undefined = undefined;
  private consumable: Uint8Array | undefined = undefined;
  private refused = false;

  constructor(
    private readonly tree: Node,
    private readonly delimiters: ByteSet,
  ) {
    const { behind, ahead } = reachOf(tree);
    const { min } = widthOf(tree);
    this.behind = behind;
    this.ahead = ahead;
    this.length = min === mostBytes(tree) ? min : -1;
    this.capturesExactly = capturesNatively(tree);
  }

  forward(text: Bytes, from: number, open: boolean): number {
    const margin = open ? this.marginOf(text) : -1;
    let start: number;
    try {
      start = this.refused ? this.handOn(text, from, open, false) : this.next(text, from, open && margin < 0);
    } catch (error) {
      this.refused = error instanceof SyntaxError;
      start = this.handOn(text, from, open, false);
    }
    if (margin < 0 || (start >= 0 && start < margin)) return start;
    this.end = text.length;
    return Math.max(from, margin);
  }

  backward(text: Bytes, from: number, open: boolean): number {
    if (this.refused) return this.handOn(text, from, open, true);
    try {
      return this.previous(text, from, open && from >= this.marginOf(text));
    } catch (error) {
      this.refused = error instanceof SyntaxError;
      return this.handOn(text, from, open, true);
    }
  }

  captures(text: Bytes, start: number): Captures {
    try {
      const regExp = this.nativeForm()?.regExp;
      if (regExp !== undefined) {
        regExp.lastIndex = start;
        return regExp.exec(text) as Captures;
      }
    } catch {
      // The backtracker has room where the RegExp had none.
    }
    this.handOn(text, start, false, false);
    return this.backtracker().captures(text, start);
  }

  nativeForm(): NativeForm | undefined {
    if (!this.capturesExactly || this.refused) return undefined;
    this.form ??= {
      regExp: this.forwardRegExp(false),
      groups: nodesOf(this.tree).filter((node) => node.kind === "group" && node.number > 0).length,
      emptyAtTimes: this.length < 0 && widthOf(this.tree).min === 0,
    };
    return this.form;
  }

  /**
   * A position near the end of the text such that no attempt from before it reaches the end, or -1. Either the pattern
   * is short, or a byte that it cannot pass over stands in the way.
   */
  private marginOf(text: Bytes): number {
    if (this.ahead <= LONGEST_MARGIN) return Math.max(text.length - this.ahead, 0);
    this.consumable ??= tableOf(consumableBytes(this.tree));
    for (let at = text.length - 1; at >= 0 && at >= text.length - LONGEST_MARGIN; at--)
      if (this.consumable[text.charCodeAt(at)] === 0) return at + 1;
    return -1;
  }

  private forwardRegExp(open: boolean): RegExp {
    if (open) this.forwardOpen ??= new RegExp(forwardSource(this.tree, this.delimiters, true), "g");
    else this.forwardClosed ??= new RegExp(forwardSource(this.tree, this.delimiters, false), "g");
    return (open ? this.forwardOpen : this.forwardClosed) as RegExp;
  }

  private next(text: Bytes, from: number, open: boolean): number {
    const regExp = this.forwardRegExp(open);
    regExp.lastIndex = from;
    if (this.length >= 0 && !open) {
      if (!regExp.test(text)) return -1;
      this.end = regExp.lastIndex;
      return this.end - this.length;
    }
    const match = regExp.exec(text);
    this.end = regExp.lastIndex;
    return match === null ? -1 : match.index;
  }

  private previous(text: Bytes, from: number, open: boolean): number {
    if (open) this.backwardOpen ??= new RegExp(backwardSource(this.tree, this.delimiters, true), "y");
    else this.backwardClosed ??= new RegExp(backwardSource(this.tree, this.delimiters, false), "y");
    const regExp = (open ? this.backwardOpen : this.backwardClosed) as RegExp;
    regExp.lastIndex = from;
    const match = regExp.exec(text);
    if (match === null) return -1;
    const start = from - (match[match.length - 1] as Bytes).length;
    this.end = start + (match[1] as Bytes).length;
    return start;
  }

  private backtracker(): Backtracker {
    this.fallback ??= new Backtracker(this.tree, this.delimiters);
    return this.fallback;
  }

  private handOn(text: Bytes, from: number, open: boolean, backward: boolean): number {
    const scanner = this.backtracker();
    const start = backward ? scanner.backward(text, from, open) : scanner.forward(text, from, open);
    this.end = scanner.end;
    return start;
  }
}
