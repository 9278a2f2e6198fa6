import { openDocument } from "../../../src/builtins/host/open-documents.ts";
import { readConfiguration } from "../../../src/core/settings/configuration.ts";
import { engineFor } from "../../../src/engine/engine.ts";
import { Machine } from "../../../src/engine/machine.ts";
import { realFiles } from "../../../src/node/files/real-files.ts";
import { runShellCommand } from "../../../src/node/process/shell.ts";
import { nodeSystem } from "../../../src/node/system.ts";
import { folderWith } from "../../cli/nmac.ts";

/** Runs a macro on a document in a folder of files, with the settings among them that `config` names. */
export async function runConfigured(
  files: Record<string, string | Buffer>,
  macro: string,
  { config = "home", document = "doc.txt" } = {},
) {
  const folder = folderWith({ [document]: "", ...files });
  const outcome = { printed: "", notices: [] as string[] };
  const notify = (notice: string) => outcome.notices.push(notice.replaceAll(`${folder.root}/`, ""));
  const { editor, settings } = await readConfiguration(nodeSystem, folder.path(config), undefined, notify);
  const hostFiles = realFiles({ directory: folder.root, settings, shell: runShellCommand });
  const machine = new Machine({
    printBytes(bytes) {
      outcome.printed += bytes;
    },
    warn: notify,
    shell: runShellCommand,
    files: hostFiles,
  });
  // Worker threads get a copy.
  machine.workspace.configure(structuredClone(settings));
  machine.workspace.startIn(openDocument(machine.workspace, hostFiles, document));
  engineFor(machine).run(macro);
  return { ...outcome, editor, settings, folder };
}
