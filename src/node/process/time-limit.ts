import { createContext, Script } from "node:vm";
import { errorCode } from "../../core/files/file-error.ts";
import { discardDrafts } from "../files/drafts.ts";

/** The longest wait that Node.js takes, about 24 days. */
const LONGEST = 2 ** 31 - 1;

let deadline: number | undefined;
let caller: { script: Script; context: { work?: (() => void) | undefined } } | undefined;

/** Milliseconds until the running time limit, if there is one. */
export function timeLeft(): number | undefined {
  return deadline === undefined ? undefined : Math.max(1, Math.ceil(deadline - Date.now()));
}

/** Lets the time limit strike. For code that has itself waited for `timeLeft()` in a system call. */
export function awaitTimeLimit(): never {
  for (;;) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
}

/**
 * Returns false if `work` was stopped at the limit. V8 stops it wherever it is, even inside a regular expression, and
 * without running its `finally` blocks.
 */
export function finishesInTime(seconds: number | undefined, work: () => void): boolean {
  if (seconds === undefined) {
    work();
    return true;
  }
  const timeout = Math.min(Math.ceil(seconds * 1000), LONGEST);
  caller ??= { script: new Script("work()"), context: createContext({}) };
  caller.context.work = work;
  deadline = Date.now() + timeout;
  try {
    caller.script.runInContext(caller.context, { timeout, displayErrors: false });
    return true;
  } catch (error) {
    if (errorCode(error) !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
    discardDrafts();
    return false;
  } finally {
    deadline = caller.context.work = undefined;
  }
}
