import { join } from "node:path";
import type { FolderEntry } from "../core/files/system.ts";
import { readFolder } from "../node/files/file-system.ts";

/** An editor may be opened on a whole home folder, so the search stops after this many folders or macro files. */
const MOST_FOLDERS = 2000;
const MOST_FILES = 1000;

function entriesOf(folder: string): FolderEntry[] {
  try {
    return readFolder(folder);
  } catch {
    return [];
  }
}

/** The macro files in a folder and, if `isDeep`, under it; the shallowest first. What cannot be read is passed over. */
export function nearbyFiles(root: string, isDeep: boolean): string[] {
  const folders = [root];
  const files: string[] = [];
  // The list grows while this runs.
  for (const folder of folders)
    for (const entry of entriesOf(folder)) {
      if (entry.name.startsWith(".") || entry.name === "node_modules") continue;
      if (!entry.isDirectory()) {
        if (entry.name.endsWith(".nm") && files.push(join(folder, entry.name)) === MOST_FILES) return files;
      } else if (isDeep && folders.length < MOST_FOLDERS) folders.push(join(folder, entry.name));
    }
  return files;
}
