import { join } from "node:path";
import { onFile } from "./file-error.ts";
import { readFolder, statSync } from "./file-system.ts";

/** How deep a folder that is passed over is searched for macros. A home folder hides caches of any size. */
const LEVELS_LOOKED_INTO = 3;

function holdsMacros(folder: string, suffix: string, levels: number): boolean {
  try {
    return readFolder(folder).some((entry) =>
      entry.isDirectory()
        ? levels > 1 && holdsMacros(join(folder, entry.name), suffix, levels - 1)
        : entry.name.endsWith(suffix),
    );
  } catch {
    return false;
  }
}

function filesUnder(folder: string, suffix: string, notify?: (message: string) => void): string[] {
  return onFile("read", folder, () => readFolder(folder))
    .filter(({ name }) => name !== "node_modules" && name !== ".git")
    .sort((left, right) => (left.name < right.name ? -1 : 1))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      const isMacro = entry.name.endsWith(suffix) && (entry.isFile() || entry.isSymbolicLink());
      const isHidden = entry.name.startsWith(".");
      if (!isHidden && entry.isDirectory()) return filesUnder(path, suffix, notify);
      if (!isHidden && isMacro) return [path];
      const mayHoldMacros = entry.isDirectory() || entry.isSymbolicLink();
      if (notify && (isMacro || (mayHoldMacros && holdsMacros(path, suffix, LEVELS_LOOKED_INTO))))
        notify(`${path} is ${isHidden ? "hidden" : "a link"}, so its macros are left out; name it to take them in`);
      return [];
    });
}

function isFolder(path: string): boolean {
  try {
    return path !== "-" && statSync(path).isDirectory();
  } catch {
    return false;
  }
}

/**
 * Expands PATH arguments: a folder stands for the files under it whose names end in `suffix`, in order of name, without
 * hidden entries, node_modules and linked folders. Any other path is kept, so that reading it reports what is wrong.
 * `notify` hears of the macros that are left out.
 */
export function findMacroFiles(paths: readonly string[], suffix = ".nm", notify?: (message: string) => void): string[] {
  return [...new Set(paths.flatMap((path) => (isFolder(path) ? filesUnder(path, suffix, notify) : [path])))];
}
