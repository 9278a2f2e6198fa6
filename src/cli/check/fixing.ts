import type { FileScope } from "../../analysis/model/file-scope.ts";
import { FileError, onFile } from "../../node/files/file-error.ts";
import { type StoredText, stageText } from "../../node/files/text-file.ts";
import { encodeText } from "../../node/files/text-form.ts";
import { type LintDiagnostic, mend } from "../../tools/lint/index.ts";
import { printDiff } from "../diff.ts";
import { printBytes, sayError, sayNotice } from "../terminal.ts";
import { counted } from "./report.ts";

export interface FixOptions {
  readonly diff?: boolean;
  readonly unsafe?: boolean;
}

/**
 * Mends a file, or shows what that would change; standard input comes back on standard output. It returns the scope of
 * the text as the file now has it, or undefined after reporting that it cannot be written.
 */
export function fixFile(
  scope: FileScope,
  stored: StoredText,
  find: (scope: FileScope) => readonly LintDiagnostic[],
  { diff, unsafe }: FixOptions,
): FileScope | undefined {
  const mended = mend(scope, find, unsafe);
  const { name, source, program } = mended.scope.file;
  try {
    if (diff) printDiff(stored, source.text);
    else if (stored.path === "-")
      printBytes(onFile("write", "standard output", () => encodeText(source.text, stored.form)));
    else if (mended.fixes > 0) stageText(stored, source.text, true).commit();
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    sayError(error.message);
    return undefined;
  }
  if (mended.fixes > 0) sayNotice(`${diff ? "would mend" : "mended"} ${counted(mended.fixes, "place")} in ${name}`);
  if (program.extensions.length > scope.file.program.extensions.length)
    sayNotice(`${name} ${diff ? "would then need" : "now needs"} \`nmac build\` before an editor can load it`);
  return diff ? scope : mended.scope;
}
