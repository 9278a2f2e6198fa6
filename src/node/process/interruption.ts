import { Script } from "node:vm";
import { errorCode } from "../../core/files/file-error.ts";
import { discardDrafts } from "../files/drafts.ts";

/** Only a script can be interrupted. It finds its work here, since a context of its own would take a millisecond. */
const WORK = Symbol.for("nmac work");

let script: Script | undefined;
let isGuarded = false;

/** Whether Ctrl-C now only stops JavaScript, and so would not end a wait in a system call. */
export function catchesInterrupts(): boolean {
  return isGuarded;
}

/** Returns false if Ctrl-C stopped `work`. As at a time limit, its `finally` blocks then do not run. */
export function finishesUninterrupted(work: () => void): boolean {
  script ??= new Script('globalThis[Symbol.for("nmac work")]()');
  Reflect.set(globalThis, WORK, work);
  const wasGuarded = isGuarded;
  isGuarded = true;
  try {
    script.runInThisContext({ breakOnSigint: true, displayErrors: false });
    return true;
  } catch (error) {
    if (errorCode(error) !== "ERR_SCRIPT_EXECUTION_INTERRUPTED") throw error;
    discardDrafts();
    return false;
  } finally {
    isGuarded = wasGuarded;
  }
}
