import type { Document } from "../document.ts";
import { rowBelow } from "../layout/rows.ts";

function isOnScreen(document: Document, position: number): boolean {
  const { rows, viewport } = document;
  if (position < viewport.start || position > document.length) return false;
  return rows.start(position) <= rowBelow(document, rows, viewport.start, viewport.height - 1);
}

/** The calltips that would be on the screen: at most one for each document. */
export class Calltips {
  private readonly shown = new WeakMap<Document, number>();
  private count = 0;

  /** 0 if there is none. */
  identifierIn(document: Document): number {
    return this.shown.get(document) ?? 0;
  }

  /** Replaces a document's calltip, and returns the new one's identifier. One at a position out of sight gets 0. */
  show(document: Document, position = -1): number {
    const identifier = position < 0 || isOnScreen(document, position) ? ++this.count : 0;
    this.shown.set(document, identifier);
    return identifier;
  }

  end(document: Document): void {
    this.shown.delete(document);
  }
}
