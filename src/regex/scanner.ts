import type { Bytes } from "../text/bytes.ts";

/** The whole match, then what each group captured. */
export type Captures = readonly (Bytes | undefined)[];

/** A global RegExp that finds and captures just what a scanner does. It may throw when it runs. */
export interface NativeForm {
  readonly regExp: RegExp;
  readonly groups: number;
  /** Whether some matches can be empty and others not. */
  readonly emptyAtTimes: boolean;
}

/**
 * Finds one pattern in a string. A search returns the start of the nearest match and sets `end`, or returns -1.
 *
 * An `open` string is a piece of a text that goes on. There, a result that ends where the string ends is undecided: the
 * search must go on from its start, in a longer piece.
 */
export interface Scanner {
  readonly end: number;
  /** How many bytes an attempt can read before its start. */
  readonly behind: number;
  forward(text: Bytes, from: number, open: boolean): number;
  backward(text: Bytes, from: number, open: boolean): number;
  /** Of the match at `start`, which the last search found. */
  captures(text: Bytes, start: number): Captures;
  /** Undefined if there is none, or if a pass over `text` would not repay compiling it. */
  nativeForm?(text: Bytes): NativeForm | undefined;
}
