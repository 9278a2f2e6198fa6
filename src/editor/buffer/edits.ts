import type { Bytes } from "../../text/bytes.ts";

/** Something that holds positions in a text, and must move them as the text changes. */
export interface EditObserver {
  /** Called after `deleted` bytes at `position` gave way to `inserted` ones, which may be the same text. */
  followEdit(position: number, deleted: number, inserted: number, sameText: boolean, removed: Bytes): void;
}

/** Where an edit takes a position. One at the very place of an insertion ends up after it. */
export function mapPosition(mapped: number, position: number, deleted: number, inserted: number): number {
  if (mapped < position) return mapped;
  return mapped >= position + deleted ? mapped + inserted - deleted : position;
}
