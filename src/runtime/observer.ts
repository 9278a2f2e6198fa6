import type { Source } from "../syntax/source.ts";
import type { MacroArray } from "./array.ts";
import { GlobalSymbol } from "./symbols.ts";
import type { Value } from "./value.ts";

/** One running function or stretch of top-level code, in code that is compiled to be observed. */
export class Activation {
  /** Where the statement at hand starts; -1 before the first. */
  offset = -1;
  readonly locals = new Map<string, GlobalSymbol>();

  constructor(
    /** Undefined for top-level code. */
    readonly name: string | undefined,
    readonly source: Source,
    readonly named: MacroArray | undefined,
    readonly positional: readonly Value[],
  ) {}

  local(name: string): GlobalSymbol {
    const local = this.locals.get(name) ?? new GlobalSymbol(name);
    this.locals.set(name, local);
    return local;
  }
}

/** Code that runs in steps waits for this; any other goes on at once. */
export type Pause = PromiseLike<unknown> | undefined;

/** Is told all that a macro does. Only code that is compiled for an observer pays for that. */
export interface Observer {
  enter?(activation: Activation): void;
  /** A statement, a later round of a loop or a later condition is about to run, at `activation.offset`. */
  reach(activation: Activation, isLaterRound: boolean): Pause;
  /** A variable has been set, or with `keys` one of its elements. Without a `value`, that is gone; without its last key, all are. */
  change?(name: string, keys: readonly (Value | undefined)[], value: Value | undefined): void;
  /** An exception is about to leave the function. */
  fail?(error: unknown, activation: Activation): Pause;
  leave?(activation: Activation): void;
}
