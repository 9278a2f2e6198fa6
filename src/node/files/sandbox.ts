import type { HostFiles } from "../../builtins/host/host.ts";
import { joinPath } from "../../editor/paths.ts";
import { resolve } from "./file-system.ts";

/** Turns the path that a macro gave into the one to use, or throws. */
export type Gate = (path: string, access: "read" | "write") => string;

/**
 * Lets a macro read and write `documents`, and read `macros`. Paths are compared as text, and the path of the command
 * line is the one that is used. So no link leads out, and a refusal says nothing about what exists.
 */
export function sandboxGate(directory: string, documents: readonly string[], macros: readonly string[]): Gate {
  const index = (paths: readonly string[]): Map<string, string> =>
    new Map(paths.filter((path) => path !== "-").map((path) => [resolve(directory, path), joinPath(directory, path)]));
  const [writable, readable] = [index(documents), index(macros)];
  return (path, access) => {
    const key = resolve(directory, path);
    const named = writable.get(key) ?? (access === "read" ? readable.get(key) : undefined);
    if (named !== undefined) return named;
    const reason = readable.has(key) ? "lets macro files only be read" : "allows only the files of the command line";
    throw Object.assign(new Error(`--sandbox ${reason}`), { code: "DENIED" });
  };
}

export function gatedFiles(files: HostFiles, gate: Gate): HostFiles {
  const { stamp } = files;
  return {
    directory: files.directory,
    read: (path) => files.read(gate(path, "read")),
    write: (path, content, original) => files.write(gate(path, "write"), content, original && gate(original, "read")),
    append: (path, content) => files.append(gate(path, "write"), content),
    readText: (path, use, asDocument) => files.readText(gate(path, "read"), use, asDocument),
    writeText: (path, file, storage) => files.writeText(gate(path, "write"), file, storage),
    stamp: stamp && ((path) => stamp(gate(path, "read"))),
    isSameFile: (one, other) => files.isSameFile?.(gate(one, "read"), gate(other, "read")) ?? false,
  };
}
