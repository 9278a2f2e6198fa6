import { availableParallelism } from "node:os";
import type { Outcome, Plan } from "../../node/batch/plan.ts";
import { runInPool } from "../../node/batch/pool.ts";
import { QueuedOutput } from "../../node/batch/queued-output.ts";
import { Runner } from "../../node/batch/runner.ts";
import { WriteQueue } from "../../node/files/writing/write-queue.ts";
import { addressSpaceLeft } from "../../node/process/memory-limit.ts";
import { NO_COLOUR } from "../../syntax/diagnostic.ts";
import { FAILURE } from "../command.ts";
import { outliveOutput } from "../terminal.ts";
import { Tally } from "./tally.ts";
import { TerminalOutput } from "./terminal-output.ts";

/**
 * Milliseconds of work that show its pace, and of work ahead that repays starting threads and warming them up.
 * They are processor time, because a busy machine makes work look long and threads no faster.
 */
const [SAMPLE, WORTH_THREADS] = [200, 1000];
const MOST_THREADS_UNASKED = 8;
/** Under `ulimit -v`, V8 ends the process if a new thread cannot reserve its addresses. */
const THREAD_ADDRESS_SPACE = 2 ** 30;

/** Makes every run of the plan, and returns the exit status. Without `jobs`, the pace of the first files decides. */
export async function runFiles(plan: Plan, together: boolean, jobs: number | undefined): Promise<number> {
  const { files } = plan;
  const output = new TerminalOutput();
  const writes = new WriteQueue();
  const queued = new QueuedOutput(plan, output, writes);
  const runner = new Runner(plan, queued);
  if (!runner.macrosParse()) return FAILURE;
  // Leaving a pager must not leave a tree half edited.
  if (plan.inPlace) outliveOutput();

  const isOneRun = together || files.length < 2;
  const tally = new Tally(plan, isOneRun ? 1 : files.length);
  const finished = (outcome: Outcome): void => tally.add(outcome);
  const run = (paths: readonly string[]): Promise<void> => queued.deliver(runner.start(paths)(finished));
  if (isOneRun) {
    await run(files);
    await writes.flush();
    return tally.finish();
  }

  const mayShare = !files.includes("-");
  const usageAtStart = process.cpuUsage();
  function threadsWanted(done: number): number {
    const left = files.length - done;
    if (jobs !== undefined) return Math.min(jobs, left);
    const { user, system } = process.cpuUsage(usageAtStart);
    const milliseconds = (user + system) / 1000;
    if (output.sawEffect || milliseconds < SAMPLE || (milliseconds / done) * left < WORTH_THREADS) return 1;
    return Math.min(availableParallelism(), MOST_THREADS_UNASKED, left);
  }

  for (let first = 0; first < files.length; first++) {
    const wanted = mayShare ? threadsWanted(first) : 1;
    const size = wanted > 1 ? Math.min(wanted, Math.floor(addressSpaceLeft() / THREAD_ADDRESS_SPACE)) : 1;
    if (size <= 1) {
      await run([files[first] as string]);
      continue;
    }
    await writes.flush();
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
        for (const stage of runner.start([file])(finished)) stage().commit();
      },
    });
    break;
  }
  await writes.flush();
  return tally.finish();
}
