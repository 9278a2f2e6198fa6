import type { HostFiles } from "../../builtins/host/host.ts";
import { joinPath } from "../../editor/paths.ts";
import { identityOf, resolve } from "./file-system.ts";

/** Turns the path that a macro gave into the one to use, or throws. */
export type Gate = (path: string, access: "read" | "write" | "include") => string;

function denial(reason: string): Error {
  return Object.assign(new Error(`--sandbox ${reason}`), { code: "DENIED" });
}

function isBelow(folder: string, path: string): boolean {
  return path.startsWith(folder.endsWith("/") ? folder : `${folder}/`);
}

/** The real path of a file below one of the `folders`, both as it is spelt and once its links are followed. */
function includable(path: string, folders: readonly string[]): string {
  const spelt = folders.filter((folder) => isBelow(folder, path));
  const real = spelt.length > 0 ? identityOf(path) : "";
  if (spelt.some((folder) => isBelow(identityOf(folder), real))) return real;
  throw denial("allows only the files below the macro's own folder");
}

/**
 * Lets a macro read and write `documents`, read `macros`, and include what lies below `folders`. Paths are compared as
 * text, and the path of the command line is the one that is used. So no link leads out, and a refusal says nothing about
 * what exists.
 */
export function sandboxGate(
  directory: string,
  documents: readonly string[],
  macros: readonly string[],
  folders: readonly string[],
): Gate {
  const index = (paths: readonly string[]): Map<string, string> =>
    new Map(paths.filter((path) => path !== "-").map((path) => [resolve(directory, path), joinPath(directory, path)]));
  const [writable, readable] = [index(documents), index(macros)];
  return (path, access) => {
    const key = resolve(directory, path);
    if (access === "include")
      return includable(
        key,
        folders.map((folder) => resolve(directory, folder)),
      );
    const named = writable.get(key) ?? (access === "read" ? readable.get(key) : undefined);
    if (named !== undefined) return named;
    const reason = readable.has(key) ? "lets macro files only be read" : "allows only the files of the command line";
    throw denial(reason);
  };
}

export function gatedFiles(files: HostFiles, gate: Gate): HostFiles {
  const { stamp } = files;
  // Only the read that follows may use it, so no built-in can.
  let located: string | undefined;
  return {
    directory: files.directory,
    read: (path) => files.read(gate(path, "read")),
    write: (path, content, original) => files.write(gate(path, "write"), content, original && gate(original, "read")),
    append: (path, content) => files.append(gate(path, "write"), content),
    locateInclude(path) {
      const real = gate(path, "include");
      located = files.locateInclude?.(real) ?? real;
      return located;
    },
    readText(path, use, asDocument) {
      const isIncluded = use === "macro" && path === located;
      located = undefined;
      return files.readText(isIncluded ? path : gate(path, "read"), use, asDocument);
    },
    writeText: (path, file, storage) => files.writeText(gate(path, "write"), file, storage),
    stamp: stamp && ((path) => stamp(gate(path, "read"))),
    isSameFile: (one, other) => files.isSameFile?.(gate(one, "read"), gate(other, "read")) ?? false,
  };
}
