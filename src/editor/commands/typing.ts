import type { Bytes } from "../../text/bytes.ts";
import type { Document } from "../document.ts";
import { TAB } from "../layout/ruler.ts";
import { replaceSelected, selectedSpan } from "../selection/selected-text.ts";
import { type Wrapped, wrapTyped } from "./auto-wrap.ts";

/** Whether typing replaces the selection, as it does when the cursor touches it. */
function typesOverSelection({ selection, cursor }: Document): boolean {
  return selection.active && cursor >= selection.start && cursor <= selection.end;
}

/** Replaces as many columns as `text` is wide. A tab that is only partly covered stays. */
function overtype(document: Document, text: Bytes): void {
  const { buffer, cursor, ruler } = document;
  const column = document.columns.at(cursor);
  const endColumn = ruler.measure(text, 0, text.length, column);
  const covered = ruler.fit(buffer, { position: cursor, column }, endColumn);
  const beforeTab = buffer.charCodeAt(covered.position) === TAB;
  // Even "" replaces a character in NEdit, by blanks.
  const end = beforeTab ? covered : ruler.reach(buffer, covered, Math.max(endColumn, column + 1));
  document.replace(cursor, end.position, text + " ".repeat(Math.max(0, end.column - endColumn)));
  document.moveCursor(cursor + text.length);
}

/** Inserts or overtypes at the cursor, whatever is selected. */
export function putAtCursor(document: Document, text: Bytes): void {
  const { cursor } = document;
  if (document.overtypes && !text.includes("\n")) overtype(document, text);
  else {
    document.replace(cursor, cursor, text);
    document.moveCursor(cursor + text.length);
  }
}

/** Enters text as it is, as pasting does. */
export function enter(document: Document, text: Bytes): void {
  if (typesOverSelection(document)) document.moveCursor(replaceSelected(document, text));
  else putAtCursor(document, text);
}

/** Where typed text goes. */
function typingPosition(document: Document): number {
  return typesOverSelection(document) ? document.clamp(document.selection.start) : document.cursor;
}

/** What auto-wrap makes of typed text; undefined where it has nothing to do. */
function autoWrap(document: Document, text: Bytes, firstDepth?: number): Wrapped | undefined {
  if (document.preferences.wrap !== "auto" || text === "\n") return undefined;
  const { buffer, ruler } = document;
  const position = typingPosition(document);
  if (!text.includes("\n") && ruler.measure(text, 0, text.length, document.columns.at(position)) < document.wrapColumn)
    return undefined;
  const lead = buffer.slice(buffer.lineStart(position), position);
  return wrapTyped(document, lead, text, typesOverSelection(document) ? lead.length : 0, firstDepth);
}

/** Where the line would pass the margin, if typing a text would make auto-wrap break it. */
export function firstWrapOf(document: Document, text: Bytes): number | undefined {
  const overflow = autoWrap(document, text)?.overflow;
  return overflow === undefined ? undefined : document.buffer.lineStart(typingPosition(document)) + overflow;
}

function enterWrapped(document: Document, text: Bytes, wrapped: Wrapped): void {
  const { cursor } = document;
  const start = cursor - wrapped.takenBack;
  if (typesOverSelection(document)) document.moveCursor(replaceSelected(document, wrapped.text));
  else if (document.overtypes && !text.includes("\n") && start === cursor) overtype(document, wrapped.text);
  else {
    document.replace(start, cursor, wrapped.text);
    document.moveCursor(start + wrapped.text.length);
  }
}

/** Enters text as the keyboard does. If auto-wrap breaks the cursor's line, `wrapDepth` overrides auto-indent there. */
export function type(document: Document, text: Bytes, wrapDepth?: number): void {
  const wrapped = autoWrap(document, text, wrapDepth);
  if (wrapped === undefined) enter(document, text);
  else enterWrapped(document, text, wrapped);
}

/** The columns by which auto-indent indents after a line, of which only the part up to `end` counts. */
export function autoIndentOf(
  document: Document,
  start = document.buffer.lineStart(document.cursor),
  end = document.cursor,
): number {
  return document.ruler.indentation(document.buffer, start, end).column;
}

/** Types a newline and `depth` columns of indentation. */
export function typeNewline(document: Document, depth: number): void {
  const { emulatedTabDistance } = document.preferences;
  enter(document, `\n${document.ruler.indent(depth)}`);
  if (emulatedTabDistance > 0) document.emulatedTabsTyped = Math.ceil(depth / emulatedTabDistance);
  document.deselect();
}

/** The blanks that lead from where typing goes to the next emulated tab stop. */
function emulatedTab(document: Document, distance: number): Bytes {
  const { columns, ruler, selection } = document;
  const replaces = typesOverSelection(document);
  const inRectangle = replaces && selection.rectangular;
  let position = replaces ? selectedSpan(document).start : document.cursor;
  if (inRectangle) position = columns.positionOf(position, selection.left);
  const column = columns.at(position);
  const width = distance - (column % distance);
  // The lines of a rectangle are spaced as if they started at column 0.
  return inRectangle ? ruler.pad(0, width) : ruler.pad(column, column + width);
}

/** What the Tab key types. */
export function tabText(document: Document): Bytes {
  const { emulatedTabDistance } = document.preferences;
  return emulatedTabDistance > 0 ? emulatedTab(document, emulatedTabDistance) : "\t";
}

export function typeTab(document: Document, wrapDepth?: number): void {
  const typedBefore = document.emulatedTabsTyped;
  type(document, tabText(document), wrapDepth);
  if (document.preferences.emulatedTabDistance <= 0) return;
  document.emulatedTabsTyped = typedBefore + 1;
  document.deselect();
}
