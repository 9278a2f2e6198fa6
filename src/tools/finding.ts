import type { MacroFile } from "../analysis/model/macro-file.ts";
import type { Diagnostic } from "../syntax/diagnostic.ts";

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
}

export function toFinding({ name, offsets }: MacroFile, diagnostic: Diagnostic): Finding {
  const { rule, severity, message, hint = null, start, end } = diagnostic;
  const { line: endLine, column: endColumn } = offsets.position(end);
  const place = {
    ...offsets.position(start),
    endLine,
    endColumn,
    from: offsets.toUnits(start),
    to: offsets.toUnits(end),
  };
  return { file: name, rule, severity, message, hint, ...place };
}
