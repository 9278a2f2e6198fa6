import type { FileScope } from "../../analysis/model/file-scope.ts";
import type { MacroFile } from "../../analysis/model/macro-file.ts";
import type { EditorName } from "../../editor/editor-names.ts";
import type { Span } from "../../syntax/source.ts";

import type { Fix } from "./fix.ts";

export interface Problem {
  readonly at: Span;
  readonly message: string;
  readonly hint: string;
  /** The rule's own if left out. */
  readonly severity?: "error" | "warning";
  readonly fix?: Fix | undefined;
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

/** A rule's entry in docs/rules.md, in Markdown. The tests check the examples against the rule. */
export interface RuleText {
  readonly finds: string;
  readonly wrong: string;
  readonly right: string;
  /** What its fixes do. Applied to `wrong`, they give `right`. */
  readonly fix?: string;
  /** What `nmac check` needs to find it in `wrong`. */
  readonly options?: string;
  /** Other files that the examples need, by name. */
  readonly files?: Readonly<Record<string, string>>;
}

export interface Rule {
  readonly id: string;
  readonly severity: "error" | "warning";
  readonly text: RuleText;
  /** Whether it finds no mistake, but old code that the new syntax says better. It applies only on request. */
  readonly modernizes?: boolean;
  /** Whether it also holds for code that never runs. */
  readonly appliesToDeadCode?: boolean;
  /** Whether it finds what differs in an editor, so that `nmac build` applies it too. */
  readonly isAboutEditors?: boolean;
  find(subject: Subject): Iterable<Problem>;
}
