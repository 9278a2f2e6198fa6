import { getHeapStatistics } from "node:v8";
import { Worker } from "node:worker_threads";
import { takeTrail } from "../../runtime/trail.ts";
import { Source } from "../../syntax/source.ts";
import { describeCause, errorCode } from "../files/file-error.ts";
import { startFlushingThreads } from "../files/writing/write-queue.ts";
import { failed, type MacroText, type Outcome, type Output, type Plan } from "./plan.ts";
import { FileQueue, type WorkerReport } from "./queue.ts";

export interface WorkerSetup {
  readonly plan: Plan;
  readonly queue: SharedArrayBuffer;
  readonly lane: number;
  readonly colour: boolean;
  /** Whether a run that reaches past its own document is handed back, to be made in its turn. */
  readonly cautious: boolean;
}

/** What a thread says when it compiles a source, so that its trail can be read. */
export interface TrailReport {
  readonly trail: Float64Array<ArrayBufferLike>;
  readonly source: MacroText;
}

export interface PoolRequest extends Pick<WorkerSetup, "plan" | "colour" | "cautious"> {
  /** The script that calls `serveFiles`. */
  readonly script: string;
  readonly size: number;
  /** The index of the first file that is still to do. */
  readonly first: number;
  readonly output: Output;
  /** Runs a file, and tells `finished`. */
  runHere(file: string): void;
  /** Hears of Ctrl-C, with the file and the place of a macro that is running. */
  interrupted(file: string | undefined, places: ReturnType<typeof takeTrail>): void;
  /** Hears of each file in turn. */
  finished(outcome: Outcome): void;
}

/** Runs the files in worker threads, and passes on what they send in the order of the files. */
export async function runInPool(request: PoolRequest): Promise<void> {
  const { plan, colour, cautious, size, output } = request;
  const queue = FileQueue.create(request.first, plan.files.length, size);
  const held = new Map<number, WorkerReport[]>();
  const trails = new Map<number, () => ReturnType<typeof takeTrail>>();
  let turn = request.first;

  function deliver(report: WorkerReport): void {
    for (const [channel, text] of report.messages) output.send(channel, text);
    if (report.end !== undefined) {
      if (report.end === "handed back") request.runHere(plan.files[turn] as string);
      else request.finished(report.end);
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
    const workerData: WorkerSetup = { plan, queue: queue.memory, lane, colour, cautious };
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

  function reportFor(report: WorkerReport): void {
    queue.hold(report);
    receive(report);
  }

  /** A thread that dies takes only its current file with it. */
  async function runLane(lane: number): Promise<void> {
    for (let death = await runThread(lane); death !== undefined; death = await runThread(lane)) {
      const [busy, waiting] = [queue.takeAbandoned(lane, "busy"), queue.takeAbandoned(lane, "waiting")];
      if (busy.length + waiting.length === 0) throw death;
      const cause = errorCode(death) === "ERR_WORKER_OUT_OF_MEMORY" ? "out of memory" : describeCause(death);
      for (const index of waiting) reportFor({ lane, index, messages: [], end: "handed back" });
      for (const index of busy) {
        const messages = [["error", `${cause} while running on ${plan.files[index]}`]] as const;
        reportFor({ lane, index, messages, end: failed("macro") });
      }
    }
  }

  if (plan.inPlace && plan.sync) startFlushingThreads();
  const interrupt = (): void => {
    // The file whose turn it is holds up the others.
    const [oldest] = [...trails.keys()]
      .flatMap((lane) => queue.takeAbandoned(lane, "busy").map((file) => [file, lane] as const))
      .sort(([left], [right]) => left - right);
    request.interrupted(oldest && plan.files[oldest[0]], (oldest && trails.get(oldest[1])?.()) ?? []);
  };
  process.on("SIGINT", interrupt);
  await Promise.all(Array.from({ length: size }, (_, lane) => runLane(lane)));
  process.off("SIGINT", interrupt);
}
