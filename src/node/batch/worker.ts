import { type MessagePort, parentPort, workerData } from "node:worker_threads";
import { Halt } from "../../runtime/fault.ts";
import { NO_COLOUR, type Palette } from "../../syntax/diagnostic.ts";
import { sweepDraftsAtDeath } from "../files/drafts.ts";
import { guardMemory } from "../process/memory-limit.ts";
import type { Channel, Output } from "./plan.ts";
import type { WorkerSetup } from "./pool.ts";
import { FileQueue, type WorkerReport } from "./queue.ts";
import { Runner } from "./runner.ts";

const PARCEL_SIZE = 1 << 20;

/** Collects what one file's run sends, and posts it to the main thread in reports. */
class WorkerOutput implements Output {
  readonly interactive = false;
  private messages: [Channel, string][] = [];
  private size = 0;
  private index = 0;
  /** Whether the run may still be thrown away and made again by the main thread. */
  private tentative = false;
  private handedBack = false;

  constructor(
    readonly palette: Palette,
    private readonly queue: FileQueue,
    private readonly setup: WorkerSetup,
  ) {}

  start(index: number): void {
    this.index = index;
    this.tentative = this.setup.cautious;
    this.handedBack = false;
  }

  send(channel: Channel, text: string): void {
    const last = this.messages.at(-1);
    if (channel === "output" && last?.[0] === channel && text.length < PARCEL_SIZE) last[1] += text;
    else this.messages.push([channel, text]);
    this.size += text.length;
    if (this.size < PARCEL_SIZE || (this.tentative && channel !== "output")) return;
    // What has been posted cannot be taken back.
    this.beforeEffect();
    this.post(undefined);
  }

  beforeEffect(): void {
    if (!this.tentative) return;
    this.handedBack = true;
    throw new Halt();
  }

  /** Returns whether the run counts. */
  keepRun(): boolean {
    this.tentative = false;
    if (this.handedBack) this.messages = [];
    return !this.handedBack;
  }

  post(end: WorkerReport["end"]): void {
    const { lane } = this.setup;
    const report = { lane, index: this.index, messages: this.messages, end };
    [this.messages, this.size] = [[], 0];
    this.queue.hold(report);
    if (end !== undefined) this.queue.finish(lane);
    (parentPort as MessagePort).postMessage(report);
    this.queue.waitForRoom(lane);
  }
}

/** The work of a thread that `runInPool` started. */
export function serveFiles(colours: Palette): void {
  const setup: WorkerSetup = workerData;
  const { plan, lane } = setup;
  const queue = new FileQueue(setup.queue);
  const output = new WorkerOutput(setup.colour ? colours : NO_COLOUR, queue, setup);
  const runner = new Runner(plan, output);
  sweepDraftsAtDeath();
  guardMemory();
  for (let index = queue.claim(lane); index < plan.files.length; index = queue.claim(lane)) {
    output.start(index);
    const conclude = runner.start(plan.files.slice(index, index + 1));
    output.post(output.keepRun() ? conclude() : "handed back");
  }
  queue.finish(lane);
}
