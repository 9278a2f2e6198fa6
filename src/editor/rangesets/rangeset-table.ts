import type { EditObserver } from "../buffer/edits.ts";
import type { Document } from "../document.ts";
import { Rangeset } from "./rangeset.ts";

/** The identifiers in the order in which NEdit hands them out. */
const IDENTIFIERS = [
  58, 10, 15, 1, 27, 52, 14, 3, 61, 13, 31, 30, 45, 28, 41, 55, 33, 20, 62, 34, 42, 18, 57, 47, 24, 49, 19, 50, 25, 38,
  40, 2, 21, 39, 59, 22, 60, 4, 6, 16, 29, 37, 48, 46, 54, 43, 32, 56, 51, 7, 9, 63, 5, 8, 36, 44, 26, 11, 23, 17, 53,
  35, 12,
];

export const MAX_RANGESETS = 63;

/** The rangesets of one document. */
export class RangesetTable implements EditObserver {
  /** By identifier, oldest first. */
  readonly sets = new Map<number, Rangeset>();

  /** Returns the identifier of a new, empty set, or 0 if all are taken. */
  create(): number {
    const identifier = IDENTIFIERS.find((candidate) => !this.sets.has(candidate)) ?? 0;
    if (identifier !== 0) this.sets.set(identifier, new Rangeset());
    return identifier;
  }

  followEdit(position: number, deleted: number, inserted: number, sameText?: boolean): void {
    if (sameText) return;
    for (const set of this.sets.values()) set.followEdit(position, deleted, inserted);
  }
}

const tables = new WeakMap<Document, RangesetTable>();

/** A document gets its table on first use, so that edits cost nothing more without one. */
export function rangesetsOf(document: Document): RangesetTable {
  let table = tables.get(document);
  if (table === undefined) {
    table = new RangesetTable();
    tables.set(document, table);
    document.observe(table);
  }
  return table;
}
