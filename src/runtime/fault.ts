import type { Source, Span } from "../syntax/source.ts";
import type { Bytes } from "../text/bytes.ts";

/** One running function, and the place in it. */
export interface Frame {
  /** Undefined for top-level code. */
  readonly name: string | undefined;
  readonly source: Source;
  readonly span: Span;
}

/**
 * A macro's run-time error, in NEdit's wording where it has one. Whoever throws it need not know the place:
 * each macro function adds its frame as the fault passes through.
 */
export class Fault {
  /** Innermost first. */
  readonly frames: Frame[] = [];

  constructor(
    readonly message: Bytes,
    readonly hint?: Bytes | undefined,
    /** The host's own exception, if one caused this. */
    readonly cause?: unknown,
  ) {}
}

/** Thrown to end the running macro without an error, as `exit()` does. */
export class Halt {}
