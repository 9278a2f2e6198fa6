import type { Search } from "../../regex/search.ts";
import type { Bytes } from "../../text/bytes.ts";
import { noteAllocation } from "../../text/memory.ts";
import { joinText, PIECE_BYTES } from "../../text/pieces.ts";
import type { Document } from "../document.ts";
import { type Span, selectedSpan } from "../selection/selected-text.ts";
import type { Substitution } from "../shared-state.ts";
import { find, nearestMatch, prepare, type SearchDirection, searchOrigin, selectedMatch } from "./find.ts";

function replaceMatch(document: Document, { start, end }: Span, text: Bytes, { backward }: SearchDirection): void {
  document.replace(start, end, text);
  document.moveCursor(backward ? start : start + text.length);
}

/** Replaces the selection if it is a match, or else the next match. */
export function replaceNext(document: Document, substitution: Substitution, direction: SearchDirection): void {
  const { pattern, replacement } = substitution;
  const search = prepare(document, substitution, replacement);
  if (pattern === "") return;
  const selected = selectedMatch(document, search);
  const match = selected ?? nearestMatch(document, search, searchOrigin(document.cursor, direction), direction);
  if (!match) return;
  const text = selected?.replacementFor(replacement) ?? search.substitute(document.buffer, match.start, replacement);
  replaceMatch(document, match, text, direction);
  document.deselect();
}

/** Replaces the selection if it is a match, and selects the next one. */
export function replaceAndFind(document: Document, substitution: Substitution, direction: SearchDirection): void {
  const { pattern, replacement } = substitution;
  const search = prepare(document, substitution, replacement);
  const selected = pattern === "" ? undefined : selectedMatch(document, search);
  if (selected) replaceMatch(document, selected, selected.replacementFor(replacement), direction);
  find(document, substitution, direction);
}

/** Makes one edit of it, from the first match to the last. */
export function replaceAll(document: Document, substitution: Substitution): void {
  const { pattern, replacement } = substitution;
  if (pattern === "") return;
  const change = prepare(document, substitution, replacement).replaceAll(document.text, replacement);
  if (!change) return;
  document.replace(change.start, change.end, change.text);
  document.moveCursor(change.start + change.text.length);
}

/** The matches in `text`, the selection's span from `offset` on, that lie within a rectangle's columns. */
function* matchesInSelection(document: Document, search: Search, text: Bytes, offset: number): Generator<Span> {
  const { buffer, columns, ruler } = document;
  const { rectangular, left, right } = document.selection;
  for (let from = 0; from < text.length; ) {
    const start = search.find(text, from);
    if (start < 0 || start === text.length) return;
    const { end } = search;
    const first = rectangular ? columns.at(offset + start) : 0;
    const last = rectangular ? ruler.measure(buffer, offset + start, offset + end, first) : 0;
    if (!rectangular || (first >= left && last <= right)) yield { start, end };
    // A match that reaches into the rectangle from the left may hide one that lies inside.
    const straddles = rectangular && first < left && last > left && end < text.length;
    from = straddles || start === end ? ruler.next(text, start) : end;
  }
}

export function replaceInSelection(document: Document, substitution: Substitution): void {
  const { pattern, replacement } = substitution;
  const search = prepare(document, substitution, replacement);
  const { active, rectangular } = document.selection;
  if (!active || pattern === "") return;
  const { start, end } = selectedSpan(document);
  const text = document.buffer.slice(start, end);
  const pieces: Bytes[] = [];
  let copied = 0;
  for (const match of matchesInSelection(document, search, text, start)) {
    pieces.push(text.slice(copied, match.start), search.substitute(text, match.start, replacement));
    noteAllocation(2 * PIECE_BYTES);
    copied = match.end;
  }
  if (pieces.length === 0) return;
  const changed = joinText(pieces, "");
  document.replace(start, end, changed + text.slice(copied));
  document.moveCursor(start + changed.length);
  if (!rectangular) document.select(start, end + changed.length - copied);
}
