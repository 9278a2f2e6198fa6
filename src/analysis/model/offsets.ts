import type { Position, Source } from "../../syntax/source.ts";
import { characterStart, MULTIBYTE_PATTERN } from "../../text/utf8.ts";

/** What a text had that its `Source` lacks. */
export interface Framing {
  readonly byteOrderMark?: boolean;
  readonly dosLineEnds?: boolean;
  /** Whether it was converted from an encoding other than Unicode. */
  readonly legacyEncoding?: boolean;
}

/** A character of several bytes, with the totals by which bytes outnumber UTF-16 units and characters up to its end. */
interface WideCharacter {
  readonly end: number;
  readonly spareUnits: number;
  readonly spareCharacters: number;
}

/** The last of 0 to `count - 1` that passes a test which holds up to some point and never after it; otherwise -1. */
export function lastPassing(count: number, passes: (index: number) => boolean): number {
  let low = -1;
  let high = count;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (passes(middle)) low = middle;
    else high = middle;
  }
  return low;
}

/** Converts between a source's byte offsets and the UTF-16 offsets of the text that it came from. */
export class Offsets {
  private wide: WideCharacter[] | undefined;

  constructor(
    private readonly source: Source,
    private readonly framing: Framing,
  ) {}

  toUnits(offset: number): number {
    const { byteOrderMark, dosLineEnds } = this.framing;
    const returns = dosLineEnds ? this.source.lineAt(offset) - 1 : 0;
    return offset - (this.wideBefore(offset)?.spareUnits ?? 0) + returns + (byteOrderMark ? 1 : 0);
  }

  fromUnits(units: number): number {
    const { text } = this.source;
    // Offsets inside a character convert to too much, so each is judged by its character's start.
    const start = (offset: number): number => characterStart(text, offset);
    return start(
      Math.max(
        0,
        lastPassing(text.length + 1, (offset) => this.toUnits(start(offset)) <= units),
      ),
    );
  }

  /** As `Source.positionAt`, in a time that does not grow with the line. */
  position(offset: number): Position {
    const line = this.source.lineAt(offset);
    const characters = (end: number): number => end - (this.wideBefore(end)?.spareCharacters ?? 0);
    return { line, column: characters(offset) - characters(this.source.lineSpan(line).start) + 1 };
  }

  private wideBefore(offset: number): WideCharacter | undefined {
    this.wide ??= this.findWideCharacters();
    const { wide } = this;
    return wide[lastPassing(wide.length, (index) => (wide[index]?.end ?? 0) <= offset)];
  }

  private findWideCharacters(): WideCharacter[] {
    let spareUnits = 0;
    let spareCharacters = 0;
    return Array.from(this.source.text.matchAll(new RegExp(MULTIBYTE_PATTERN, "g")), ({ index, 0: { length } }) => {
      spareUnits += length === 4 ? 2 : length - 1;
      spareCharacters += length - 1;
      return { end: index + length, spareUnits, spareCharacters };
    });
  }
}
