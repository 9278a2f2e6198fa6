import { FileError } from "../../core/files/file-error.ts";
import { unifiedDiff } from "../../core/files/unified-diff.ts";
import { type Change, InstallConflict, type PlannedChanges } from "../../core/install/changes.ts";
import type { SettingsFolder } from "../../core/install/settings-folder.ts";
import { EDITOR_TITLES, titlesOf } from "../../editor/editor-names.ts";
import { applyChange, confirmWritable } from "../../node/files/apply-changes.ts";
import type { Awaitable } from "../../runtime/steps.ts";
import { printable } from "../../syntax/diagnostic.ts";
import { FAILURE, SUCCESS, TROUBLE } from "../command.ts";
import { outliveOutput, paletteOf, printBytes, printLine, say, sayError } from "../terminal.ts";

function describe({ path, before, after, backup }: Change, dryRun: boolean): string {
  const verb = before === undefined ? "create" : after === undefined ? "remove" : "change";
  const note = backup === undefined ? "" : `, with a backup in ${backup}`;
  return printable(`${dryRun ? `would ${verb}` : `${verb}d`} ${path}${note}`);
}

export function carryOut({ changes, warnings }: PlannedChanges, folder: SettingsFolder, dryRun: boolean): void {
  for (const warning of warnings) say(`nmac: ${paletteOf("stderr").warning("warning:")} ${printable(warning)}`);
  confirmWritable(changes);
  for (const change of changes) {
    if (!dryRun) applyChange(change);
    printLine(describe(change, dryRun));
    if (dryRun && !change.path.startsWith(`${folder.own}/`))
      for (const line of unifiedDiff(change.path.slice(1), change.before ?? "", change.after ?? "")) printBytes(line);
  }
}

/**
 * Does `work` for each folder, and goes on after trouble with one. `work` says whether it changed something. Returns the
 * exit status.
 */
export async function inEachFolder(
  folders: readonly SettingsFolder[],
  work: (folder: SettingsFolder) => Awaitable<boolean>,
): Promise<number> {
  // A closed pipe must not stop the command between two writes.
  outliveOutput();
  let status = SUCCESS;
  const changed: SettingsFolder[] = [];
  for (const folder of folders)
    try {
      if (await work(folder)) changed.push(folder);
    } catch (error) {
      if (!(error instanceof FileError || error instanceof InstallConflict)) throw error;
      sayError(`${EDITOR_TITLES[folder.editor]}: ${error.message}`);
      status = Math.max(status, error instanceof InstallConflict ? FAILURE : TROUBLE);
    }
  const titles = titlesOf(changed.map(({ editor }) => editor));
  if (changed.length > 0)
    printLine(
      `Now restart ${titles}: an editor that is still running would write its old menus back at Save Defaults.`,
    );
  return status;
}
