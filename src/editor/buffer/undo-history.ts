import { type Bytes, detached } from "../../text/bytes.ts";
import { characterLength } from "../../text/utf8.ts";
import type { Preferences } from "../settings/preferences.ts";

/** Runs of typed, overtyped or erased characters are undone together. */
type Kind = "typed" | "overtyped" | "erased" | "block";

/** How to take back one change: put `text` in place of what lies between `start` and `end`. */
interface Step {
  readonly kind: Kind;
  start: number;
  end: number;
  text: Bytes;
}

/** Most of the text is not worth copying just to free the rest. */
function forKeeping(removed: Bytes, wholeLength: number): Bytes {
  return 2 * removed.length > wholeLength ? removed : detached(removed);
}

/** What undoing needs of a document. */
interface Undoable {
  readonly length: number;
  readonly preferences: Pick<Preferences, "undoSelects" | "undoLimits">;
  readonly selection: { readonly active: boolean };
  readonly shared: { readonly utf8: boolean };
  modified: boolean;
  replace(start: number, end: number, text: Bytes): void;
  moveCursor(position: number): void;
  select(from: number, to: number): void;
  deselect(): void;
}

/** A document's undo and redo lists. */
export class UndoHistory {
  private done: Step[] = [];
  private undone: Step[] = [];
  private bytes = 0;
  private replaying: "undo" | "redo" | undefined = undefined;
  /** The step that leads back to the text as it was saved. */
  private toSaved: Step | undefined = undefined;

  constructor(private readonly document: Undoable) {}

  /** Notes a change, before the document counts as modified by it. */
  record(position: number, removed: Bytes, added: Bytes): void {
    if (this.replaying === undefined && this.undone.length > 0) this.undone = [];
    const kind = this.kindOf(removed, added);
    const { modified } = this.document;
    if (kind !== "block" && modified && this.replaying !== "undo" && this.extend(kind, position, removed, added))
      return;
    const step = {
      kind,
      start: position,
      end: position + added.length,
      text: forKeeping(removed, this.document.length),
    };
    if (!modified) this.toSaved = step;
    if (this.replaying === "undo") this.undone.push(step);
    else this.push(step);
  }

  get canUndo(): boolean {
    return this.done.length > 0;
  }

  undo(): void {
    const step = this.done.pop();
    if (!step) return;
    this.bytes -= step.text.length;
    this.replay(step, "undo");
  }

  redo(): void {
    const step = this.undone.pop();
    if (step) this.replay(step, "redo");
  }

  clear(): void {
    this.done = [];
    this.undone = [];
    this.bytes = 0;
  }

  private replay(step: Step, direction: "undo" | "redo"): void {
    const { document } = this;
    const { start, end, text } = step;
    this.replaying = direction;
    try {
      document.replace(start, end, text);
    } finally {
      this.replaying = undefined;
    }
    const { undoSelects } = document.preferences;
    if (undoSelects || !document.selection.active) document.moveCursor(start + text.length);
    if (undoSelects && text === "") document.deselect();
    else if (undoSelects) document.select(start, start + text.length);
    if (step === this.toSaved) document.modified = false;
  }

  private kindOf(removed: Bytes, added: Bytes): Kind {
    if (added === "") return this.isCharacter(removed) ? "erased" : "block";
    if (!this.isCharacter(added)) return "block";
    return removed === "" ? "typed" : "overtyped";
  }

  private isCharacter(text: Bytes): boolean {
    const { length } = text;
    return length === 1 || (length <= 4 && this.document.shared.utf8 && characterLength(text, 0) === length);
  }

  /** Adds a change of one character to the latest step, if it continues that step's run. */
  private extend(kind: Kind, position: number, removed: Bytes, added: Bytes): boolean {
    const last = this.done[this.done.length - 1];
    if (!last || !(last.kind === kind || (last.kind === "overtyped" && kind === "typed"))) return false;
    if (position === last.end) {
      last.end += added.length;
      last.text += forKeeping(removed, this.document.length);
    } else if (kind === "erased" && position + removed.length === last.start) {
      last.start = last.end = position;
      last.text = removed + last.text;
    } else return false;
    this.bytes += removed.length;
    return true;
  }

  private push(step: Step): void {
    this.done.push(step);
    this.bytes += step.text.length;
    const { steps, large, huge } = this.document.preferences.undoLimits;
    if (this.done.length > steps.most) this.keepLatest(steps.kept);
    if (this.bytes > large.most) this.keepLatest(large.kept);
    if (this.bytes > huge.most) this.keepLatest(huge.kept);
  }

  private keepLatest(count: number): void {
    for (const step of this.done.splice(0, this.done.length - Math.max(count, 1))) this.bytes -= step.text.length;
  }
}
