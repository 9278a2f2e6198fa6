import { join } from "node:path";
import { FileError, onFile } from "./file-error.ts";
import { type FolderEntry, isFolder, readFolder, resolve, statSync } from "./file-system.ts";

/** How deep a folder that is passed over is searched for macros. A home folder hides caches of any size. */
const LEVELS_LOOKED_INTO = 3;

function isMacroName(name: string): boolean {
  return name.endsWith(".nm");
}

function holds(folder: string, takes: (name: string) => boolean, levels: number): boolean {
  try {
    return readFolder(folder).some((entry) =>
      entry.isDirectory() ? levels > 1 && holds(join(folder, entry.name), takes, levels - 1) : takes(entry.name),
    );
  } catch {
    return false;
  }
}

export interface Search {
  /** Says by its name whether a file is wanted. By default, the macro files are. */
  readonly takes?: (name: string) => boolean;
  /** Hears of the macros that are left out. */
  readonly notify?: (message: string) => void;
  /** Hears of each folder that cannot be read. The search goes on. */
  readonly onError: (error: FileError) => void;
}

/** A link that leads nowhere counts as a file, so that reading it says so. Reading a pipe could wait for ever. */
function leadsToFile(link: string): boolean {
  try {
    return statSync(link).isFile();
  } catch {
    return true;
  }
}

/**
 * Expands PATH arguments: a folder stands for the files under it, in order of name, without hidden entries, node_modules
 * and linked folders. Any other path is kept, so that reading it reports what is wrong.
 */
export function findMacroFiles(paths: readonly string[], { takes = isMacroName, notify, onError }: Search): string[] {
  const named = paths.map((path) => `${resolve(path)}/`);
  function filesUnder(folder: string): string[] {
    try {
      return onFile("read", folder, () => readFolder(folder))
        .filter(({ name }) => name !== "node_modules" && name !== ".git")
        .sort((left, right) => (left.name < right.name ? -1 : 1))
        .flatMap((entry) => filesAt(join(folder, entry.name), entry));
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      onError(error);
      return [];
    }
  }
  function filesAt(path: string, entry: FolderEntry): string[] {
    const isWanted = takes(entry.name) && (entry.isFile() || (entry.isSymbolicLink() && leadsToFile(path)));
    const isHidden = entry.name.startsWith(".");
    if (!isHidden && entry.isDirectory()) return filesUnder(path);
    if (!isHidden && isWanted) return [path];
    const isMissed =
      notify !== undefined &&
      (isWanted || (!entry.isFile() && holds(path, takes, LEVELS_LOOKED_INTO))) &&
      !named.some((each) => each.startsWith(`${resolve(path)}/`));
    if (isMissed)
      notify(`${path} is ${isHidden ? "hidden" : "a link"}, so its macros are left out; name it to take them in`);
    return [];
  }
  return [...new Set(paths.flatMap((path) => (isFolder(path) ? filesUnder(path) : [path])))];
}
