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

  /** Ends a run. Its last writes may stay in the queue. It returns a promise only if there is something to wait for. */
  deliver(deliveries: readonly Delivery[]): Promise<void> | undefined {
    const { writes } = this;
    for (const [index, stage] of deliveries.entries()) {
      writes.add(stage());
      if (writes.isDue) return writes.flush().then(() => this.deliver(deliveries.slice(index + 1)));
    }
    // A time limit can stop the next macro anywhere, and so also in the middle of `finish`.
    return this.plan.timeout === undefined || writes.isEmpty ? undefined : writes.flush();
  }
}
