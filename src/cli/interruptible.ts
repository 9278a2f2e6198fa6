import { describeStop } from "../engine/stop.ts";
import { finishesUninterrupted } from "../node/process/interruption.ts";
import type { takeTrail } from "../runtime/trail.ts";
import { printable } from "../syntax/diagnostic.ts";
import { flushOutput, paletteOf, say } from "./terminal.ts";

/** Says where a macro was, and ends by the signal, so that a calling script stops too. */
export function endInterrupted(activity: string | undefined, places?: ReturnType<typeof takeTrail>): never {
  const [error, palette] = [describeStop("interrupted", places), paletteOf("stderr")];
  if (error.position !== undefined)
    say(error.render(palette) + (activity === undefined ? "" : `\n${palette.faint(`while ${printable(activity)}`)}`));
  flushOutput();
  process.removeAllListeners("SIGINT").kill(process.pid, "SIGINT");
  // The signal is ignored if our caller has asked for that.
  return process.exit(130);
}

/** Does work that runs macros. `activity` completes "while …". */
export function interruptibly<Result>(work: () => Result, activity: () => string | undefined): Result {
  let result: Result | undefined;
  const finished = finishesUninterrupted(() => {
    result = work();
  });
  return finished ? (result as Result) : endInterrupted(activity());
}
