import type { Bytes } from "../text/bytes.ts";

/** A document's text. Callers keep positions between 0 and `length`. */
export class TextBuffer {
  constructor(private text: Bytes = "") {}

  get length(): number {
    return this.text.length;
  }

  /** The byte at `position`, or NaN outside the text. */
  charCodeAt(position: number): number {
    return this.text.charCodeAt(position);
  }

  slice(start: number, end: number): Bytes {
    return this.text.slice(start, end);
  }

  replace(start: number, end: number, text: Bytes): void {
    this.text = this.text.slice(0, start) + text + this.text.slice(end);
  }

  lineStart(position: number): number {
    return position === 0 ? 0 : this.text.lastIndexOf("\n", position - 1) + 1;
  }

  /** The position of the newline that ends the line, or the end of the text. */
  lineEnd(position: number): number {
    const end = this.text.indexOf("\n", position);
    return end < 0 ? this.length : end;
  }

  /** The line, from 1, that holds `position`. */
  lineAt(position: number): number {
    return this.text.slice(0, position).split("\n").length;
  }

  /** Where a line, from 1, starts; undefined if the text has fewer lines. */
  startOfLine(line: number): number | undefined {
    let start = 0;
    for (let current = 1; current < line; current++) {
      start = this.text.indexOf("\n", start) + 1;
      if (start === 0) return undefined;
    }
    return start;
  }
}
