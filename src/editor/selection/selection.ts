/** A span of text, or the columns from `left` to `right` of the lines that the span touches. */
export class Selection {
  /** Whether anything is selected. The other fields keep their last values when it is not. */
  active = false;
  /** An empty selection is not active, but keyboard selection still extends it. */
  empty = false;
  rectangular = false;
  start = 0;
  end = 0;
  left = 0;
  right = 0;

  set(from: number, to: number): void {
    this.active = from !== to;
    this.empty = from === to;
    this.rectangular = false;
    this.start = Math.min(from, to);
    this.end = Math.max(from, to);
  }

  setRectangle(start: number, end: number, left: number, right: number): void {
    this.active = left < right;
    this.empty = left === right;
    this.rectangular = true;
    this.start = start;
    this.end = end;
    this.left = left;
    this.right = right;
  }

  clear(): void {
    this.active = false;
    this.empty = false;
  }

  copy(): Selection {
    return Object.assign(new Selection(), this);
  }

  equals(other: Selection): boolean {
    return (["active", "rectangular", "start", "end", "left", "right"] as const).every(
      (key) => this[key] === other[key],
    );
  }

  /** Follows an edit, which counts as a deletion and then an insertion. */
  followEdit(position: number, deleted: number, inserted: number): void {
    if (!(this.active || this.empty) || position > this.end) return;
    this.followDeletion(position, deleted);
    if (!(this.active || this.empty) || position > this.end) return;
    if (position <= this.start) {
      this.start += inserted;
      this.end += inserted;
    } else if (position < this.end) this.end += inserted;
  }

  private followDeletion(position: number, deleted: number): void {
    if (position + deleted <= this.start) {
      this.start -= deleted;
      this.end -= deleted;
    } else if (position <= this.start && position + deleted >= this.end) {
      this.start = this.end = position;
      this.clear();
    } else if (position <= this.start) {
      this.start = position;
      this.end -= deleted;
    } else if (position < this.end) {
      // NEdit moves the end by the whole deletion, even by the part that lay beyond it.
      this.end -= deleted;
      if (this.end <= this.start) this.active = false;
    }
  }
}
