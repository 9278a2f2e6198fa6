import type { MacroFile } from "../analysis/model/macro-file.ts";
import { toValidUnicode } from "../text/bytes.ts";
import type { LintDiagnostic } from "./lint/index.ts";

/** One thing that `check` found. */
export interface Finding {
  readonly file: string;
  /** "syntax", or the id of a rule. */
  readonly rule: string;
  readonly severity: "error" | "warning";
  readonly message: string;
  /** Only a syntax error may have none. */
  readonly hint: string | null;
  /** Lines and columns count from 1, columns in characters. The end is just past the last character. */
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
  /** The same place in UTF-16 units, so that `code.slice(from, to)` is the text in question. */
  readonly from: number;
  readonly to: number;
  readonly fix?: FindingFix;
}

export interface FindingFix {
  readonly title: string;
  /** Whether a macro that works does the same afterwards. Any other fix is a guess. */
  readonly isSafe: boolean;
  /** In order, and in UTF-16 units of the code that was checked. */
  readonly edits: readonly { readonly from: number; readonly to: number; readonly text: string }[];
}

export function toFinding({ name, offsets, framing }: MacroFile, diagnostic: LintDiagnostic): Finding {
  const { rule, severity, message, hint = null, start, end, fix } = diagnostic;
  const { line: endLine, column: endColumn } = offsets.position(end);
  const place = {
    ...offsets.position(start),
    endLine,
    endColumn,
    from: offsets.toUnits(start),
    to: offsets.toUnits(end),
  };
  const edits = (fix?.edits ?? []).map((edit) => ({
    from: offsets.toUnits(edit.start),
    to: offsets.toUnits(edit.end),
    text: toValidUnicode(edit.text).replaceAll("\n", framing.dosLineEnds ? "\r\n" : "\n"),
  }));
  return { file: name, rule, severity, message, hint, ...place, ...(fix && { fix: { ...fix, edits } }) };
}
