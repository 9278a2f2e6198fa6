import type { Bytes } from "../../text/bytes.ts";
import type { Document } from "../document.ts";
import { joinPath, normalPath } from "../paths.ts";

/** What keeps a file loaded: a document, for as long as it is in its language mode, or else a macro or the settings. */
type Holder = Document | "workspace";

/** The absolute paths in a list that has colons between them. */
export function pathsIn(list: Bytes, directory: Bytes): Bytes[] {
  return list
    .split(":")
    .filter((path) => path !== "")
    .map((path) => normalPath(joinPath(directory, path)));
}

/** The tags files, or the calltips files, that look-ups go through. */
export class LoadedFiles {
  private readonly holders = new Map<Bytes, Set<Holder>>();

  /** In the order of loading. */
  get paths(): Bytes[] {
    return [...this.holders.keys()];
  }

  load(paths: readonly Bytes[], holder: Holder = "workspace"): void {
    for (const path of paths) this.holders.set(path, (this.holders.get(path) ?? new Set()).add(holder));
  }

  unload(paths: readonly Bytes[]): void {
    for (const path of paths) this.holders.delete(path);
  }

  /** Unloads what only this document has kept loaded. */
  release(document: Document): void {
    for (const [path, holders] of this.holders) if (holders.delete(document) && holders.size === 0) this.unload([path]);
  }
}
