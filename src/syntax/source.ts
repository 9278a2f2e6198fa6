import { type Bytes, fromBytes } from "../text/bytes.ts";

/** Byte offsets into a source; `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** The text that takes the place of a span. */
export interface Edit extends Span {
  readonly text: Bytes;
}

/** A place as people count it: from 1, and in characters. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** A macro's text. Places in it stay offsets until a message needs a line. */
export class Source {
  private starts: number[] | undefined;

  constructor(
    readonly name: string,
    readonly text: Bytes,
    /** Where its includes start, if the name does not lead there. */
    readonly path: string = name,
  ) {}

  /** The line, from 1, that holds `offset`. */
  lineAt(offset: number): number {
    const starts = this.lineStarts();
    let low = 0;
    let high = starts.length;
    while (high - low > 1) {
      const middle = (low + high) >>> 1;
      if ((starts[middle] ?? 0) <= offset) low = middle;
      else high = middle;
    }
    return low + 1;
  }

  /** The extent of a line, without its newline. */
  lineSpan(line: number): Span {
    const starts = this.lineStarts();
    return { start: starts[line - 1] ?? this.text.length, end: (starts[line] ?? this.text.length + 1) - 1 };
  }

  positionAt(offset: number): Position {
    const line = this.lineAt(offset);
    const before = fromBytes(this.text.slice(this.lineSpan(line).start, offset));
    return { line, column: before.replace(/[\udc00-\udfff]/g, "").length + 1 };
  }

  private lineStarts(): number[] {
    if (this.starts === undefined) {
      this.starts = [0];
      for (let at = this.text.indexOf("\n"); at >= 0; at = this.text.indexOf("\n", at + 1)) this.starts.push(at + 1);
    }
    return this.starts;
  }
}
