import { EDITOR_NAMES, type EditorName } from "../../editor/editor-names.ts";
import { FileError } from "../files/file-error.ts";
import { basename, dirname, join, resolve } from "../files/paths.ts";
import type { System } from "../files/system.ts";
import { exists } from "../files/system.ts";
import { LIST_FILES } from "../settings/nedit-ng.ts";
import { readerOf } from "../settings/nedit-rc.ts";
import { parseResources } from "../settings/resources.ts";
import { HOME_VARIABLES, usualPath } from "../settings/usual-path.ts";
import { UserFile } from "./user-file.ts";

/** Where an editor keeps its settings. Paths are absolute. */
export interface SettingsFolder {
  readonly system: System;
  readonly editor: EditorName;
  /** The folder, or the file `.nedit` of an old NEdit. */
  readonly path: string;
  readonly autoload: string;
  /** `nedit.rc` or `config.ini`. */
  readonly preferences: string;
  /** The folder that holds the built projects and the backups. */
  readonly own: string;
}

/** Whose settings a folder holds, if its place, its name or its files tell. Throws a FileError. */
export function editorOfFolder(system: System, given: string): EditorName | undefined {
  const path = resolve(system.directory, given);
  const byPlace = EDITOR_NAMES.filter((editor) => usualPath(system, editor) === path);
  if (byPlace.length === 1) return byPlace[0];
  const byName = EDITOR_NAMES.find((editor) => basename(path).replace(/^\./, "") === editor);
  const holds = (name: string): boolean => exists(system, join(path, name));
  if (byName !== undefined) return byName;
  if (["config.ini", ...Object.values(LIST_FILES)].some(holds)) return "nedit-ng";
  if (!holds("nedit.rc")) return undefined;
  return readerOf(parseResources(UserFile.read(system, join(path, "nedit.rc")).text), {}).editor;
}

/** The folder need not exist. Throws a FileError. */
export function settingsFolder(system: System, editor: EditorName, given = usualPath(system, editor)): SettingsFolder {
  const path = resolve(system.directory, given);
  if ((system.kindOf(path) ?? "folder") === "folder") {
    const preferences = join(path, editor === "nedit-ng" ? "config.ini" : "nedit.rc");
    return { system, editor, path, preferences, autoload: join(path, "autoload.nm"), own: join(path, "nmac") };
  }
  if (editor !== "nedit" || basename(path) !== ".nedit") throw new FileError("write", path, "it is not a folder");
  // Before version 5.4 these were files in the home folder, and NEdit still uses them where they exist.
  return { system, editor, path, preferences: path, autoload: `${path}macro`, own: `${path}-nmac` };
}

export function builtPath({ own }: SettingsFolder, project: string): string {
  return join(own, `${project}.nm`);
}

export function importPath({ own }: SettingsFolder, project: string): string {
  return join(own, `${project}.import`);
}

export function backupPath({ own }: SettingsFolder, file: string): string {
  return join(own, "backup", basename(file));
}

function shellWord(word: string): string {
  return /^[\w./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

/** The shell command that starts the editor with these settings, and imports a project's items. */
export function importCommand(folder: SettingsFolder, project: string): string {
  const { system, editor, path, preferences } = folder;
  const setting =
    preferences === path ? `HOME=${shellWord(dirname(path))}` : `${HOME_VARIABLES[editor]}=${shellWord(path)}`;
  return `${path === usualPath(system, editor) ? "" : `${setting} `}${editor} -import ${shellWord(importPath(folder, project))}`;
}
