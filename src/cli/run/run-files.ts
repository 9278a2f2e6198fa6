import { availableParallelism } from "node:os";
import { Profile } from "../../engine/debug/profile.ts";
import type { Outcome, Plan } from "../../node/batch/plan.ts";
import { runInPool } from "../../node/batch/pool.ts";
import { QueuedOutput } from "../../node/batch/queued-output.ts";
import { Runner } from "../../node/batch/runner.ts";
import { WriteQueue } from "../../node/files/writing/write-queue.ts";
import { addressSpaceLeft, THREAD_ADDRESS_SPACE } from "../../node/process/memory-limit.ts";
import { NO_COLOUR, printable } from "../../syntax/diagnostic.ts";
import { FAILURE } from "../command.ts";
import { endInterrupted, interruptibly } from "../interruptible.ts";
import { outliveOutput, say } from "../terminal.ts";
import { Tally } from "./tally.ts";
import { TerminalOutput } from "./terminal-output.ts";

/**
 * Milliseconds of work that show its pace, and of work ahead that repays starting threads and warming them up.
 * They are processor time, because a busy machine makes work look long and threads no faster.
 */
const [SAMPLE, WORTH_THREADS] = [200, 1000];
const MOST_THREADS_UNASKED = 8;

/** Makes every run of the plan, and returns the exit status. Without `jobs`, the pace of the first files decides. */
export async function runFiles(plan: Plan, together: boolean, jobs: number | undefined): Promise<number> {
  const { files } = plan;
  const output = new TerminalOutput();
  const writes = new WriteQueue();
  const queued = new QueuedOutput(plan, output, writes);
  const profile = plan.profiles ? new Profile() : undefined;
  const runner = new Runner(plan, queued, profile);
  if (!runner.macrosParse()) return FAILURE;
  // Leaving a pager must not leave a tree half edited.
  if (plan.inPlace) outliveOutput();

  const isOneRun = together || files.length < 2;
  const tally = new Tally(plan, isOneRun ? 1 : files.length);
  const finished = (outcome: Outcome): void => tally.add(outcome);
  let subject: string | undefined;
  const activity = (): string | undefined => subject && `running on ${subject}`;
  function run(paths: readonly string[]): Promise<void> | undefined {
    subject = paths.length === 1 ? paths[0] : undefined;
    return queued.deliver(runner.start(paths)(finished));
  }
  async function finish(): Promise<number> {
    await writes.flush();
    if (profile !== undefined) say(printable(profile.render()));
    return tally.finish();
  }
  if (isOneRun) {
    await interruptibly(() => run(files), activity);
    return finish();
  }

  const mayShare = !files.includes("-") && !plan.traces && !plan.profiles;
  const usageAtStart = process.cpuUsage();
  let nextLook = 0;
  function threadsWanted(done: number): number {
    const left = files.length - done;
    if (jobs !== undefined) return Math.min(jobs, left);
    if (Date.now() < nextLook) return 1;
    nextLook = Date.now() + SAMPLE / 4;
    const { user, system } = process.cpuUsage(usageAtStart);
    const milliseconds = (user + system) / 1000;
    if (output.sawEffect || milliseconds < SAMPLE || (milliseconds / done) * left < WORTH_THREADS) return 1;
    return Math.min(availableParallelism(), MOST_THREADS_UNASKED, left);
  }

  let first = 0;
  let size = 1;
  /** Catching Ctrl-C takes a thread, so that is done once for as many files as need no waiting. */
  function runWithoutWaiting(): Promise<void> | undefined {
    while (first < files.length) {
      const wanted = mayShare ? threadsWanted(first) : 1;
      size = wanted > 1 ? Math.min(wanted, Math.floor(addressSpaceLeft() / THREAD_ADDRESS_SPACE)) : 1;
      const waiting = size > 1 ? writes.flush() : run([files[first++] as string]);
      if (waiting !== undefined) return waiting;
    }
    return undefined;
  }
  while (first < files.length && size <= 1) await interruptibly(runWithoutWaiting, activity);
  if (size > 1)
    await runInPool({
      plan,
      output,
      size,
      first,
      finished,
      script: `${__dirname}/worker.cjs`,
      colour: output.palette !== NO_COLOUR,
      cautious: jobs === undefined,
      runHere(file) {
        subject = file;
        const conclude = interruptibly(() => runner.start([file]), activity);
        for (const stage of conclude(finished)) stage().commit();
      },
      interrupted: (file, places) => endInterrupted(file && `running on ${file}`, places),
    });
  return finish();
}
