// The writes that an install or uninstall comes to, and the backups that go with them.
import type { Bytes } from "../../text/bytes.ts";
import { MENU_KINDS } from "../../tools/menus/menu-item.ts";
import { FileError } from "../files/file-error.ts";
import { withoutLoad } from "./autoload.ts";
import { mayHoldMarks } from "./marks.ts";
import { menuPlaces } from "./menu-places.ts";
import { isInstalled, mergeEdits } from "./merge.ts";
import { backupPath, type SettingsFolder } from "./settings-folder.ts";
import { UserFile } from "./user-file.ts";

export interface Change {
  readonly path: string;
  /** Undefined where there is no file. */
  readonly before: Bytes | undefined;
  readonly after: Bytes | undefined;
  /** Where `before` is to be kept. */
  readonly backup?: string | undefined;
}

export interface PlannedChanges {
  /** In an order that leaves the editor working after each. */
  readonly changes: readonly Change[];
  readonly warnings: readonly string[];
}

/** The project cannot be installed or removed as things stand. Nothing has been written. */
export class InstallConflict extends Error {}

/** The change that gives one of nmac's own files this content, if it has another. */
export function replacing({ path, content }: UserFile, after: Bytes | undefined): Change[] {
  return content === after ? [] : [{ path, before: content, after }];
}

/** What a file would hold with every project uninstalled. */
function usersPart(file: UserFile, folder: SettingsFolder): Bytes | undefined {
  if (!mayHoldMarks(file.text)) return file.content;
  if (file.path === folder.autoload) return withoutLoad(file).content;
  const places = MENU_KINDS.flatMap((kind) => menuPlaces(folder, kind)).filter(({ path }) => path === file.path);
  return places.reduce((rest, place) => {
    try {
      const menu = place.read(rest);
      const installed = menu?.items.filter((item) => isInstalled(item)) ?? [];
      return menu?.withEdits(mergeEdits(menu, installed, [])) ?? rest;
    } catch (error) {
      if (error instanceof FileError) return rest;
      throw error;
    }
  }, file).content;
}

/** The change to one of the user's files, if any. Its one backup is renewed only once the user has changed the file. */
export function editing(file: UserFile, edited: UserFile, folder: SettingsFolder): Change[] {
  if (file.content === edited.content) return [];
  const backup = UserFile.read(folder.system, backupPath(folder, file.path));
  const isKept = usersPart(file.holding(backup.content), folder) === usersPart(file, folder);
  const needsBackup = file.content !== undefined && !isKept;
  return [
    { path: file.path, before: file.content, after: edited.content, backup: needsBackup ? backup.path : undefined },
  ];
}

/** Refuses an edit that uninstalling would not undo to the byte. */
export function confirmUndoable(file: UserFile, edited: UserFile, folder: SettingsFolder): void {
  if (usersPart(edited, folder) !== usersPart(file, folder))
    throw new FileError("write", file.path, "its form is so unusual that the change could not be undone exactly");
}
