import type { Channel, Outcome } from "./plan.ts";

/** What a worker sends about the file at `index`. The last report of a file has its `end`. */
export interface WorkerReport {
  readonly lane: number;
  readonly index: number;
  readonly messages: readonly (readonly [Channel, string])[];
  readonly end?: Outcome | undefined;
}

/** In kilobytes, and at least 1. */
function weightOf({ messages }: WorkerReport): number {
  return messages.reduce((sum, [, text]) => sum + (text.length >> 10), 1);
}

/** Kilobytes of output from one lane that may wait for their turn before the lane pauses. */
const MOST_HELD = 8 * 1024;

/** The shared memory holds the next index, and for each lane its file, from 1, and the weight that it has waiting. */
const NEXT = 0;
const placeOfFile = (lane: number): number => 2 * lane + 1;
const placeOfHeld = (lane: number): number => 2 * lane + 2;

/** Hands files out to threads, and keeps them from running far ahead of the output. */
export class FileQueue {
  private readonly cells: Int32Array;

  constructor(
    readonly memory: SharedArrayBuffer,
    private readonly files: number,
  ) {
    this.cells = new Int32Array(memory);
  }

  static create(files: number, lanes: number): FileQueue {
    return new FileQueue(new SharedArrayBuffer(4 * placeOfFile(lanes)), files);
  }

  /** The index of the next file, if any is left. */
  claim(lane: number): number | undefined {
    const index = Atomics.add(this.cells, NEXT, 1);
    if (index >= this.files) return undefined;
    Atomics.store(this.cells, placeOfFile(lane), index + 1);
    return index;
  }

  fileOf(lane: number): number | undefined {
    const index = Atomics.load(this.cells, placeOfFile(lane)) - 1;
    return index < 0 ? undefined : index;
  }

  finish(lane: number): void {
    Atomics.store(this.cells, placeOfFile(lane), 0);
  }

  /**
   * Blocks while the lane has too much output waiting. Each lane has room of its own, and all that is sent about the
   * file whose turn it is gets delivered, so that lane always moves on.
   */
  waitForRoom(lane: number): void {
    const place = placeOfHeld(lane);
    for (let held = Atomics.load(this.cells, place); held > MOST_HELD; held = Atomics.load(this.cells, place))
      Atomics.wait(this.cells, place, held);
  }

  hold(report: WorkerReport): void {
    Atomics.add(this.cells, placeOfHeld(report.lane), weightOf(report));
  }

  release(report: WorkerReport): void {
    const place = placeOfHeld(report.lane);
    if (Atomics.sub(this.cells, place, weightOf(report)) > MOST_HELD) Atomics.notify(this.cells, place);
  }
}
