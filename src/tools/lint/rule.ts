import type { FileScope } from "../../analysis/model/file-scope.ts";
import type { MacroFile } from "../../analysis/model/macro-file.ts";
import type { EditorName } from "../../editor/editor-names.ts";
import type { Span } from "../../syntax/source.ts";

export interface Problem {
  readonly at: Span;
  readonly message: string;
  readonly hint: string;
  /** The rule's own if left out. */
  readonly severity?: "error" | "warning";
}

export interface Subject {
  readonly file: MacroFile;
  readonly scope: FileScope;
  /** "nedit" if the file must work in NEdit 5.7 as it stands. */
  readonly target: "nedit" | undefined;
  /** The editors in which it must do the same once it is built. */
  readonly editors: readonly EditorName[];
  /** Whether the macro is run here with one character for each byte, as `--encoding bytes` does. */
  readonly bytes: boolean;
  /** What the user can do to make another file known. */
  readonly otherFileRemedy: string;
}

export interface Rule {
  readonly id: string;
  readonly severity: "error" | "warning";
  /** Whether it also holds for code that never runs. */
  readonly appliesToDeadCode?: boolean;
  /** Whether it finds what differs in an editor, so that `nmac build` applies it too. */
  readonly isAboutEditors?: boolean;
  find(subject: Subject): Iterable<Problem>;
}
