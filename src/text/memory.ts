/**
 * A JavaScript engine that runs out of memory ends the whole process. So whatever lets a macro hold on to more memory
 * reports a rough size here, and every few megabytes an auditor may look at what is really in use.
 *
 * A joined string only points at its parts, and is copied whole when its bytes are first read. All that reads a macro's
 * string (a built-in, a comparison, a conversion, a subscript) therefore passes it through `flatten` first.
 */
const BYTES_BETWEEN_AUDITS = 4 << 20;
/** With much room, audits are rarer. This many stretches fit into it, because the reported sizes are rough. */
const STRETCHES_IN_ROOM = 16;
const STRING_BYTES = 64;
/** How much text a loop gathers, before that is copied into one piece and added to the string that it builds. */
export const LONGEST_TAIL = 2048;

export class OutOfMemory extends RangeError {
  /** A host that rewords its errors keeps this. */
  readonly code = "ENOMEM";
}

/**
 * Returns how many bytes are left, or stops the running macro by throwing `OutOfMemory`. `upcoming` bytes are about to be
 * needed in one step.
 */
type Auditor = (upcoming: number) => number;

const meter = { left: 0, stretch: 1024, lastRead: 0, auditor: (() => Number.POSITIVE_INFINITY) as Auditor };

export function setMemoryAuditor(auditor: Auditor): void {
  meter.auditor = auditor;
}

/** For memory that has been taken. */
export function noteAllocation(bytes: number): void {
  meter.left -= bytes;
  if (meter.left < 0) startStretch(bytes, 0);
}

/** For memory that is about to be taken, and may be so much that it would be too late to look afterwards. */
export function announceAllocation(bytes: number): void {
  meter.left -= bytes;
  if (meter.left < 0) startStretch(bytes, bytes);
}

/** Like `announceAllocation`, for a caller that has a more careful way to go on. */
export function hasRoomFor(bytes: number): boolean {
  try {
    announceAllocation(bytes);
    return true;
  } catch (error) {
    if (error instanceof OutOfMemory) return false;
    throw error;
  }
}

/**
 * The first stretches are short and end without an audit. V8 thus sees this call before it optimises the callers;
 * otherwise it would throw their code away at the first audit.
 */
function startStretch(bytes: number, upcoming: number): void {
  const isDue = meter.stretch + bytes >= BYTES_BETWEEN_AUDITS;
  meter.left = meter.stretch = Math.min(2 * meter.stretch, BYTES_BETWEEN_AUDITS);
  if (!isDue) return;
  const share = Math.min((meter.auditor(upcoming) - upcoming) / STRETCHES_IN_ROOM, 2 ** 29) | 0;
  meter.left = Math.max(meter.left, share);
}

/** Returns `text`. A short one is covered by the report of the element or the join that keeps it. */
export function noteString(text: string): string {
  if (text.length > STRING_BYTES) noteAllocation(text.length);
  return text;
}

/** For a string that is about to be made. */
export function announceString(length: number): void {
  if (length > STRING_BYTES) announceAllocation(length);
}

/** Returns `text`. */
export function noteJoined(text: string): string {
  noteAllocation(STRING_BYTES);
  return text;
}

/** Returns `text`, in one piece. Nothing tells whether it was that already, so there must be room for a copy. */
export function flatten(text: string): string {
  if (text.length > STRING_BYTES) {
    announceAllocation(text.length);
    // Keeping the byte stops the optimiser from dropping the read.
    meter.lastRead = text.charCodeAt(0);
  }
  return text;
}

/** `left === right`, which reads both only if they are equally long. */
export function isSameText(left: string, right: string): boolean {
  if (left.length > STRING_BYTES && left.length === right.length) return flatten(left) === flatten(right);
  return left === right;
}

/** Returns `tail` in one piece, so that the many small strings it was joined from can be freed. */
export function flattenTail(tail: string, lastAdded: string): string {
  // A long string may be kept elsewhere too, or be added again and again, so it is not copied.
  return lastAdded.length > LONGEST_TAIL ? tail : flatten(tail);
}
