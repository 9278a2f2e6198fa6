import type { CallRequest } from "./callable.ts";
import type { Value } from "./value.ts";

export type Awaitable<Result> = Result | PromiseLike<Result>;

/**
 * Work that can pause. It yields a call for the driver to make, a promise for it to await, or nothing to offer the
 * event loop a turn, and is resumed with the result.
 */
export type Steps<Result = Value | undefined> = Generator<
  CallRequest | PromiseLike<unknown> | undefined,
  Result,
  unknown
>;

export function isPromise(value: unknown): value is PromiseLike<unknown> {
  return typeof value === "object" && value !== null && "then" in value && typeof value.then === "function";
}

/** `yield* wait(host.answer())` pauses the macro if the host answers with a promise. */
export function* wait<Result>(answer: Awaitable<Result>): Steps<Result> {
  return (isPromise(answer) ? yield answer : answer) as Result;
}
