import type { Bytes } from "../text/bytes.ts";
import { noteAllocation } from "../text/memory.ts";
import { characterStart } from "../text/utf8.ts";
import { TextBuffer } from "./buffer/buffer.ts";
import type { EditObserver } from "./buffer/edits.ts";
import { UndoHistory } from "./buffer/undo-history.ts";
import { Columns } from "./layout/columns.ts";
import { Lines, type Rows, WrappedRows } from "./layout/rows.ts";
import { Ruler } from "./layout/ruler.ts";
import { Viewport } from "./layout/viewport.ts";
import { Selection } from "./selection/selection.ts";
import { Preferences } from "./settings/preferences.ts";
import type { SharedState } from "./shared-state.ts";

/** Roughly what the history keeps for an edit, besides its text. */
const EDIT_BYTES = 64;

export type FileFormat = "unix" | "dos" | "macintosh";

/** A text with its cursor, selection and history. Every change goes through `replace`. */
export class Document {
  readonly buffer: TextBuffer;
  name: Bytes = "Untitled";
  /** The directory, with its final slash. */
  path: Bytes = "";
  format: FileFormat = "unix";
  /** What the host needs to write the file back as it was. */
  origin: unknown = undefined;
  /** Whether the text differs from what was last read or saved. */
  modified = false;
  /** Locked by the user or a macro. */
  locked = false;
  /** Locked because the file cannot be written. */
  writeProtected = false;
  preferences = new Preferences();
  readonly selection = new Selection();
  cursor = 0;
  /** The column that vertical motion aims for, until the cursor moves otherwise. */
  goalColumn: number | undefined = undefined;
  /** The corner from which keyboard selection stretches a rectangle. */
  anchor = 0;
  anchorColumn = 0;
  /** How many emulated tabs were just typed; Backspace removes those whole. */
  emulatedTabsTyped = 0;
  /** `toggle_overstrike` reverses overtyping without changing the preference. */
  overtypeReversed = false;
  /** Where the incremental search began. */
  incrementalOrigin: number | undefined = undefined;
  /** Observers that stay where they are when the file is read anew. */
  readonly marks = new Set<EditObserver>();
  readonly history = new UndoHistory(this);
  readonly columns = new Columns(this);
  readonly lines = new Lines(this);
  readonly viewport = new Viewport(this);
  private readonly wrappedRows = new WrappedRows(this);
  private lastRuler: Ruler | undefined = undefined;
  private observers: EditObserver[] = [];

  constructor(
    text: Bytes,
    readonly shared: SharedState<Document>,
  ) {
    this.buffer = new TextBuffer(text);
  }

  get length(): number {
    return this.buffer.length;
  }

  get text(): Bytes {
    return this.buffer.slice(0, this.buffer.length);
  }

  /** Whether editing routines leave the text alone. `replace` itself does not ask. */
  get readOnly(): boolean {
    return this.locked || this.writeProtected;
  }

  get overtypes(): boolean {
    return this.preferences.overtype !== this.overtypeReversed;
  }

  /** The same object for as long as the tab settings stay the same. */
  get ruler(): Ruler {
    const { tabDistance, useTabs } = this.preferences;
    if (this.lastRuler?.tabDistance !== tabDistance || this.lastRuler.useTabs !== useTabs)
      this.lastRuler = new Ruler(tabDistance, useTabs, this.shared.utf8);
    return this.lastRuler;
  }

  /** The margin for wrapping and filling. */
  get wrapColumn(): number {
    return this.preferences.wrapMargin || this.preferences.columns;
  }

  /** The rows that a window would show: the lines, unless they wrap continuously. */
  get rows(): Rows {
    return this.preferences.wrap === "continuous" ? this.wrappedRows : this.lines;
  }

  /** The nearest position inside the text. */
  clamp(position: number): number {
    return position < 0 ? 0 : Math.min(position, this.buffer.length);
  }

  /** The start of the character at a position that was worked out by counting bytes. */
  snap(position: number): number {
    return this.shared.utf8 ? characterStart(this.buffer, position) : position;
  }

  observe(observer: EditObserver): void {
    this.observers.push(observer);
  }

  /** Needs `0 <= start <= end <= length`. A cursor at `start` stays there. */
  replace(start: number, end: number, text: Bytes): void {
    const deleted = end - start;
    const inserted = text.length;
    noteAllocation(EDIT_BYTES + deleted + inserted);
    const removed = deleted === 0 ? "" : this.buffer.slice(start, end);
    if (deleted > 0 || inserted > 0) {
      this.buffer.replace(start, end, text);
      this.history.record(start, removed, text);
      this.modified = true;
      this.goalColumn = undefined;
    }
    if (this.cursor > start) this.cursor = this.cursor < end ? start : this.cursor + inserted - deleted;
    const { selection } = this;
    const cutsSelectionEnd = start < selection.end && selection.end < end;
    selection.followEdit(start, deleted, inserted);
    if (cutsSelectionEnd && selection.active) selection.end = this.snap(selection.end);
    this.columns.followEdit(start, deleted, inserted);
    this.wrappedRows.followEdit(start, deleted, inserted);
    this.viewport.followEdit(start, deleted, inserted);
    for (const observer of this.observers) observer.followEdit(start, deleted, inserted, removed === text, removed);
  }

  /** Takes the text of a file that was read anew, and forgets the history. Cursor and marks keep their positions. */
  reload(text: Bytes): void {
    const { cursor, length, observers, marks } = this;
    this.observers = observers.filter((observer) => !marks.has(observer));
    this.replace(0, length, text);
    this.observers = observers;
    if (text.length < length)
      for (const mark of marks) mark.followEdit(text.length, length - text.length, 0, false, "");
    this.history.clear();
    this.modified = false;
    this.moveCursor(this.snap(cursor));
  }

  moveCursor(position: number): void {
    this.placeCursor(position);
    this.emulatedTabsTyped = 0;
  }

  /** Moves the cursor, but lets Backspace go on taking the blanks before it for emulated tabs. */
  placeCursor(position: number): void {
    if (position !== this.cursor) this.goalColumn = undefined;
    this.cursor = this.clamp(position);
    this.viewport.reveal(this.cursor);
  }

  select(from: number, to: number): void {
    this.selection.set(from, to);
    this.claimSelection();
  }

  selectRectangle(start: number, end: number, left: number, right: number): void {
    this.selection.setRectangle(start, end, left, right);
    this.claimSelection();
  }

  deselect(): void {
    this.selection.clear();
  }

  /** As under X, only one document at a time has a selection. */
  private claimSelection(): void {
    const owner = this.shared.selectionOwner;
    if (owner === this || !this.selection.active) return;
    if (owner) owner.selection.active = false;
    this.shared.selectionOwner = this;
  }
}
