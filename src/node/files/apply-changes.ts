// Carries out the plan of an install or uninstall.

import { dirname } from "node:path";
import { onFile } from "../../core/files/file-error.ts";
import type { Change } from "../../core/install/changes.ts";
import type { SettingsFolder } from "../../core/install/settings-folder.ts";
import { backupPath } from "../../core/install/settings-folder.ts";
import { accessSync, constants, mkdirSync, rmdirSync, unlinkSync } from "./file-system.ts";
import { fileHolds } from "./read-file.ts";
import { writeFileAtomically } from "./write-file.ts";
import { followLinks } from "./writing/links.ts";

/** Finds a read-only file before any other is changed. Throws a FileError. */
export function confirmWritable(changes: readonly Change[]): void {
  for (const { path, before } of changes)
    if (before !== undefined) onFile("write", path, () => accessSync(path, constants.W_OK));
}

/** Throws a FileError, also if the file has changed since it was read. */
export function applyChange({ path, before, after, backup }: Change): void {
  onFile("write", path, () => {
    if (after !== undefined) {
      mkdirSync(dirname(backup ?? path), { recursive: true });
      writeFileAtomically(path, after, { expected: before, backup });
    } else if (!fileHolds(path, before ?? "")) throw new Error("it has changed on disk since it was read");
    // A link that led nowhere before the install is the user's.
    else unlinkSync(followLinks(path).target);
  });
}

export function removeEmptyFolders(folder: SettingsFolder): void {
  for (const path of [dirname(backupPath(folder, folder.autoload)), folder.own])
    try {
      rmdirSync(path);
    } catch {
      // It is gone already, or holds something.
    }
}
