/**
 * Remembered places along one line, so that work on a very long line need not start again from its beginning.
 * Each place is an offset from the start of the line, with a number that depends only on the text before it.
 */
export class Landmarks {
  /** Where the line starts, or -1 if there is none. */
  start = -1;
  private readonly offsets: number[] = [0];
  private readonly values: number[] = [0];
  private count = 1;

  /** Turns to the line that starts at `start`. The first landmark is its beginning, with the value 0. */
  visit(start: number): void {
    if (start === this.start) return;
    this.start = start;
    this.count = 1;
  }

  forget(): void {
    this.start = -1;
  }

  get last(): number {
    return this.count - 1;
  }

  positionAt(index: number): number {
    return this.start + (this.offsets[index] as number);
  }

  valueAt(index: number): number {
    return this.values[index] as number;
  }

  add(position: number, value: number): void {
    this.offsets[this.count] = position - this.start;
    this.values[this.count++] = value;
  }

  /** The index of the last landmark at or before `position`. */
  before(position: number): number {
    return this.search(this.offsets, position - this.start);
  }

  /** The index of the last landmark whose value is at most `value`; values must ascend. */
  below(value: number): number {
    return this.search(this.values, value);
  }

  /** Drops the landmarks that an edit may have moved, and `margin` more before them. */
  followEdit(position: number, deleted: number, inserted: number, margin: number): void {
    if (this.start < 0) return;
    if (position + deleted < this.start) this.start += inserted - deleted;
    else if (position < this.start) this.forget();
    else if (this.count > 1) this.count = Math.max(1, this.before(position) + 1 - margin);
  }

  private search(keys: readonly number[], key: number): number {
    let low = 0;
    let high = this.count - 1;
    if ((keys[high] as number) <= key) return high;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((keys[middle] as number) <= key) low = middle;
      else high = middle - 1;
    }
    return low;
  }
}
