import { editorOfFolder, type SettingsFolder, settingsFolder } from "../../core/install/settings-folder.ts";
import { usualPath } from "../../core/settings/usual-path.ts";
import type { EditorName } from "../../editor/editor-names.ts";
import { existsSync } from "../../node/files/file-system.ts";
import { nodeSystem } from "../../node/system.ts";
import { type OptionDefinition, UsageError } from "../command.ts";
import { chosenEditors } from "../editors.ts";

/** What `install` and `uninstall` take. */
export interface Options {
  readonly editor?: readonly string[];
  readonly config?: string;
  readonly dryRun?: boolean;
}

export const OPTIONS: readonly OptionDefinition[] = [
  {
    flags: "--editor <name>",
    help: "nedit, xnedit or nedit-ng, instead of each of the project's editors",
    repeatable: true,
  },
  { flags: "--config <folder>", help: "this settings folder, instead of the editor's usual one" },
  { flags: "--dry-run", help: "show what would change, and write nothing" },
];

/** The folders that the options name, or else those of `editors` that exist. */
export function chosenFolders({ editor, config }: Options, editors: readonly EditorName[]): SettingsFolder[] {
  if (config === "") throw new UsageError("--config needs the name of a folder");
  const named = editor && chosenEditors(editor, undefined);
  if (config !== undefined && named?.[1])
    throw new UsageError("--config is the folder of one editor, so it takes one --editor");
  if (config !== undefined)
    return [
      settingsFolder(nodeSystem, named?.[0] ?? editorOfFolder(nodeSystem, config) ?? editors[0] ?? "nedit", config),
    ];
  if (named !== undefined) return named.map((name) => settingsFolder(nodeSystem, name));
  return editors
    .filter((name) => existsSync(usualPath(nodeSystem, name)))
    .map((name) => settingsFolder(nodeSystem, name));
}
