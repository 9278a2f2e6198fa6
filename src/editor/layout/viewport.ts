import { mapPosition } from "../buffer/edits.ts";
import { hasScrollBar, type Preferences } from "../settings/preferences.ts";
import type { MeasuredText } from "./columns.ts";
import { type Rows, rowAbove, rowBelow } from "./rows.ts";

interface ShownText extends MeasuredText {
  readonly preferences: Preferences;
  readonly rows: Rows;
  readonly lines: Rows;
}

const NOWHERE = -1;

/**
 * The rows that a window would show. Keeping up with every move of the cursor would be dear, so it notes only the
 * highest, lowest and latest place, and scrolls to them when it is asked.
 */
export class Viewport {
  private top = 0;
  private upmost = NOWHERE;
  private downmost = NOWHERE;
  private latest = NOWHERE;
  private wentDownLast = false;

  constructor(private readonly document: ShownText) {}

  /** How many rows show. A horizontal scroll bar takes some. */
  get height(): number {
    const { preferences } = this.document;
    return Math.max(1, preferences.rows - (hasScrollBar(preferences) ? preferences.scrollBarRows : 0));
  }

  /** Scrolls, no further than needed, to show a position. */
  reveal(position: number): void {
    if (position >= this.downmost) {
      this.downmost = position;
      this.wentDownLast = true;
    }
    if (position <= this.upmost || this.upmost === NOWHERE) {
      this.upmost = position;
      this.wentDownLast = false;
    }
    this.latest = position;
  }

  /** Where the first row in the window starts. */
  get start(): number {
    const { rows } = this.document;
    this.top = rows.start(this.top);
    if (this.latest === NOWHERE) return this.top;
    const extremes = this.wentDownLast ? [this.upmost, this.downmost] : [this.downmost, this.upmost];
    for (const position of [...extremes, this.latest]) {
      const startToBeginWith = rowAbove(rows, rows.start(position), this.paddingAbove);
      this.top = Math.max(Math.min(this.top, startToBeginWith), this.startToEndWith(position));
    }
    this.upmost = this.downmost = this.latest = NOWHERE;
    return this.top;
  }

  /** The furthest that `start` can go. */
  get lastStart(): number {
    return this.startToEndWith(this.document.buffer.length);
  }

  /** The number, from 1, of the first row in the window. */
  get topRow(): number {
    const { start, document } = this;
    if (document.rows === document.lines) return document.buffer.lineAt(start);
    let row = 1;
    for (let position = 0; position < start; row++) position = document.rows.next(position) ?? start;
    return row;
  }

  /** Scrolls down by a number of rows, or up if it is negative, and leaves the cursor where it is. */
  scrollBy(count: number): void {
    const { start, document } = this;
    if (count < 0) this.top = rowAbove(document.rows, start, -count);
    else this.top = Math.max(start, Math.min(rowBelow(document, document.rows, start, count), this.lastStart));
  }

  followEdit(position: number, deleted: number, inserted: number): void {
    if (this.top > position) this.top = mapPosition(this.top, position, deleted, inserted);
    if (this.downmost <= position) return;
    this.downmost = mapPosition(this.downmost, position, deleted, inserted);
    if (this.upmost > position) this.upmost = mapPosition(this.upmost, position, deleted, inserted);
    if (this.latest > position) this.latest = mapPosition(this.latest, position, deleted, inserted);
  }

  /** In a window too low for both paddings, the cursor stays in the middle. */
  private get paddingAbove(): number {
    return Math.min(this.document.preferences.scrollPadding, this.height >> 1);
  }

  private startToEndWith(position: number): number {
    const { rows, preferences } = this.document;
    const lowest = Math.max(this.height - 1 - preferences.scrollPadding, this.paddingAbove);
    return rowAbove(rows, rows.start(position), lowest);
  }
}
