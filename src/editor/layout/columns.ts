import { characterStart } from "../../text/utf8.ts";
import type { TextBuffer } from "../buffer/buffer.ts";
import { Landmarks } from "./landmarks.ts";
import type { Ruler, Spot } from "./ruler.ts";

/** The distance between remembered columns, in bytes. */
const STRIDE = 32;
/** An edit can complete or break a character that starts this many bytes before it. */
const CHARACTER_REACH = 3;

/** A text, and the ruler by which it is measured just now. */
export interface MeasuredText {
  readonly buffer: TextBuffer;
  readonly ruler: Ruler;
}

/** Converts between positions and columns, at a cost that does not grow with the length of the line. */
export class Columns {
  private readonly landmarks = new Landmarks();
  private measuredWith: Ruler | undefined = undefined;

  constructor(private readonly document: MeasuredText) {}

  at(position: number): number {
    const { buffer, ruler } = this.document;
    const landmarks = this.visit(buffer.lineStart(position));
    while (landmarks.positionAt(landmarks.last) + STRIDE <= position) this.addLandmark();
    const nearest = landmarks.before(position);
    return ruler.measure(buffer, landmarks.positionAt(nearest), position, landmarks.valueAt(nearest));
  }

  /** The first position at or beyond `column` in the line that starts at `lineStart`, or the end of that line. */
  positionOf(lineStart: number, column: number): number {
    const { buffer, ruler } = this.document;
    return ruler.reach(buffer, this.lastThatFits(lineStart, column), column).position;
  }

  /** The last position at or before `column` in the line that starts at `lineStart`. */
  lastThatFits(lineStart: number, column: number): Spot {
    const { buffer, ruler } = this.document;
    const landmarks = this.visit(lineStart);
    if (column - landmarks.valueAt(landmarks.last) > STRIDE) {
      const limit = buffer.lineEnd(lineStart) - STRIDE;
      while (landmarks.valueAt(landmarks.last) < column && landmarks.positionAt(landmarks.last) <= limit)
        this.addLandmark();
    }
    const nearest = landmarks.below(column);
    return ruler.fit(buffer, { position: landmarks.positionAt(nearest), column: landmarks.valueAt(nearest) }, column);
  }

  followEdit(position: number, deleted: number, inserted: number): void {
    const { landmarks } = this;
    const reach = Math.max(0, Math.min(CHARACTER_REACH, position - landmarks.start));
    landmarks.followEdit(position - reach, deleted + reach, inserted + reach, 0);
  }

  private visit(lineStart: number): Landmarks {
    const { ruler } = this.document;
    if (ruler !== this.measuredWith) this.landmarks.forget();
    this.measuredWith = ruler;
    this.landmarks.visit(lineStart);
    return this.landmarks;
  }

  private addLandmark(): void {
    const { landmarks } = this;
    const { buffer, ruler } = this.document;
    const from = landmarks.positionAt(landmarks.last);
    const to = ruler.utf8 ? characterStart(buffer, from + STRIDE) : from + STRIDE;
    landmarks.add(to, ruler.measure(buffer, from, to, landmarks.valueAt(landmarks.last)));
  }
}
