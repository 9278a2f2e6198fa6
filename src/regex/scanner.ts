import type { Bytes } from "../text/bytes.ts";

/** The whole match, then what each group captured. */
export type Captures = readonly (Bytes | undefined)[];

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
}
