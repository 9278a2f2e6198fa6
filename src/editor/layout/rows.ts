import type { Columns, MeasuredText } from "./columns.ts";
import { Landmarks } from "./landmarks.ts";
import { endsLine, isBlank, NEWLINE, type Ruler } from "./ruler.ts";

/** A way to divide a document into rows: one for each line, or as a window wraps them. */
export interface Rows {
  start(position: number): number;
  /** Where the cursor goes at the end of the row that begins at `start`. */
  end(start: number): number;
  /** The start of the following row; undefined after the last one. */
  next(start: number): number | undefined;
  /** The column of `position`, counted from the `start` of its row. */
  column(start: number, position: number): number;
  positionOf(start: number, column: number): number;
}

export class Lines implements Rows {
  constructor(private readonly document: MeasuredText & { readonly columns: Columns }) {}

  start(position: number): number {
    return this.document.buffer.lineStart(position);
  }

  end(start: number): number {
    return this.document.buffer.lineEnd(start);
  }

  next(start: number): number | undefined {
    const end = this.end(start);
    return end < this.document.buffer.length ? end + 1 : undefined;
  }

  column(_start: number, position: number): number {
    return this.document.columns.at(position);
  }

  positionOf(start: number, column: number): number {
    return this.document.columns.positionOf(start, column);
  }
}

/** Shortening a row's first word can pull it up, and so move the starts of this many rows before the edit. */
const ROWS_AN_EDIT_REACHES = 2;

/** The rows of continuous wrap. A line breaks after the last blank that starts within the margin, or else at the margin. */
export class WrappedRows implements Rows {
  private readonly rowStarts = new Landmarks();
  private measuredWith: Ruler | undefined = undefined;
  private margin = 0;

  constructor(private readonly document: MeasuredText & { readonly wrapColumn: number }) {}

  start(position: number): number {
    const { rowStarts, document } = this;
    if (document.ruler !== this.measuredWith || document.wrapColumn !== this.margin) rowStarts.forget();
    this.measuredWith = document.ruler;
    this.margin = document.wrapColumn;
    rowStarts.visit(document.buffer.lineStart(position));
    for (let last = rowStarts.positionAt(rowStarts.last); last < position; ) {
      const next = this.next(last);
      if (next === undefined || next > position) break;
      rowStarts.add(next, 0);
      last = next;
    }
    return rowStarts.positionAt(rowStarts.before(position));
  }

  end(start: number): number {
    const { buffer, ruler, wrapColumn } = this.document;
    const overflow = ruler.fit(buffer, { position: start, column: 0 }, wrapColumn).position;
    if (endsLine(buffer.charCodeAt(overflow))) return overflow;
    for (let position = overflow; position >= start; position--)
      if (isBlank(buffer.charCodeAt(position))) return position;
    return overflow;
  }

  next(start: number): number | undefined {
    const { buffer, ruler } = this.document;
    const end = this.end(start);
    if (end === buffer.length) return undefined;
    const byte = buffer.charCodeAt(end);
    return byte === NEWLINE || isBlank(byte) || end === start ? ruler.next(buffer, end) : end;
  }

  column(start: number, position: number): number {
    return this.document.ruler.measure(this.document.buffer, start, position, 0);
  }

  positionOf(start: number, column: number): number {
    const { buffer, ruler } = this.document;
    return Math.min(ruler.reach(buffer, { position: start, column: 0 }, column).position, this.end(start));
  }

  followEdit(position: number, deleted: number, inserted: number): void {
    this.rowStarts.followEdit(position, deleted, inserted, ROWS_AN_EDIT_REACHES);
  }
}

/** The start of the row that is `count` rows below the one at `start`; the end of the text if there is none. */
export function rowBelow({ buffer }: MeasuredText, rows: Rows, start: number, count: number): number {
  let reached: number | undefined = start;
  for (let step = 0; step < count && reached !== undefined; step++) reached = rows.next(reached);
  return reached ?? buffer.length;
}

/** The start of the row that is `count` rows above the one at `start`, or of the first row. */
export function rowAbove(rows: Rows, start: number, count: number): number {
  let reached = start;
  for (let step = 0; step < count && reached > 0; step++) reached = rows.start(reached - 1);
  return reached;
}
