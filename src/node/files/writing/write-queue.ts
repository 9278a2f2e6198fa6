import { fstat, readFileSync } from "../file-system.ts";
import type { StagedWrite } from "../write-file.ts";

/** Work is held back for at most so many drafts, bytes and milliseconds. */
const [MOST_DRAFTS, MOST_BYTES, LONGEST_WAIT] = [64, 4 << 20, 200];
/** What a held step is taken to weigh by itself. */
const STEP_BYTES = 100;
const FLUSHING_THREADS = 16;
const SMALLEST_USUAL_FILE_LIMIT = 256;

/** A step that writes no file, but must keep its place among those that do. */
export function inTurn(commit: () => void, size = 0): StagedWrite {
  return { drafts: [], size, commit };
}

let highestDescriptor: number | undefined;

/** How far open drafts may fill the table of descriptors: not at all where threads cannot be started safely. */
function descriptorBudget(): number {
  try {
    const limits = readFileSync("/proc/self/limits", "latin1");
    // Node.js aborts if the stacks of its threads find no room.
    if (/^Max (address space|data size) +\d/m.test(limits)) return 0;
    return Number(/^Max open files +(\d+)/m.exec(limits)?.[1] ?? SMALLEST_USUAL_FILE_LIMIT) / 2;
  } catch {
    return SMALLEST_USUAL_FILE_LIMIT / 2;
  }
}

let threadsStarted = false;

/** Node.js sizes its pool by the environment at first use. */
function startFlushingThreads(): void {
  highestDescriptor ??= descriptorBudget();
  if (threadsStarted || highestDescriptor === 0 || process.env.UV_THREADPOOL_SIZE !== undefined) return;
  threadsStarted = true;
  process.env.UV_THREADPOOL_SIZE = `${FLUSHING_THREADS}`;
  fstat(0, () => {});
  delete process.env.UV_THREADPOOL_SIZE;
}

/** Holds staged writes back so that their flushes can overlap, and then commits them in order. */
export class WriteQueue {
  private held: StagedWrite[] = [];
  private drafts = 0;
  private bytes = 0;
  private since = 0;
  private lastDescriptor = 0;
  /** No more drafts wait than have been committed, so the first files are written at once. */
  private committed = 0;

  constructor(private readonly beforeCommit?: () => void) {}

  get isEmpty(): boolean {
    return this.held.length === 0;
  }

  /** Whether to `finish` even at the price of flushing one file after another. */
  get isOverdue(): boolean {
    return this.bytes > 2 * MOST_BYTES || Date.now() - this.since > 2 * LONGEST_WAIT;
  }

  /** Whether to `flush` before more is staged. */
  get isDue(): boolean {
    if (this.isEmpty) return false;
    if (this.drafts >= Math.min(this.committed, MOST_DRAFTS) || this.bytes > MOST_BYTES) return true;
    highestDescriptor ??= descriptorBudget();
    return this.lastDescriptor >= highestDescriptor || Date.now() - this.since > LONGEST_WAIT;
  }

  /** Commits it at once if there is nothing to wait for. */
  add(write: StagedWrite): void {
    if (this.isEmpty && !write.drafts.some((draft) => draft.needsFlush)) {
      write.commit();
      return;
    }
    if (this.isEmpty) this.since = Date.now();
    this.held.push(write);
    this.drafts += write.drafts.length;
    this.bytes += write.size + STEP_BYTES;
    this.lastDescriptor = write.drafts.at(-1)?.descriptor ?? this.lastDescriptor;
  }

  /** Flushes all drafts at once, then commits. Nothing may be added meanwhile. */
  async flush(): Promise<void> {
    if (this.held.filter(({ drafts }) => drafts.length > 0).length > 1) {
      startFlushingThreads();
      await Promise.all(this.held.flatMap(({ drafts }) => drafts.map((draft) => draft.flush())));
    }
    this.finish();
  }

  /** Commits without giving up the thread. */
  finish(): void {
    const { held } = this;
    this.committed += this.drafts;
    [this.held, this.drafts, this.bytes] = [[], 0, 0];
    for (const write of held) {
      this.beforeCommit?.();
      write.commit();
    }
  }
}
