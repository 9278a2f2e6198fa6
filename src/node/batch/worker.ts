import { type MessagePort, parentPort, workerData } from "node:worker_threads";
import { Halt } from "../../runtime/fault.ts";
import { trail, watchTrailSources } from "../../runtime/trail.ts";
import { NO_COLOUR, type Palette } from "../../syntax/diagnostic.ts";
import { sweepDraftsAtDeath } from "../files/drafts.ts";
import { inTurn, WriteQueue } from "../files/writing/write-queue.ts";
import { guardMemory } from "../process/memory-limit.ts";
import type { Channel, Output } from "./plan.ts";
import type { TrailReport, WorkerSetup } from "./pool.ts";
import { FileQueue, type WorkerReport } from "./queue.ts";
import { QueuedOutput } from "./queued-output.ts";
import { Runner } from "./runner.ts";

const REPORT_SIZE = 1 << 20;

/** Messages on their way, with the pieces of standard output joined. */
class PendingMessages {
  private messages: [Channel, string][] = [];
  private size = 0;

  get isFull(): boolean {
    return this.size >= REPORT_SIZE;
  }

  add(channel: Channel, text: string): void {
    const last = this.messages.at(-1);
    if (channel === "output" && last?.[0] === channel && text.length < REPORT_SIZE) last[1] += text;
    else this.messages.push([channel, text]);
    this.size += text.length;
  }

  take(): [Channel, string][] {
    const { messages } = this;
    [this.messages, this.size] = [[], 0];
    return messages;
  }
}

/** Posts reports to the main thread. What it is sent belongs to the first file that has not ended. */
class Reporter implements Output {
  readonly interactive = false;
  /** The indexes of this thread's files that have not ended. */
  readonly open: number[] = [];
  /** Whether a part of the first one's output has been posted. */
  isMidFile = false;
  private readonly pending = new PendingMessages();

  constructor(
    readonly palette: Palette,
    private readonly queue: FileQueue,
    private readonly lane: number,
  ) {}

  send(channel: Channel, text: string): void {
    this.pending.add(channel, text);
    if (this.pending.isFull) this.post(undefined);
  }

  beforeEffect(): void {}

  post(end: WorkerReport["end"]): void {
    const { lane, queue } = this;
    const report = { lane, index: this.open[0] as number, messages: this.pending.take(), end };
    queue.hold(report);
    this.isMidFile = end === undefined;
    if (end !== undefined) queue.finish(this.open.shift() as number);
    (parentPort as MessagePort).postMessage(report);
    queue.waitForRoom(lane);
  }
}

/** Keeps what a run sends for as long as the run may be thrown away, and made again by the main thread. */
class TentativeOutput implements Output {
  readonly interactive = false;
  readonly palette: Palette;
  /** Whether the run has tried to reach past its own document. */
  sawEffect = false;
  private tentative = false;
  private readonly pending = new PendingMessages();

  constructor(private readonly output: Output) {
    this.palette = output.palette;
  }

  start(tentative: boolean): void {
    this.tentative = tentative;
    this.sawEffect = false;
  }

  send(channel: Channel, text: string): void {
    if (!this.tentative) {
      this.output.send(channel, text);
      return;
    }
    this.pending.add(channel, text);
    // So much has to be posted, and could then not be taken back.
    if (this.pending.isFull && channel === "output") this.beforeEffect();
  }

  beforeEffect(): void {
    this.sawEffect = true;
    if (this.tentative) throw new Halt();
    this.output.beforeEffect();
  }

  /** Returns whether the run counts. */
  keepRun(): boolean {
    const counts = !(this.tentative && this.sawEffect);
    const messages = this.pending.take();
    this.tentative = false;
    if (counts) for (const [channel, text] of messages) this.output.send(channel, text);
    return counts;
  }
}

/** The work of a thread that `runInPool` started. */
export async function serveFiles(colours: Palette): Promise<void> {
  const { plan, lane, colour, cautious, queue: memory }: WorkerSetup = workerData;
  const queue = new FileQueue(memory, plan.files.length);
  const reporter = new Reporter(colour ? colours : NO_COLOUR, queue, lane);
  const writes = new WriteQueue(() => queue.mark(reporter.open[0] as number, lane, "busy"));
  const queued = new QueuedOutput(plan, reporter, writes);
  const output = new TentativeOutput(queued);
  const runner = new Runner(plan, output);
  const end = (outcome: WorkerReport["end"]): void => reporter.post(outcome);
  watchTrailSources(({ name, text }) =>
    parentPort?.postMessage({ trail, source: { name, text } } satisfies TrailReport),
  );
  sweepDraftsAtDeath();
  guardMemory();
  for (let index = queue.claim(lane); index !== undefined; index = queue.claim(lane)) {
    reporter.open.push(index);
    output.start(cautious);
    const conclude = runner.start(plan.files.slice(index, index + 1));
    await queued.deliver(output.keepRun() ? conclude(end) : [() => inTurn(() => end("handed back"))]);
    // Only a run that has left no trace may wait, since it must be made again if a later file kills this thread.
    if (output.sawEffect || reporter.isMidFile) await writes.flush();
    if (!writes.isEmpty) queue.mark(index, lane, "waiting");
  }
  await writes.flush();
}
