import { type MessagePort, parentPort, workerData } from "node:worker_threads";
import { trail, watchTrailSources } from "../../runtime/trail.ts";
import { NO_COLOUR, type Palette } from "../../syntax/diagnostic.ts";
import { sweepDraftsAtDeath } from "../files/drafts.ts";
import { guardMemory } from "../process/memory-limit.ts";
import type { Channel, Outcome, Output } from "./plan.ts";
import type { TrailReport, WorkerSetup } from "./pool.ts";
import { FileQueue } from "./queue.ts";
import { createRunner } from "./runner.ts";

const REPORT_SIZE = 1 << 20;

/** Posts to the main thread what is sent about the file at hand, with the pieces of standard output joined. */
class Reporter implements Output {
  readonly interactive = false;
  private messages: [Channel, string][] = [];
  private size = 0;

  constructor(
    readonly palette: Palette,
    private readonly queue: FileQueue,
    private readonly lane: number,
  ) {}

  send(channel: Channel, text: string): void {
    const last = this.messages.at(-1);
    if (channel === "output" && last?.[0] === channel && text.length < REPORT_SIZE) last[1] += text;
    else this.messages.push([channel, text]);
    this.size += text.length;
    if (this.size >= REPORT_SIZE) this.post(undefined);
  }

  beforeEffect(): void {}

  readonly post = (end: Outcome | undefined): void => {
    const { lane, queue, messages } = this;
    const report = { lane, index: queue.fileOf(lane) as number, messages, end };
    [this.messages, this.size] = [[], 0];
    queue.hold(report);
    if (end !== undefined) queue.finish(lane);
    (parentPort as MessagePort).postMessage(report);
    queue.waitForRoom(lane);
  };
}

/** The work of a thread that `runInPool` started. */
export async function serveFiles(colours: Palette): Promise<void> {
  const { plan, lane, colour, queue: memory }: WorkerSetup = workerData;
  const queue = new FileQueue(memory, plan.files.length);
  const reporter = new Reporter(colour ? colours : NO_COLOUR, queue, lane);
  const runner = await createRunner(plan, reporter);
  watchTrailSources(({ name, text }) =>
    parentPort?.postMessage({ trail, source: { name, text } } satisfies TrailReport),
  );
  sweepDraftsAtDeath();
  guardMemory();
  for (let index = queue.claim(lane); index !== undefined; index = queue.claim(lane))
    for (const stage of runner.start(plan.files.slice(index, index + 1))(reporter.post)) stage().commit();
}
