import type { Frame } from "./fault.ts";

/** What code that runs as an editor would run it keeps up to date, and whom it asks. */
export interface EditorState {
  /** The slots of the editor's stack that are taken as a call starts. */
  used: number;
  /** The statement of the author's that started last. */
  place: Frame | undefined;
  /** What to throw when the stack is full. */
  overflow(): unknown;
}
