/**
 * A JavaScript engine that runs out of memory ends the whole process. So whatever lets a macro hold on to more memory
 * reports a rough size here, and every few megabytes an auditor may look at what is really in use.
 */
const BYTES_BETWEEN_AUDITS = 4 << 20;

const meter = { left: BYTES_BETWEEN_AUDITS, auditor: (): void => {} };

/** `auditor` stops the running macro by throwing a RangeError. */
export function setMemoryAuditor(auditor: () => void): void {
  meter.auditor = auditor;
}

export function noteAllocation(bytes: number): void {
  meter.left -= bytes;
  if (meter.left >= 0) return;
  meter.left = BYTES_BETWEEN_AUDITS;
  meter.auditor();
}

/** A joined or sliced string is small at first, but may be copied whole when it is used. Returns `text`. */
export function noteString(text: string): string {
  noteAllocation(64 + (text.length >> 4));
  return text;
}
