import type { Palette } from "../../syntax/diagnostic.ts";
import { inTurn, type WriteQueue } from "../files/writing/write-queue.ts";
import type { Delivery } from "./deliver.ts";
import type { Channel, Output, Plan } from "./plan.ts";

/** Lets the next macros run while earlier files wait for the disk, without that showing in the output or to a macro. */
export class QueuedOutput implements Output {
  constructor(
    private readonly plan: Plan,
    private readonly output: Output,
    private readonly writes: WriteQueue,
  ) {}

  get palette(): Palette {
    return this.output.palette;
  }

  get interactive(): boolean {
    return this.output.interactive;
  }

  send(channel: Channel, text: string): void {
    const { output, writes } = this;
    if (writes.isEmpty) {
      output.send(channel, text);
      return;
    }
    writes.add(inTurn(() => output.send(channel, text), text.length));
    if (writes.isOverdue) writes.finish();
  }

  beforeEffect(): void {
    this.writes.finish();
    this.output.beforeEffect();
  }

  /** Ends a run. Its last writes may stay in the queue. */
  async deliver(deliveries: readonly Delivery[]): Promise<void> {
    const { writes } = this;
    for (const stage of deliveries) {
      writes.add(stage());
      if (writes.isDue) await writes.flush();
    }
    // A time limit can stop the next macro anywhere, and so also in the middle of `finish`.
    if (this.plan.timeout !== undefined) await writes.flush();
  }
}
