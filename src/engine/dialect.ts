import type { Builtin } from "../builtins/declare/builtin.ts";
import type { Context } from "../builtins/declare/context.ts";
import type { Support } from "../compiler/support.ts";
import type { EditorName } from "../editor/editor-names.ts";
import type { Settings } from "../editor/settings/settings.ts";
import type { MacroArray } from "../runtime/array.ts";
import type { Callable } from "../runtime/callable.ts";
import type { EditorState } from "../runtime/editor-state.ts";
import type { Fault } from "../runtime/fault.ts";
import type { Source } from "../syntax/source.ts";
import type { Globals } from "./globals.ts";
import type { ProgramFiles } from "./program-files.ts";
/** How a file reaches the editor. */
export interface Loading {
  /** Undefined if the editor reads it as it is. Otherwise it is built, as a part of this program. */
  readonly program: ProgramFiles | undefined;
  /** The names of the standard library that it has without asking. */
  readonly hasStd: (name: string) => boolean;
}

/** What makes one machine run macros as an editor would. `profiles/` has what the editors do. */
export interface Dialect extends EditorState {
  readonly editor: EditorName;
  readonly support: Support;
  /** Those of a fresh editor. */
  readonly settings: Settings;
  /** What to link for a source that is loaded, in order. It throws a Fault if the editor would not take it. */
  prepare(source: Source, loading: Loading): Source[];
  /** The editor's form of a built-in function, action or variable. */
  adapt(name: string, builtin: Builtin, callable: Callable, context: Context): Callable;
  /** Where built code expects the named arguments of a call: `send` leaves them there, and `receive` takes them. */
  send(globals: Globals, name: string, named: MacroArray): void;
  receive(globals: Globals, name: string): MacroArray | undefined;
  /** The fault in the author's terms. */
  explain(fault: Fault): Fault;
  /** Says which of the editor's habits first changed a value, and where, if any has. */
  describeHabit(): string | undefined;
}
