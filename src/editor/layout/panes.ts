import type { EditObserver } from "../buffer/edits.ts";
import type { Document } from "../document.ts";

const MAX_PANES = 7;

/** The panes of a split window. They matter without a screen because each has a cursor of its own. */
export class Panes implements EditObserver {
  /** From 0. */
  active = 0;
  /** The active pane's entry is stale: the document holds that cursor. */
  private readonly cursors = [0];

  constructor(private readonly document: Document) {}

  get count(): number {
    return this.cursors.length;
  }

  split(): void {
    if (this.count < MAX_PANES) this.cursors.splice(this.active + 1, 0, this.document.cursor);
  }

  close(): void {
    if (this.count === 1) return;
    this.cursors.splice(this.active, 1);
    this.enter(Math.min(this.active, this.count - 1));
  }

  focus(index: number): void {
    if (index === this.active || index < 0 || index >= this.count) return;
    this.cursors[this.active] = this.document.cursor;
    this.enter(index);
  }

  followEdit(position: number, deleted: number, inserted: number): void {
    this.cursors.forEach((cursor, index) => {
      if (cursor > position) this.cursors[index] = cursor < position + deleted ? position : cursor + inserted - deleted;
    });
  }

  private enter(index: number): void {
    this.active = index;
    this.document.moveCursor(this.cursors[index] ?? 0);
  }
}

const panes = new WeakMap<Document, Panes>();

export function panesOf(document: Document): Panes {
  let found = panes.get(document);
  if (found === undefined) {
    found = new Panes(document);
    panes.set(document, found);
    document.observe(found);
  }
  return found;
}
