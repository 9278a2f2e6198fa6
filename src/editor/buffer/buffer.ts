import type { Bytes } from "../../text/bytes.ts";
import { EditRun } from "./edit-run.ts";
import { SettledText } from "./settled-text.ts";
import { LEAF_LENGTH } from "./text-tree.ts";

/** The largest document in bytes. Its text must fit into one JavaScript string. */
export const MAX_TEXT_LENGTH = 500 * 2 ** 20;
/** A longer window that reaches into a run settles it, since joining so much for each edit would cost more. */
const LONGEST_SEAM = 1024;

/**
 * A document's text. Callers keep positions between 0 and `length`.
 *
 * The latest edits wait in an `EditRun`. They are settled when the next edit does not continue the run, or when
 * somebody asks for text or lines that lie deep inside it.
 */
export class TextBuffer {
  /** Where the string that `window` last returned starts. */
  windowStart = 0;
  private size: number;
  private readonly text: SettledText;
  private run: EditRun | undefined = undefined;
  /** The stretch in which `charCodeAt` last read. */
  private recent: Bytes = "";
  private recentStart = 0;

  constructor(text: Bytes = "") {
    this.text = new SettledText(text);
    this.size = text.length;
  }

  get length(): number {
    return this.size;
  }

  /** The byte at `position`, or NaN outside the text. */
  charCodeAt(position: number): number {
    const offset = position - this.recentStart;
    if (offset >= 0 && offset < this.recent.length) return this.recent.charCodeAt(offset);
    if (position < 0 || position >= this.size) return Number.NaN;
    this.recent = this.pieceAt(position);
    this.recentStart = this.windowStart;
    return this.recent.charCodeAt(position - this.recentStart);
  }

  /** Positions outside the text count as its nearest end. */
  slice(start: number, end: number): Bytes {
    const from = Math.max(start, 0);
    const to = Math.min(end, this.size);
    if (from >= to) return "";
    const { run } = this;
    if (run !== undefined && from >= run.end) return this.text.slice(from - run.growth, to - run.growth);
    if (run === undefined || to <= run.start) return this.text.slice(from, to);
    return this.window(from, to).slice(from - this.windowStart, to - this.windowStart);
  }

  /** A string that holds at least the text from `start` up to `end`, and more where that is free. See `windowStart`. */
  window(start: number, end: number): Bytes {
    const { run, text } = this;
    if (run !== undefined && start >= run.end) {
      const rest = text.window(start - run.growth, end - run.growth);
      const replaced = Math.max(run.settledEnd - text.windowStart, 0);
      this.windowStart = text.windowStart + replaced + run.growth;
      return rest.slice(replaced);
    }
    if (run !== undefined && end > run.start && end - start <= LONGEST_SEAM) return this.seam(start, end);
    if (run !== undefined && end > run.start) this.settle();
    const window = text.window(start, end);
    this.windowStart = text.windowStart;
    return this.run === undefined ? window : window.slice(0, this.run.start - this.windowStart);
  }

  /** Throws a RangeError, and changes nothing, if the text would grow past `MAX_TEXT_LENGTH`. */
  replace(start: number, end: number, text: Bytes): void {
    const size = this.size + text.length - (end - start);
    if (size > MAX_TEXT_LENGTH)
      throw new RangeError(`document too large: the limit is ${MAX_TEXT_LENGTH / 2 ** 20} MB`);
    const isSmall = text.length <= LEAF_LENGTH;
    if (!isSmall || !this.run?.extend(start, end, text)) {
      this.settle();
      if (isSmall) this.run = new EditRun(this.text, start, end, text);
      else this.text.replace(start, end, text);
    }
    this.size = size;
    this.recent = "";
  }

  lineStart(position: number): number {
    let end = position;
    if (this.run !== undefined && end > this.run.end) {
      const start = this.text.lineStart(end - this.run.growth) + this.run.growth;
      if (start > this.run.end) return start;
      end = this.run.end;
    }
    while (this.run !== undefined && end > this.run.start) {
      const piece = this.pieceAt(end - 1);
      if (this.run === undefined) break;
      const newline = piece.lastIndexOf("\n", end - 1 - this.windowStart);
      if (newline >= 0) return this.windowStart + newline + 1;
      end = this.windowStart;
    }
    return this.text.lineStart(end);
  }

  /** The position of the newline that ends the line, or the end of the text. */
  lineEnd(position: number): number {
    let start = position;
    if (this.run !== undefined && start < this.run.start) {
      const end = this.text.lineEnd(start);
      if (end < this.run.start) return end;
      start = this.run.start;
    }
    while (this.run !== undefined && start < this.run.end) {
      const piece = this.pieceAt(start);
      if (this.run === undefined) break;
      const newline = piece.indexOf("\n", start - this.windowStart);
      if (newline >= 0) return this.windowStart + newline;
      start = this.windowStart + piece.length;
    }
    const growth = this.run?.growth ?? 0;
    return this.text.lineEnd(start - growth) + growth;
  }

  /** The line, from 1, that holds `position`. */
  lineAt(position: number): number {
    this.settle();
    return this.text.lineAt(position);
  }

  /** Where a line, from 1, starts; undefined if the text has fewer lines. */
  startOfLine(line: number): number | undefined {
    this.settle();
    return this.text.startOfLine(line);
  }

  private settle(): void {
    this.run?.settle();
    this.run = undefined;
  }

  /** Some stretch that holds `position`, which lies inside the text. It starts at `windowStart`. */
  private pieceAt(position: number): Bytes {
    const { run } = this;
    if (run !== undefined && position >= run.start && position < run.end) {
      const piece = run.pieceAt(position);
      this.windowStart = run.pieceStart;
      if (piece !== undefined) return piece;
      this.settle();
    }
    return this.window(position, position + 1);
  }

  /** A short window that reaches into the run. */
  private seam(start: number, end: number): Bytes {
    const first = this.pieceAt(start);
    let reached = this.windowStart + first.length;
    if (reached >= end) return first;
    let joined = first.slice(start - this.windowStart);
    for (; reached < end; reached = start + joined.length)
      joined += this.pieceAt(reached).slice(reached - this.windowStart, end - this.windowStart);
    this.windowStart = start;
    return joined;
  }
}
