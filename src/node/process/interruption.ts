import { runInNewContext } from "node:vm";
import { discardDrafts } from "../files/drafts.ts";
import { errorCode } from "../files/file-error.ts";

/** Returns false if Ctrl-C stopped `work`. As at a time limit, its `finally` blocks then do not run. */
export function finishesUninterrupted(work: () => void): boolean {
  try {
    runInNewContext("work()", { work }, { breakOnSigint: true, displayErrors: false });
    return true;
  } catch (error) {
    if (errorCode(error) !== "ERR_SCRIPT_EXECUTION_INTERRUPTED") throw error;
    discardDrafts();
    return false;
  }
}
