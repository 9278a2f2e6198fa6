import { Profile } from "../../engine/debug/profile.ts";
import type { Outcome, Plan } from "../../node/batch/plan.ts";
import { runInPool } from "../../node/batch/pool.ts";
import { QueuedOutput } from "../../node/batch/queued-output.ts";
import { createRunner } from "../../node/batch/runner.ts";
import { threadCount } from "../../node/batch/thread-count.ts";
import { WriteQueue } from "../../node/files/writing/write-queue.ts";
import { NO_COLOUR, printable } from "../../syntax/diagnostic.ts";
import { FAILURE } from "../command.ts";
import { endInterrupted, interruptibly } from "../interruptible.ts";
import { outliveOutput, say } from "../terminal.ts";
import { Tally } from "./tally.ts";
import { TerminalOutput } from "./terminal-output.ts";

/** Makes every run of the plan, and returns the exit status. */
export async function runFiles(plan: Plan, together: boolean, jobs: number | undefined): Promise<number> {
  const { files } = plan;
  const output = new TerminalOutput();
  const writes = new WriteQueue();
  const queued = new QueuedOutput(plan, output, writes);
  const profile = plan.profiles ? new Profile() : undefined;
  const runner = await createRunner(plan, queued, profile);
  const programs = runner.parseMacros();
  if (programs === undefined) return FAILURE;
  // Leaving a pager must not leave a tree half edited.
  if (plan.inPlace) outliveOutput();

  const runs = together || files.length < 2 ? [files] : files.map((file) => [file]);
  const tally = new Tally(plan, runs.length);
  const finished = (outcome: Outcome): void => tally.add(outcome);
  const activity = (file: string | undefined): string | undefined => file && `running on ${file}`;
  let done = 0;
  /** Catching Ctrl-C takes a thread, so that is done once for as many files as need no waiting. */
  function runWithoutWaiting(): Promise<void> | undefined {
    let waiting: Promise<void> | undefined;
    while (waiting === undefined && done < runs.length)
      waiting = queued.deliver(runner.start(runs[done++] ?? [])(finished));
    return waiting;
  }
  const size = together ? 1 : threadCount(plan, programs, jobs);
  if (size > 1)
    await runInPool({
      plan,
      output,
      size,
      finished,
      script: `${__dirname}/worker.cjs`,
      colour: output.palette !== NO_COLOUR,
      interrupted: (file, places) => endInterrupted(activity(file), places),
    });
  else
    while (done < runs.length)
      await interruptibly(runWithoutWaiting, () => activity(together && files[1] ? undefined : files[done - 1]));
  await writes.flush();
  if (profile !== undefined) say(printable(profile.render()));
  return tally.finish();
}
