/**
 * A JavaScript engine that runs out of memory ends the whole process. So whatever lets a macro hold on to more memory
 * reports a rough size here, and every few megabytes an auditor may look at what is really in use.
 */
const BYTES_BETWEEN_AUDITS = 4 << 20;
const STRING_BYTES = 64;

/** Stops the running macro by throwing a RangeError. `upcoming` bytes may soon be needed in one piece. */
type Auditor = (upcoming: number) => void;

const meter = { left: 0, stretch: 1024, auditor: (() => {}) as Auditor };

export function setMemoryAuditor(auditor: Auditor): void {
  meter.auditor = auditor;
}

export function noteAllocation(bytes: number): void {
  meter.left -= bytes;
  if (meter.left < 0) startStretch(bytes);
}

/**
 * The first stretches are short and end without an audit. V8 thus sees this call before it optimises the callers;
 * otherwise it would throw their code away at the first audit.
 */
function startStretch(bytes: number): void {
  const isDue = meter.stretch + bytes >= BYTES_BETWEEN_AUDITS;
  meter.left = meter.stretch = Math.min(2 * meter.stretch, BYTES_BETWEEN_AUDITS);
  if (isDue) meter.auditor(0);
}

/** For a block so large that it would be too late to look afterwards. */
export function announceAllocation(bytes: number): void {
  meter.auditor(bytes);
}

/** Returns `text`. A short one is covered by the report of the element or the join that keeps it. */
export function noteString(text: string): string {
  if (text.length > STRING_BYTES) noteAllocation(text.length);
  return text;
}

/** A joined string only points at its parts, but may be copied whole when it is used. Returns `text`. */
export function noteJoined(text: string): string {
  noteAllocation(STRING_BYTES + (text.length >> 5));
  return text;
}
