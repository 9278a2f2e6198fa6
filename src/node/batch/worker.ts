import { type MessagePort, parentPort, workerData } from "node:worker_threads";
import { Halt } from "../../runtime/fault.ts";
import { NO_COLOUR, type Palette } from "../../syntax/diagnostic.ts";
import { sweepDraftsAtDeath } from "../drafts.ts";
import { guardMemory } from "../memory-limit.ts";
import type { Channel, Outlet } from "./plan.ts";
import type { WorkerSetup } from "./pool.ts";
import { FileQueue, type Parcel } from "./queue.ts";
import { Runner } from "./runner.ts";

const PARCEL_SIZE = 1 << 20;

/** Collects what one file's run sends, and posts it to the main thread in parcels. */
class WorkerOutlet implements Outlet {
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

  post(end: Parcel["end"]): void {
    const { lane } = this.setup;
    const parcel = { lane, index: this.index, messages: this.messages, end };
    [this.messages, this.size] = [[], 0];
    this.queue.hold(parcel);
    if (end !== undefined) this.queue.finish(lane);
    (parentPort as MessagePort).postMessage(parcel);
    this.queue.waitForRoom(lane);
  }
}

/** The work of a thread that `runInPool` started. */
export function serveFiles(colours: Palette): void {
  const setup: WorkerSetup = workerData;
  const { plan, lane } = setup;
  const queue = new FileQueue(setup.queue);
  const outlet = new WorkerOutlet(setup.colour ? colours : NO_COLOUR, queue, setup);
  const runner = new Runner(plan, outlet);
  sweepDraftsAtDeath();
  guardMemory();
  for (let index = queue.claim(lane); index < plan.files.length; index = queue.claim(lane)) {
    outlet.start(index);
    const conclude = runner.start(plan.files.slice(index, index + 1));
    outlet.post(outlet.keepRun() ? conclude() : "handed back");
  }
  queue.finish(lane);
}
