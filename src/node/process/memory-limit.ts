import { getHeapStatistics, setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { OutOfMemory, setMemoryAuditor } from "../../text/memory.ts";
import { readFileSync } from "../files/file-system.ts";

const MEGABYTE = 2 ** 20;
/** The share of each limit that a macro may fill. The rest is for the step that is under way, and for the report. */
const USABLE = 0.7;
/** Failing somewhat below the ceiling spares a macro that hovers there one full collection after another. */
const USABLE_AFTER_COLLECTION = 0.6;
/** The further share that a single announced block may take. */
const STEP = 0.25;
/** The most that any Node.js counts in its heap limit but keeps for young objects. */
const YOUNG_GENERATION = 192 * MEGABYTE;
const SMALLEST_DEFAULT_HEAP = 128 * MEGABYTE;
/** Below this, the limits are not even looked up. */
const SURELY_SAFE = 24 * MEGABYTE;
const AUDITS_OF_A_SHORT_RUN = 16;
const SECONDS_BETWEEN_AUDITS = 0.002;
/** No machine fills fresh memory faster. */
const MOST_BYTES_PER_SECOND = 2e10;

interface Limit {
  readonly bytes: number;
  /** The part of it that no macro can have. */
  readonly reserved: number;
  used(usage: NodeJS.MemoryUsage): number;
}

function procNumber(file: string, pattern: RegExp): number | undefined {
  try {
    const digits = pattern.exec(readFileSync(`/proc/self/${file}`, "latin1"))?.[1];
    return digits === undefined ? undefined : Number(digits);
  } catch {
    return undefined;
  }
}

const addressSpaceLimit = (): number | undefined => procNumber("limits", /^Max address space +(\d+)/m);
const addressSpaceUsed = (): number => (procNumber("status", /^VmSize:\s+(\d+)/m) ?? 0) * 1024;

/** The bytes that `ulimit -v` still allows. */
export function addressSpaceLeft(): number {
  const limit = addressSpaceLimit();
  return limit === undefined ? Number.POSITIVE_INFINITY : limit - addressSpaceUsed();
}

let heapBytes: number | undefined;

function heapSizeFlag(): number | undefined {
  const flags = `${process.env.NODE_OPTIONS} ${process.execArgv.join(" ")}`;
  const megabytes = /.*--max[-_]old[-_]space[-_]size=([1-9]\d*)/.exec(flags)?.[1];
  return megabytes === undefined ? undefined : Number(megabytes) * MEGABYTE;
}

/** V8 is asked only once the answer could matter, because loading `node:v8` takes as long as a small macro. */
function heapLimit(wanted: number): Limit {
  heapBytes ??= heapSizeFlag();
  if (heapBytes === undefined && (wanted > SMALLEST_DEFAULT_HEAP / 2 || audits >= AUDITS_OF_A_SHORT_RUN)) {
    const whole = getHeapStatistics().heap_size_limit;
    heapBytes = whole - Math.min(YOUNG_GENERATION, whole / 4);
  }
  return { bytes: heapBytes ?? SMALLEST_DEFAULT_HEAP, reserved: 0, used: ({ heapUsed }) => heapUsed };
}

/** A container's memory, and `ulimit -v` and `-d`. */
function findLimits(now: NodeJS.MemoryUsage): Limit[] {
  const limits: Limit[] = [];
  for (const bytes of [process.constrainedMemory(), procNumber("limits", /^Max data size +(\d+)/m)])
    if (bytes) limits.push({ bytes, reserved: 0, used: ({ rss }) => rss });
  const space = addressSpaceLimit();
  // Node.js reserves some 700 MB of addresses that it hardly touches.
  if (space !== undefined)
    limits.push({ bytes: space, reserved: addressSpaceUsed() - now.rss, used: addressSpaceUsed });
  return limits;
}

let limits: Limit[] | undefined;
let isGuarded = false;
let audits = 0;
let lastAudit = { time: 0, room: -1 };
let collect: (() => void) | undefined;

function collectGarbage(): void {
  if (collect === undefined) {
    setFlagsFromString("--expose-gc");
    collect = runInNewContext("gc") as () => void;
  }
  collect();
  // A second round waits until the first has handed its pages back to the system.
  if (limits?.length) collect();
}

interface Room {
  /** What one step may take. It is negative if too much is in use already. */
  readonly room: number;
  readonly bytes: number;
}

function tightestOf(candidates: readonly Limit[], share: number, usage: NodeJS.MemoryUsage): Room | undefined {
  const rooms = candidates.map(({ bytes, reserved, used }) => {
    const [taken, whole] = [used(usage) - reserved, bytes - reserved];
    return { room: taken > share * whole ? -1 : (share + STEP) * whole - taken, bytes };
  });
  return rooms.sort((left, right) => left.room - right.room)[0];
}

function tightestLimit(share: number, upcoming: number): Room {
  const usage = process.memoryUsage();
  const inUse = usage.heapUsed + usage.external;
  // A loop over a large string announces it in every round, so a low guess at the limit would mean an audit in each.
  audits += upcoming > MEGABYTE ? AUDITS_OF_A_SHORT_RUN / 2 : 1;
  if (audits < AUDITS_OF_A_SHORT_RUN && inUse + upcoming < SURELY_SAFE)
    return { room: SURELY_SAFE - inUse, bytes: SURELY_SAFE };
  limits ??= findLimits(usage);
  return tightestOf([heapLimit(usage.heapUsed + upcoming), ...limits], share, usage) as Room;
}

function outOfMemory(limit: number): OutOfMemory {
  return new OutOfMemory(`out of memory: this process is limited to ${Math.round(limit / MEGABYTE)} MB`);
}

function audit(upcoming: number): number {
  // A loop over a large string announces a copy of it in each round, far more often than one could be made.
  const seconds = process.uptime() - lastAudit.time;
  const surelyLeft = lastAudit.room - seconds * MOST_BYTES_PER_SECOND;
  const isRecent = seconds < SECONDS_BETWEEN_AUDITS || surelyLeft > USABLE * lastAudit.room;
  if (isRecent && upcoming <= surelyLeft) return surelyLeft;
  let limit = tightestLimit(USABLE, upcoming);
  if (limit.room < upcoming && upcoming < limit.bytes) {
    collectGarbage();
    limit = tightestLimit(USABLE_AFTER_COLLECTION, upcoming);
  }
  lastAudit = { time: process.uptime(), room: limit.room };
  if (limit.room < upcoming) throw outOfMemory(limit.bytes);
  return limit.room;
}

/**
 * The longest text that Node.js can take in from outside, if it holds so many `copies` of it at once. It keeps those
 * outside the heap, so only the limits of the whole process count. `exceeded` is the error for a longer one.
 */
export function roomForInput(copies: number): { length: number; exceeded(): OutOfMemory } | undefined {
  if (!isGuarded || limits?.length === 0) return undefined;
  const usage = process.memoryUsage();
  limits ??= findLimits(usage);
  const tightest = tightestOf(limits, USABLE, usage);
  return (
    tightest && { length: Math.max(1, Math.floor(tightest.room / copies)), exceeded: () => outOfMemory(tightest.bytes) }
  );
}

/** From now on, a macro in this thread that is about to exhaust the memory gets an error. */
export function guardMemory(): void {
  isGuarded = true;
  setMemoryAuditor(audit);
}

/** Under `ulimit -v`, V8 ends the process if a new thread cannot reserve its addresses. */
export const THREAD_ADDRESS_SPACE = 2 ** 30;
