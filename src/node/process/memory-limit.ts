import { getHeapStatistics, setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { setMemoryAuditor } from "../../text/memory.ts";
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
const MILLISECONDS_BETWEEN_AUDITS = 2;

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
  if (heapBytes === undefined && wanted > SMALLEST_DEFAULT_HEAP / 2) {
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
let nextAudit = 0;
let collect: (() => void) | undefined;

function collectGarbage(): void {
  if (collect === undefined) {
    setFlagsFromString("--expose-gc");
    collect = runInNewContext("gc") as () => void;
  }
  // The second round waits until the first has handed its pages back to the system.
  collect();
  collect();
}

function limitPast(share: number, upcoming: number): Limit | undefined {
  const usage = process.memoryUsage();
  if (usage.heapUsed + usage.external + upcoming < SURELY_SAFE) return undefined;
  limits ??= findLimits(usage);
  return [heapLimit(usage.heapUsed + upcoming), ...limits].find(({ bytes, reserved, used }) => {
    const [taken, room] = [used(usage) - reserved, bytes - reserved];
    return taken > share * room || taken + upcoming > (share + STEP) * room;
  });
}

function audit(upcoming: number): void {
  if (upcoming === 0 && Date.now() < nextAudit) return;
  nextAudit = Date.now() + MILLISECONDS_BETWEEN_AUDITS;
  if (limitPast(USABLE, upcoming) === undefined) return;
  collectGarbage();
  const limit = limitPast(USABLE_AFTER_COLLECTION, upcoming);
  if (limit === undefined) return;
  throw new RangeError(`out of memory: this process is limited to ${Math.round(limit.bytes / MEGABYTE)} MB`);
}

/** From now on, a macro in this thread that is about to exhaust the memory gets an error. */
export function guardMemory(): void {
  setMemoryAuditor(audit);
}
