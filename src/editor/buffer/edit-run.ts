import type { Bytes } from "../../text/bytes.ts";
import type { SettledText } from "./settled-text.ts";

/** An edit continues a run if at most this much text lies between them. Settling the run copies that text. */
const LONGEST_GAP = 4096;
/** So many of the latest pieces can be read. */
const NEAR_PIECES = 12;
const MOST_PIECES = 512;

/**
 * Edits that follow each other in one direction. They replace one stretch of the settled text, which is not touched
 * meanwhile, so a search runs on the rest of it as it is.
 */
export class EditRun {
  /** Where the run ends in the text as it now is. */
  end: number;
  /** Where the string that `pieceAt` last returned starts. */
  pieceStart = 0;
  private direction: "forward" | "backward" | undefined = undefined;
  /** The new text in the order in which it was made: first `far`, then the pieces. */
  private far: Bytes = "";
  private readonly pieces: Bytes[];

  constructor(
    private readonly settled: SettledText,
    public start: number,
    /** Where the stretch that it replaces ends in the settled text. */
    public settledEnd: number,
    text: Bytes,
  ) {
    this.pieces = [text];
    this.end = start + text.length;
  }

  /** How far the text after the run has moved. */
  get growth(): number {
    return this.end - this.settledEnd;
  }

  /** Takes an edit in, and returns whether it could. */
  extend(start: number, end: number, text: Bytes): boolean {
    const { settled, growth } = this;
    if (this.direction !== "backward" && start >= this.end && start - this.end <= LONGEST_GAP) {
      this.direction = "forward";
      this.add(settled.slice(this.settledEnd, start - growth));
      this.settledEnd = end - growth;
      this.end = start + text.length;
    } else if (this.direction !== "forward" && end <= this.start && this.start - end <= LONGEST_GAP) {
      this.direction = "backward";
      this.add(settled.slice(end, this.start));
      this.start = start;
      this.end += text.length - (end - start);
    } else return false;
    this.add(text);
    return true;
  }

  /** The piece that holds a position inside the run, if it is one of the latest. */
  pieceAt(position: number): Bytes | undefined {
    const { pieces } = this;
    const isBackward = this.direction === "backward";
    let edge = isBackward ? this.start : this.end;
    for (let index = pieces.length - 1; index >= 0 && index >= pieces.length - NEAR_PIECES; index--) {
      const piece = pieces[index] as Bytes;
      const start = isBackward ? edge : edge - piece.length;
      this.pieceStart = start;
      if (position >= start && position < start + piece.length) return piece;
      edge = isBackward ? start + piece.length : start;
    }
    return undefined;
  }

  /** Puts the edits into the settled text. */
  settle(): void {
    this.gather(this.pieces.length);
    this.settled.replace(this.start, this.settledEnd, this.far);
  }

  private add(piece: Bytes): void {
    if (piece !== "" && this.pieces.push(piece) > MOST_PIECES) this.gather(MOST_PIECES - NEAR_PIECES);
  }

  private gather(count: number): void {
    const pieces = this.pieces.splice(0, count);
    if (this.direction === "backward") this.far = pieces.reverse().join("") + this.far;
    else this.far += pieces.join("");
  }
}
