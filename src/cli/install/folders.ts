import { EDITOR_NAMES, type EditorName } from "../../editor/editor-names.ts";
import { existsSync } from "../../node/files/file-system.ts";
import { editorOfFolder, type SettingsFolder, settingsFolder, usualPath } from "../../node/install/settings-folder.ts";
import { type OptionDefinition, UsageError } from "../command.ts";

/** What `install` and `uninstall` take. */
export interface Options {
  readonly editor?: EditorName;
  readonly config?: string;
  readonly dryRun?: boolean;
}

export const OPTIONS: readonly OptionDefinition[] = [
  { flags: "--editor <name>", help: "only this editor, instead of each of the project's", choices: EDITOR_NAMES },
  { flags: "--config <folder>", help: "this settings folder, instead of the editor's usual one" },
  { flags: "--dry-run", help: "show what would change, and write nothing" },
];

/** The folders that the options name, or else those of `editors` that exist. */
export function chosenFolders({ editor, config }: Options, editors: readonly EditorName[]): SettingsFolder[] {
  if (config === "") throw new UsageError("--config needs the name of a folder");
  if (config !== undefined) return [settingsFolder(editor ?? editorOfFolder(config) ?? editors[0] ?? "nedit", config)];
  if (editor !== undefined) return [settingsFolder(editor)];
  return editors.filter((name) => existsSync(usualPath(name))).map((name) => settingsFolder(name));
}
