import type { Bytes } from "../../text/bytes.ts";
import type { Document } from "../document.ts";
import { TAB } from "../layout/ruler.ts";
import { replaceSelected, selectedSpan } from "../selection/selected-text.ts";
import { wrapTyped } from "./auto-wrap.ts";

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

function enterWrapped(document: Document, text: Bytes): void {
  const { buffer, ruler } = document;
  const replaces = typesOverSelection(document);
  const position = replaces ? document.clamp(document.selection.start) : document.cursor;
  const oneLine = !text.includes("\n");
  if (oneLine && ruler.measure(text, 0, text.length, document.columns.at(position)) < document.wrapColumn) {
    enter(document, text);
    return;
  }
  const lead = buffer.slice(buffer.lineStart(position), position);
  const wrapped = wrapTyped(document, lead, text, replaces ? lead.length : 0);
  const start = position - wrapped.takenBack;
  if (replaces) document.moveCursor(replaceSelected(document, wrapped.text));
  else if (document.overtypes && oneLine && start === position) overtype(document, wrapped.text);
  else {
    document.replace(start, position, wrapped.text);
    document.moveCursor(start + wrapped.text.length);
  }
}

/** Enters text as the keyboard does, with auto-wrap. */
export function type(document: Document, text: Bytes): void {
  if (document.preferences.wrap === "auto" && text !== "\n") enterWrapped(document, text);
  else enter(document, text);
}

export function typeNewline(document: Document, indents: boolean): void {
  const { buffer, cursor, ruler } = document;
  const { emulatedTabDistance } = document.preferences;
  const depth = indents ? ruler.indentation(buffer, buffer.lineStart(cursor), cursor).column : 0;
  enter(document, `\n${ruler.indent(depth)}`);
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

export function typeTab(document: Document): void {
  const { emulatedTabDistance } = document.preferences;
  if (emulatedTabDistance <= 0) {
    type(document, "\t");
    return;
  }
  const typedBefore = document.emulatedTabsTyped;
  type(document, emulatedTab(document, emulatedTabDistance));
  document.emulatedTabsTyped = typedBefore + 1;
  document.deselect();
}
