import { type EditObserver, mapPosition } from "../buffer/edits.ts";
import type { Document } from "../document.ts";
import type { Selection } from "../selection/selection.ts";

/** A remembered cursor and selection. */
export class Mark implements EditObserver {
  private cursor: number;
  private selection: Selection;

  constructor(private readonly document: Document) {
    this.cursor = document.cursor;
    this.selection = document.selection.copy();
  }

  update(): void {
    this.cursor = this.document.cursor;
    this.selection = this.document.selection.copy();
  }

  restore(): void {
    this.dropStaleRectangle();
    const { document } = this;
    const { active, rectangular, start, end, left, right } = this.selection;
    if (!active) document.deselect();
    else if (rectangular) document.selectRectangle(start, end, left, right);
    else document.select(start, end);
    document.moveCursor(this.cursor);
    // The view goes to the selection, even if that takes the cursor out of it.
    if (active) document.viewport.reveal(document.clamp(Math.max(start, Math.min(this.cursor, end))));
  }

  /** Goes to the mark, and selects all from the present selection or cursor to the marked one. */
  extendTo(): void {
    this.dropStaleRectangle();
    const { document } = this;
    const ends = [document, { cursor: this.cursor, selection: this.selection }].flatMap(({ cursor, selection }) =>
      selection.active ? [selection.start, selection.end] : [cursor],
    );
    document.select(Math.min(...ends), Math.max(...ends));
    document.moveCursor(this.cursor);
  }

  followEdit(position: number, deleted: number, inserted: number): void {
    const { selection } = this;
    this.cursor = mapPosition(this.cursor, position, deleted, inserted);
    if (!selection.active || position > selection.end) return;
    selection.start = mapPosition(selection.start, position, deleted, inserted);
    selection.end = mapPosition(selection.end, position, deleted, inserted);
    if (selection.end <= selection.start) selection.active = false;
  }

  /** NEdit forgets a marked rectangle whose span is empty as soon as the selection changes. */
  private dropStaleRectangle(): void {
    const { selection } = this;
    if (selection.start >= selection.end && !selection.equals(this.document.selection)) selection.clear();
  }
}

const labelled = new WeakMap<Document, Map<string, Mark>>();

export function findMark(document: Document, label: string): Mark | undefined {
  return labelled.get(document)?.get(label);
}

export function setMark(document: Document, label: string): void {
  const known = findMark(document, label);
  if (known) {
    known.update();
    return;
  }
  const mark = new Mark(document);
  labelled.set(document, (labelled.get(document) ?? new Map()).set(label, mark));
  document.marks.add(mark);
  document.observe(mark);
}
