import type { Bytes } from "../text/bytes.ts";
import type { Document } from "./document.ts";

/** The text of the selection, or "" if there is none. */
export function selectedText({ buffer, selection }: Document): Bytes {
  return selection.active ? buffer.slice(selection.start, selection.end) : "";
}

/** Replaces the selection, if there is one, and leaves nothing selected. */
export function replaceSelected(document: Document, text: Bytes): void {
  const { selection } = document;
  if (!selection.active) return;
  document.replace(selection.start, selection.end, text);
  selection.active = false;
}
