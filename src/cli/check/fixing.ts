import type { Report } from "../../core/checking/check-files.ts";
import { FileError, onFile } from "../../core/files/file-error.ts";
import { stageText } from "../../node/files/text-file.ts";
import { encodeText } from "../../node/files/text-form.ts";
import { printDiff } from "../diff.ts";
import { withoutSecondNames } from "../second-names.ts";
import { printBytes, sayNotice, sayTrouble } from "../terminal.ts";
import { counted } from "./report.ts";

export interface FixOptions {
  readonly diff?: boolean;
  readonly unsafe?: boolean;
}

/** Mends a file, or shows what that would change; standard input comes back on standard output. */
function fixFile(report: Report, { diff, unsafe }: FixOptions): Report {
  const { stored, mended, diagnostics } = report;
  if (stored === undefined || mended === undefined) return report;
  const { name, source, program } = mended.file;
  try {
    if (diff) printDiff(stored, source.text);
    else if (stored.path === "-")
      printBytes(onFile("write", "standard output", () => encodeText(source.text, stored.form)));
    else if (mended.fixes > 0) stageText(stored, source.text, true).commit();
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    sayTrouble(error);
    return report;
  }
  if (mended.fixes > 0) sayNotice(`${diff ? "would mend" : "mended"} ${counted(mended.fixes, "place")} in ${name}`);
  if (program.extensions.length > report.file.program.extensions.length)
    sayNotice(`${name} ${diff ? "would then need" : "now needs"} \`nmac build\` before an editor can load it`);
  // A diff takes the place of the warnings that it mends.
  const left = diagnostics.filter(({ severity, fix }) => severity === "error" || !(fix && (fix.isSafe || unsafe)));
  return diff ? { ...report, diagnostics: left } : mended;
}

/** Returns the reports on the texts that the files now have. */
export function fixFiles(reports: readonly Report[], options: FixOptions): Report[] {
  const paths = new Set(withoutSecondNames(reports.flatMap(({ stored }) => stored?.path ?? [])));
  return reports.filter(({ stored }) => !stored || paths.has(stored.path)).map((report) => fixFile(report, options));
}
