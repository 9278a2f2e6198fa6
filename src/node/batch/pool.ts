import { getHeapStatistics } from "node:v8";
import { Worker } from "node:worker_threads";
import { describeCause, errorCode } from "../../core/files/file-error.ts";
import type { MacroText } from "../../core/settings/macro-text.ts";
import { takeTrail } from "../../runtime/trail.ts";
import { Source } from "../../syntax/source.ts";
import { failed, type Outcome, type Output, type Plan } from "./plan.ts";
import { FileQueue, type WorkerReport } from "./queue.ts";

export interface WorkerSetup {
  readonly plan: Plan;
  readonly queue: SharedArrayBuffer;
  readonly lane: number;
  readonly colour: boolean;
}

/** What a thread says when it compiles a source, so that its trail can be read. */
export interface TrailReport {
  readonly trail: Float64Array<ArrayBufferLike>;
  readonly source: MacroText;
}

export interface PoolRequest extends Pick<WorkerSetup, "plan" | "colour"> {
  /** The script that calls `serveFiles`. */
  readonly script: string;
  readonly size: number;
  readonly output: Output;
  /** Hears of Ctrl-C, with the file and the place of a macro that is running. */
  interrupted(file: string | undefined, places: ReturnType<typeof takeTrail>): void;
  /** Hears of each file in turn. */
  finished(outcome: Outcome): void;
}

/** Runs the files in worker threads, and passes on what they send in the order of the files. */
export async function runInPool(request: PoolRequest): Promise<void> {
  const { plan, colour, size, output } = request;
  const queue = FileQueue.create(plan.files.length, size);
  const held = new Map<number, WorkerReport[]>();
  const trails = new Map<number, () => ReturnType<typeof takeTrail>>();
  let turn = 0;

  function deliver(report: WorkerReport): void {
    for (const [channel, text] of report.messages) output.send(channel, text);
    if (report.end !== undefined) {
      request.finished(report.end);
      turn++;
    }
    queue.release(report);
  }

  function receive(report: WorkerReport): void {
    held.set(report.index, [...(held.get(report.index) ?? []), report]);
    for (let ready = held.get(turn); ready !== undefined; ready = held.get(turn)) {
      held.delete(turn);
      ready.forEach(deliver);
    }
  }

  /** Resolves to what killed the thread, or to undefined when no file is left. */
  function runThread(lane: number): Promise<unknown> {
    const workerData: WorkerSetup = { plan, queue: queue.memory, lane, colour };
    const resourceLimits = { maxOldGenerationSizeMb: getHeapStatistics().heap_size_limit / 2 ** 20 };
    const sources: Source[] = [];
    const hear = (report: WorkerReport | TrailReport): void => {
      if ("trail" in report) {
        sources.push(new Source(report.source.name, report.source.text));
        trails.set(lane, () => takeTrail(report.trail, sources));
      } else receive(report);
    };
    return new Promise((resolve) => {
      // Asking for the thread's streams spares the setting up of our own.
      new Worker(request.script, { workerData, resourceLimits, stdout: true, stderr: true })
        .on("message", hear)
        .on("error", resolve)
        .on("exit", () => resolve(undefined));
    });
  }

  /** A thread that dies takes only its current file with it. */
  async function runLane(lane: number): Promise<void> {
    for (let death = await runThread(lane); death !== undefined; death = await runThread(lane)) {
      const index = queue.fileOf(lane);
      if (index === undefined) throw death;
      const cause = errorCode(death) === "ERR_WORKER_OUT_OF_MEMORY" ? "out of memory" : describeCause(death);
      const messages = [["error", `${cause} while running on ${plan.files[index]}`]] as const;
      const report = { lane, index, messages, end: failed("macro") };
      queue.finish(lane);
      queue.hold(report);
      receive(report);
    }
  }

  const interrupt = (): void => {
    // The file whose turn it is holds up the others.
    const lane = [...trails.keys()].find((each) => queue.fileOf(each) === turn);
    request.interrupted(plan.files[turn], trails.get(lane ?? -1)?.() ?? []);
  };
  process.on("SIGINT", interrupt);
  await Promise.all(Array.from({ length: size }, (_, lane) => runLane(lane)));
  process.off("SIGINT", interrupt);
}
