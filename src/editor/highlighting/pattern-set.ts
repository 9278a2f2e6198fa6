import type { Bytes } from "../../text/bytes.ts";

export interface HighlightPattern {
  readonly name: Bytes;
  /** Regular expressions; "" where there is none. In a pattern that only colours, they list groups, as in `\1\3` or `&`. */
  readonly start: Bytes;
  readonly end: Bytes;
  readonly error: Bytes;
  readonly style: Bytes;
  /** The name of the pattern inside which it is sought, or "". */
  readonly parent: Bytes;
  /** It is sought only in the text that the others leave. */
  readonly isDeferred: boolean;
  readonly onlyColors: boolean;
}

/** "stock" stands for the editor's own patterns, which are not known here. */
export type PatternSet = readonly HighlightPattern[] | "stock";
