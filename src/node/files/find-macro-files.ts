import { join } from "node:path";
import { onFile } from "./file-error.ts";
import { readFolder, statSync } from "./file-system.ts";

function filesUnder(folder: string, suffix: string): string[] {
  return onFile("read", folder, () => readFolder(folder))
    .filter(({ name }) => !name.startsWith(".") && name !== "node_modules")
    .sort((left, right) => (left.name < right.name ? -1 : 1))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      if (entry.isDirectory()) return filesUnder(path, suffix);
      return entry.name.endsWith(suffix) && (entry.isFile() || entry.isSymbolicLink()) ? [path] : [];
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
 */
export function findMacroFiles(paths: readonly string[], suffix = ".nm"): string[] {
  return [...new Set(paths.flatMap((path) => (isFolder(path) ? filesUnder(path, suffix) : [path])))];
}
