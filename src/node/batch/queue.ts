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

/** A file that a thread has taken is being run or written, or else has been run and waits for the disk. */
type FileState = "busy" | "waiting";

/** The shared memory holds the next index, the lane and state of each file, and each lane's weight that is waiting. */
const [NEXT, FIRST_FILE] = [0, 1];

function markOf(lane: number, state: FileState): number {
  return state === "busy" ? lane + 1 : -lane - 1;
}

/** Hands files out to threads, and keeps them from running far ahead of the output. */
export class FileQueue {
  private readonly cells: Int32Array;

  constructor(
    readonly memory: SharedArrayBuffer,
    private readonly files: number,
  ) {
    this.cells = new Int32Array(memory);
  }

  static create(first: number, files: number, lanes: number): FileQueue {
    const queue = new FileQueue(new SharedArrayBuffer(4 * (FIRST_FILE + files + lanes)), files);
    queue.cells[NEXT] = first;
    return queue;
  }

  /** The index of the next file, if any is left. */
  claim(lane: number): number | undefined {
    const index = Atomics.add(this.cells, NEXT, 1);
    if (index >= this.files) return undefined;
    this.mark(index, lane, "busy");
    return index;
  }

  mark(index: number, lane: number, state: FileState): void {
    Atomics.store(this.cells, FIRST_FILE + index, markOf(lane, state));
  }

  finish(index: number): void {
    Atomics.store(this.cells, FIRST_FILE + index, 0);
  }

  /** The files that a dead thread has left in this state. */
  takeAbandoned(lane: number, state: FileState): number[] {
    const mark = markOf(lane, state);
    const indexes = Array.from({ length: this.files }, (_, index) => index);
    return indexes.filter((index) => Atomics.compareExchange(this.cells, FIRST_FILE + index, mark, 0) === mark);
  }

  /**
   * Blocks while the lane has too much output waiting. Each lane has room of its own, and all that is sent about the
   * file whose turn it is gets delivered, so that lane always moves on.
   */
  waitForRoom(lane: number): void {
    const place = this.placeOfHeld(lane);
    for (let held = Atomics.load(this.cells, place); held > MOST_HELD; held = Atomics.load(this.cells, place))
      Atomics.wait(this.cells, place, held);
  }

  hold(report: WorkerReport): void {
    Atomics.add(this.cells, this.placeOfHeld(report.lane), weightOf(report));
  }

  release(report: WorkerReport): void {
    const place = this.placeOfHeld(report.lane);
    if (Atomics.sub(this.cells, place, weightOf(report)) > MOST_HELD) Atomics.notify(this.cells, place);
  }

  private placeOfHeld(lane: number): number {
    return FIRST_FILE + this.files + lane;
  }
}
