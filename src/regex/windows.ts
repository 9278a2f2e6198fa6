// Searches a text that is not in one piece, through windows that start small and grow only while that is needed.
import type { Bytes } from "../text/bytes.ts";
import { type ByteReader, characterStart } from "../text/utf8.ts";
import type { Scanner } from "./scanner.ts";

/** A text in pieces, such as a document's buffer. */
export interface WindowedText extends ByteReader {
  readonly length: number;
  /** A string that holds at least the text from `start` up to `end`. It starts at `windowStart`. */
  window(start: number, end: number): Bytes;
  readonly windowStart: number;
}

/** Enough to hold a whole character. */
const FIRST_STRIDE = 4;
const SHORT_STRIDE = 128;
const LONGEST_STRIDE = 65536;

function longer(stride: number): number {
  return Math.min(Math.max(2 * stride, SHORT_STRIDE), LONGEST_STRIDE);
}

/** A window that never ends inside a UTF-8 character, where a scanner would take the stump for stray bytes. */
function windowOf(subject: WindowedText, start: number, end: number): Bytes {
  const text = subject.window(Math.max(start, 0), Math.min(end, subject.length));
  if (text.length === 0 || text.charCodeAt(text.length - 1) < 0x80) return text;
  return text.slice(0, characterStart(subject, subject.windowStart + text.length) - subject.windowStart);
}

/** Returns the start of the next match, or -1. The scanner's `end` then counts from the subject's `windowStart`. */
export function scanForward(scanner: Scanner, subject: WindowedText, from: number): number {
  let position = from;
  let stride = FIRST_STRIDE;
  for (let ahead = stride; ; ) {
    const text = windowOf(subject, position - scanner.behind, position + ahead);
    const base = subject.windowStart;
    const open = base + text.length < subject.length;
    const start = scanner.forward(text, position - base, open);
    if (start >= 0 && !(open && scanner.end === text.length)) return base + start;
    if (!open) return -1;
    position = base + (start < 0 ? text.length : start);
    stride = longer(stride);
    ahead = Math.max(stride, scanner.behind, 2 * (base + text.length - position));
  }
}

/** The same for the nearest match that starts at `from` or before it. */
export function scanBackward(scanner: Scanner, subject: WindowedText, from: number): number {
  let position = from;
  let stride = 0;
  // What follows has often just been edited, and a window that stops short of it costs nothing.
  for (let ahead = subject.charCodeAt(from) < 0x80 ? 1 : FIRST_STRIDE; ; ) {
    const text = windowOf(subject, position - stride - scanner.behind, position + ahead);
    const base = subject.windowStart;
    const open = base + text.length < subject.length;
    // Attempts before this lack some of the text that they may look back at.
    const earliest = base === 0 ? 0 : scanner.behind;
    const start = scanner.backward(text, position - base, open);
    if (start < earliest) {
      if (base === 0) return -1;
      position = base + earliest - 1;
      stride = Math.max(longer(stride), scanner.behind);
      ahead = SHORT_STRIDE;
    } else if (open && scanner.end === text.length) {
      position = base + start;
      ahead = Math.max(SHORT_STRIDE, 2 * (text.length - start));
    } else return base + start;
  }
}

/** Repeats the match at `start`, and returns a window that holds all that it reads. */
export function windowOfMatch(scanner: Scanner, subject: WindowedText, start: number): Bytes {
  for (let ahead = SHORT_STRIDE; ; ahead *= 2) {
    const text = windowOf(subject, start - scanner.behind, start + ahead);
    const open = subject.windowStart + text.length < subject.length;
    scanner.forward(text, start - subject.windowStart, open);
    if (!open || scanner.end < text.length) return text;
  }
}
