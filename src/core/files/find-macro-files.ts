import { FileError } from "./file-error.ts";
import { join, resolve } from "./paths.ts";
import type { FolderEntry, System } from "./system.ts";
import { kindAt } from "./system.ts";

/** How deep a folder that is passed over is searched for macros. A home folder hides caches of any size. */
const LEVELS_LOOKED_INTO = 3;

function isMacroName(name: string): boolean {
  return name.endsWith(".nm");
}

function holds(system: System, folder: string, takes: (name: string) => boolean, levels: number): boolean {
  try {
    return system
      .list(folder)
      .some((entry) =>
        entry.isDirectory()
          ? levels > 1 && holds(system, join(folder, entry.name), takes, levels - 1)
          : takes(entry.name),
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

/**
 * Expands PATH arguments: a folder stands for the files under it, in order of name, without hidden entries, node_modules
 * and linked folders. Any other path is kept, so that reading it reports what is wrong.
 */
export function findMacroFiles(
  system: System,
  paths: readonly string[],
  { takes = isMacroName, notify, onError }: Search,
): string[] {
  const named = paths.map((path) => `${resolve(system.directory, path)}/`);
  function filesUnder(folder: string): string[] {
    try {
      return system
        .list(folder)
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
    // A link that leads nowhere counts as a file, so that reading it says so. Reading a pipe could wait for ever.
    const leadsToFile = entry.isFile() || (entry.isSymbolicLink() && (kindAt(system, path) ?? "file") === "file");
    const isWanted = leadsToFile && takes(entry.name);
    const isHidden = entry.name.startsWith(".");
    if (!isHidden && entry.isDirectory()) return filesUnder(path);
    if (!isHidden && isWanted) return [path];
    const isMissed =
      notify !== undefined &&
      (isWanted || (!entry.isFile() && holds(system, path, takes, LEVELS_LOOKED_INTO))) &&
      !named.some((each) => each.startsWith(`${resolve(system.directory, path)}/`));
    if (isMissed)
      notify(`${path} is ${isHidden ? "hidden" : "a link"}, so its macros are left out; name it to take them in`);
    return [];
  }
  return [...new Set(paths.flatMap((path) => (kindAt(system, path) === "folder" ? filesUnder(path) : [path])))];
}
