import type { MacroText } from "../../core/settings/macro-text.ts";
import type { EditorName } from "../../editor/editor-names.ts";
import type { Settings } from "../../editor/settings/settings.ts";
import type { Palette } from "../../syntax/diagnostic.ts";
import type { Bytes } from "../../text/bytes.ts";

/** All that `nmac run` was asked to do, as plain data that can be sent to a worker thread. */
export interface Plan {
  readonly directory: string;
  /** As the user wrote them; "-" is standard input. */
  readonly files: readonly string[];
  /** Loaded in order before the macro. */
  readonly libraries: readonly MacroText[];
  readonly macro: MacroText | { readonly menuItem: Bytes };
  /** Whether the macro has the standard library without asking, as code on the command line does. */
  readonly hasStd: boolean;
  /** The files that the macro and its libraries were read from. */
  readonly macroFiles: readonly string[];
  readonly args: readonly Bytes[];
  readonly named: ReadonlyMap<Bytes, Bytes>;
  readonly answers: readonly string[];
  /** The editor to run as. */
  readonly as?: EditorName | undefined;
  readonly settings?: Settings | undefined;
  /** What is printed of each file. "name" is printed only if the file would change. */
  readonly show?: "text" | "diff" | "name" | undefined;
  /** Whether a file that would change counts as a failure. Then even the macro writes no file. */
  readonly checks: boolean;
  readonly inPlace: boolean;
  readonly backupSuffix?: string | undefined;
  /** Whether each write waits for the disk. */
  readonly sync: boolean;
  readonly encoding?: string | undefined;
  /** Seconds for each run. */
  readonly timeout?: number | undefined;
  readonly sandbox: boolean;
  readonly traces: boolean;
  readonly profiles: boolean;
}

/** "report" is a finished message; a "notice" or an "error" still needs the command's name before it. */
export type Channel = "output" | "diff" | "error output" | "trace" | "notice" | "error" | "report";

/** Where the runs' output and messages go. */
export interface Output {
  readonly palette: Palette;
  /** Whether dialogs may use the terminal. */
  readonly interactive: boolean;
  /** The text is bytes on the first four channels, and otherwise ordinary Unicode. */
  send(channel: Channel, text: string): void;
  /** Called before a macro reaches past its own document: to another file, the shell or a dialog. */
  beforeEffect(): void;
}

/** How one run went. */
export interface Outcome {
  readonly failure?: "macro" | "write" | "read" | undefined;
  /** How many files `-i` wrote, or `--diff` or `--check` showed. */
  readonly changed: number;
  /** The documents whose edits went nowhere. */
  readonly discarded: readonly string[];
}

export function failed(failure: Outcome["failure"]): Outcome {
  return { failure, changed: 0, discarded: [] };
}
