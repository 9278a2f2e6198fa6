import type { Bytes } from "../../text/bytes.ts";
import { announceString, flatten } from "../../text/memory.ts";
import { announcePieces, PIECE_BYTES } from "../../text/pieces.ts";
import { type ByteReader, characterLength, characterStart } from "../../text/utf8.ts";

export const TAB = 0x09;
export const NEWLINE = 0x0a;
export const SPACE = 0x20;
const DELETE = 0x7f;
/** NEdit shows a control character as its name in angle brackets. These are the ones with two-letter names. */
const SHORT_NAMED = "\b\n\v\f\r\x0e\x0f\x19\x1c\x1d\x1e\x1f";
/** Fewer spaces than this stay spaces when text moves to other columns. */
const SHORTEST_TAB = 3;

export function isBlank(byte: number): boolean {
  return byte === SPACE || byte === TAB;
}

/** Whether a byte that was read from a text is a newline or lies outside the text. */
export function endsLine(byte: number): boolean {
  return byte === NEWLINE || Number.isNaN(byte);
}

/** A position, and the column at which it is shown. */
export interface Spot {
  readonly position: number;
  readonly column: number;
}

/** Measures text in columns, and makes blank space of a given width. */
export class Ruler {
  constructor(
    readonly tabDistance: number,
    readonly useTabs: boolean,
    readonly utf8: boolean,
  ) {}

  /** The width of the character that starts with `byte`, when shown at `column`. */
  width(byte: number, column: number): number {
    if (byte >= SPACE && byte !== DELETE) return 1;
    if (byte === TAB) return this.tabDistance - (column % this.tabDistance);
    return SHORT_NAMED.includes(String.fromCharCode(byte)) ? "<cr>".length : "<esc>".length;
  }

  /** The position after the character at `position`. */
  next(text: ByteReader, position: number): number {
    return position + (this.utf8 ? characterLength(text, position) : 1);
  }

  /** The start of the character before `position`. */
  previous(text: ByteReader, position: number): number {
    return this.utf8 ? characterStart(text, position - 1) : position - 1;
  }

  /** The column of `end`, if `start` is at `column`. */
  measure(text: ByteReader, start: number, end: number, column: number): number {
    let reached = column;
    for (let position = start; position < end; ) {
      const byte = text.charCodeAt(position);
      reached += this.width(byte, reached);
      position = byte < 0x80 ? position + 1 : this.next(text, position);
    }
    return reached;
  }

  /** Goes along a line as far as whole characters fit before column `limit`. */
  fit(text: ByteReader, from: Spot, limit: number): Spot {
    let { position, column } = from;
    for (let byte = text.charCodeAt(position); !endsLine(byte); byte = text.charCodeAt(position)) {
      const after = column + this.width(byte, column);
      if (after > limit) break;
      column = after;
      position = byte < 0x80 ? position + 1 : this.next(text, position);
    }
    return { position, column };
  }

  /** Goes along a line until column `target` is reached or passed. */
  reach(text: ByteReader, from: Spot, target: number): Spot {
    const spot = this.fit(text, from, target);
    const byte = text.charCodeAt(spot.position);
    if (spot.column >= target || endsLine(byte)) return spot;
    return { position: this.next(text, spot.position), column: spot.column + this.width(byte, spot.column) };
  }

  /** The end of the blanks that start a line, looking no further than `end`. */
  indentation(text: ByteReader, start: number, end: number): Spot {
    let position = start;
    while (position < end && isBlank(text.charCodeAt(position))) position++;
    return { position, column: this.measure(text, start, position, 0) };
  }

  /** Blanks that indent a line to `column`. */
  indent(column: number): Bytes {
    if (!this.useTabs) return " ".repeat(column);
    return "\t".repeat(Math.floor(column / this.tabDistance)) + " ".repeat(column % this.tabDistance);
  }

  /** Blanks that lead from one column to another. A tab never stands for a single space. */
  pad(from: number, to: number): Bytes {
    if (to <= from) return "";
    const firstWidth = this.width(TAB, from);
    if (!this.useTabs || this.tabDistance === 1 || from + firstWidth > to) return " ".repeat(to - from);
    return (firstWidth > 1 ? "\t" : " ") + this.indent(to - from - firstWidth);
  }

  /** A piece of a line that started at column `from`, respaced to look the same when it starts at column `to`. */
  realign(piece: Bytes, from: number, to: number): Bytes {
    if (from % this.tabDistance === to % this.tabDistance) return piece;
    const spaced = this.expandTabs(piece, from);
    return this.useTabs ? this.restoreTabs(spaced, to) : spaced;
  }

  private expandTabs(piece: Bytes, start: number): Bytes {
    let column = start;
    // `replace` holds all its matches at once.
    announcePieces(flatten(piece), "\t", 4 * PIECE_BYTES);
    announceString(piece.length);
    return piece.replace(/([^\t]*)(\t|$)/g, (_, run: Bytes, tab: Bytes) => {
      column = this.measure(run, 0, run.length, column);
      const width = tab === "" ? 0 : this.width(TAB, column);
      column += width;
      return run + " ".repeat(width);
    });
  }

  private restoreTabs(piece: Bytes, start: number): Bytes {
    let result = "";
    let copied = 0;
    // NEdit counts one column for a control character here.
    for (let position = 0, column = start; position < piece.length; ) {
      const width = piece.charCodeAt(position) === SPACE ? this.width(TAB, column) : 0;
      if (width >= SHORTEST_TAB && piece.startsWith(" ".repeat(width), position)) {
        result += `${piece.slice(copied, position)}\t`;
        copied = position += width;
        column += width;
      } else {
        position = this.next(piece, position);
        column++;
      }
    }
    return result + piece.slice(copied);
  }
}
