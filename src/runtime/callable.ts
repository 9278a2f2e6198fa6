import type { MacroArray } from "./array.ts";
import type { Steps } from "./steps.ts";
import type { Value } from "./value.ts";

/**
 * How every function is called. `depth` estimates the bytes of JavaScript stack that macro calls have used so far.
 * A call without named arguments passes undefined for them, and so allocates nothing.
 */
export type DirectCall = (depth: number, named: MacroArray | undefined, ...positional: Value[]) => Value | undefined;

export type SteppedCall = (named: MacroArray | undefined, ...positional: Value[]) => Steps;

export interface Callable {
  readonly call: DirectCall;
  /** The same function in a form that can pause. A built-in that never pauses has none. */
  readonly steps: SteppedCall | undefined;
  /** Whether it is done with its named arguments before any other code runs, so that a caller can reuse their array. */
  readonly borrowsNames?: boolean;
}

/** Asks the driver to make a call, so that calls nest on its stack and not on JavaScript's. */
export class CallRequest {
  constructor(
    readonly callee: Callable,
    readonly named: MacroArray | undefined,
    readonly positional: readonly Value[],
  ) {}
}

/** The `depth` past which calls go on in steps, on the heap. V8's stack is about 1 MB, and the host has its share. */
export const STACK_BUDGET = 350_000;
