import type { Source, Span } from "../syntax/source.ts";
import type { Bytes } from "../text/bytes.ts";
import type { MacroArray } from "./array.ts";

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

/** A fault about a name, kept apart so that the report can suggest a near one. */
export class UnknownName extends Fault {
  constructor(
    readonly role: "variable" | "function",
    readonly name: string,
  ) {
    super(role === "variable" ? `variable not set: ${name}` : `${name} is not a function or subroutine`);
  }
}

export class MissingKey extends Fault {
  constructor(
    readonly key: Bytes,
    readonly array: MacroArray,
  ) {
    super(`referenced array value not in array: ${key}`);
  }
}

/** The editor would crash, hang, cut data or go wrong here. */
export class EditorDiffers extends Fault {}

/** A call's value was used, but it gave none. */
export class NoValue extends Fault {}

/** Something that a host can give or withhold. */
export type Need = "access" | "answer" | "settings";

/** The macro needs what its host did not give. Only the front end knows how its user can give that. */
export class Unavailable extends Fault {
  constructor(
    readonly need: Need,
    message: Bytes,
    hint?: Bytes,
  ) {
    super(message, hint);
  }
}

export function stackOverflow(): Fault {
  return new Fault("macro stack overflow", "a function probably calls itself without end");
}

/** The longest string that V8 can hold. */
const LONGEST_STRING = "536,870,888";

/** Running out of room is the macro's error, though JavaScript reports it. Any other exception stays what it is. */
function asFault(error: unknown): unknown {
  if (!(error instanceof RangeError)) return error;
  if (/call stack/i.test(error.message)) return stackOverflow();
  if (!/string length/i.test(error.message)) return new Fault(error.message, undefined, error);
  return new Fault(`string too long: the limit is ${LONGEST_STRING} bytes`);
}

/** What a macro function throws on, having caught `error` at `frame`. */
export function withFrame(error: unknown, frame: Frame): unknown {
  const fault = asFault(error);
  if (fault instanceof Fault) fault.frames.push(frame);
  return fault;
}

/** Thrown to end the running macro without an error, as `exit()` does. */
export class Halt {}
