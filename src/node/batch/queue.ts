import type { Channel, Outcome } from "./plan.ts";

/** What a worker sends about the file at `index`. The last report of a file has its `end`. */
export interface WorkerReport {
  readonly lane: number;
  readonly index: number;
  readonly messages: readonly (readonly [Channel, string])[];
  readonly end?: Outcome | "handed back" | undefined;
}

/** In kilobytes, and at least 1. */
function weightOf({ messages }: WorkerReport): number {
  return messages.reduce((sum, [, text]) => sum + (text.length >> 10), 1);
}

/** Kilobytes of output from one lane that may wait for their turn before the lane pauses. */
const MOST_HELD = 8 * 1024;

/** The shared memory holds the next index, and for each lane its file's index plus 1 and the weight that is waiting. */
const NEXT = 0;
const [CURRENT, HELD] = [0, 1];

/** Hands files out to threads, and keeps them from running far ahead of the output. */
export class FileQueue {
  private readonly cells: Int32Array;

  constructor(readonly memory: SharedArrayBuffer) {
    this.cells = new Int32Array(memory);
  }

  static create(first: number, lanes: number): FileQueue {
    const queue = new FileQueue(new SharedArrayBuffer(4 * (1 + 2 * lanes)));
    queue.cells[NEXT] = first;
    return queue;
  }

  /** The index of the next file, which may be past the last. */
  claim(lane: number): number {
    const index = Atomics.add(this.cells, NEXT, 1);
    Atomics.store(this.cells, this.placeOf(lane, CURRENT), index + 1);
    return index;
  }

  finish(lane: number): void {
    Atomics.store(this.cells, this.placeOf(lane, CURRENT), 0);
  }

  /** The file that a dead thread was on. */
  takeAbandoned(lane: number): number | undefined {
    const current = Atomics.exchange(this.cells, this.placeOf(lane, CURRENT), 0);
    return current === 0 ? undefined : current - 1;
  }

  /**
   * Blocks while the lane has too much output waiting. Each lane has room of its own, and all that is sent about the
   * file whose turn it is gets delivered, so that lane always moves on.
   */
  waitForRoom(lane: number): void {
    const place = this.placeOf(lane, HELD);
    for (let held = Atomics.load(this.cells, place); held > MOST_HELD; held = Atomics.load(this.cells, place))
      Atomics.wait(this.cells, place, held);
  }

  hold(report: WorkerReport): void {
    Atomics.add(this.cells, this.placeOf(report.lane, HELD), weightOf(report));
  }

  release(report: WorkerReport): void {
    const place = this.placeOf(report.lane, HELD);
    if (Atomics.sub(this.cells, place, weightOf(report)) > MOST_HELD) Atomics.notify(this.cells, place);
  }

  private placeOf(lane: number, cell: number): number {
    return 1 + 2 * lane + cell;
  }
}
