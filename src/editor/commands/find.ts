import { isRegexType, type Search, searchFor } from "../../regex/search.ts";
import type { Bytes } from "../../text/bytes.ts";
import type { Document } from "../document.ts";
import { firstSelectedSpan, type Span, selectedSpan } from "../selection/selected-text.ts";
import type { Query } from "../shared-state.ts";

export interface SearchDirection {
  readonly backward: boolean;
  readonly wraps: boolean;
}

/** How much of the text around a selection NEdit lets a regular expression see when it tests that selection. */
const REGEX_CONTEXT = 1000;

/** Makes a query the one that the "again" commands repeat. One without a replacement keeps the previous one. */
export function prepare(document: Document, query: Query, replacement?: Bytes): Search {
  const { shared, preferences } = document;
  const { pattern, type } = query;
  if (pattern !== "")
    shared.lastSearch = { pattern, type, replacement: replacement ?? shared.lastSearch?.replacement ?? "" };
  return searchFor(pattern, type, preferences.wordDelimiters, shared.utf8);
}

/** The selection, if it is exactly a match. A word search takes its ends for the ends of words. */
export function selectedMatch(
  document: Document,
  search: Search,
): (Span & { replacementFor(text: Bytes): Bytes }) | undefined {
  const { buffer, selection } = document;
  if (!selection.active && !selection.empty) return undefined;
  let { start, end } = selectedSpan(document);
  if (selection.rectangular) {
    if (buffer.lineEnd(start) < end) return undefined;
    end = start + selection.right;
    start += selection.left;
  }
  const context = isRegexType(search.type) ? REGEX_CONTEXT : 0;
  const offset = document.clamp(start - context);
  const text = buffer.slice(offset, document.clamp(end + context));
  const from = start - offset;
  if (text === "" || search.find(text, from) !== from || search.end !== end - offset) return undefined;
  return {
    ...firstSelectedSpan(document),
    replacementFor: (replacement) => search.substitute(text, from, replacement),
  };
}

/** The nearest match from a position on. */
export function nearestMatch(
  document: Document,
  search: Search,
  from: number,
  direction: SearchDirection,
): Span | undefined {
  const { buffer, length } = document;
  const { backward, wraps } = direction;
  let start = (backward ? from >= 0 : from <= length) ? search.find(buffer, from, backward) : -1;
  // Until a document has seen an incremental search, NEdit does not wrap a backward search from its last byte.
  const sawAll = backward && from === length - 1 && document.incrementalOrigin === undefined;
  if (start < 0 && wraps && !sawAll) start = search.find(buffer, backward ? length : 0, backward);
  return start < 0 ? undefined : { start, end: search.end };
}

/** Where a search from `position` begins: going backward, a match at the position itself does not count. */
export function searchOrigin(position: number, { backward }: SearchDirection): number {
  return backward ? position - 1 : position;
}

/** Like `nearestMatch`, but passes over an empty match at `position`, on which repeated searches would stick. */
function matchBeyond(
  document: Document,
  search: Search,
  position: number,
  direction: SearchDirection,
): Span | undefined {
  const match = nearestMatch(document, search, searchOrigin(position, direction), direction);
  if (direction.backward || match?.start !== position || match.end !== position) return match;
  return nearestMatch(document, search, document.ruler.next(document.buffer, position), direction);
}

function selectMatch(document: Document, { start, end }: Span): void {
  document.select(start, end);
  document.moveCursor(end);
}

/** Selects the next match after the cursor, or after the start of the selection if that is a match. */
export function find(document: Document, query: Query, direction: SearchDirection): void {
  const search = prepare(document, query);
  if (query.pattern === "") return;
  const current = selectedMatch(document, search);
  if (!current) {
    const match = matchBeyond(document, search, document.cursor, direction);
    if (match) selectMatch(document, match);
    return;
  }
  const from = direction.backward ? current.start - 1 : document.ruler.next(document.buffer, current.start);
  const match = nearestMatch(document, search, from, direction);
  if (match && (match.start !== current.start || match.end !== current.end)) selectMatch(document, match);
}

/** Searches from where the cursor was when the search began; a `continued` one keeps that place. */
export function findIncrementally(
  document: Document,
  query: Query,
  direction: SearchDirection,
  continued: boolean,
): void {
  if (!continued || document.incrementalOrigin === undefined) document.incrementalOrigin = document.cursor;
  const origin = document.clamp(document.incrementalOrigin);
  if (query.pattern === "") {
    document.deselect();
    document.moveCursor(origin);
    return;
  }
  const match = matchBeyond(document, prepare(document, query), origin, direction);
  if (match) selectMatch(document, match);
}
