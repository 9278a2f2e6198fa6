import { includedPath } from "../../analysis/includes.ts";
import { MacroFile } from "../../analysis/model/macro-file.ts";
import type { LoadPath } from "../../analysis/model/neighbourhood.ts";
import { Source } from "../../syntax/source.ts";
import { describeCause, FileError } from "./file-error.ts";
import { dirname, join, resolve } from "./paths.ts";
import type { System } from "./system.ts";
import { locateInclude } from "./system.ts";
import type { StoredText } from "./text-form.ts";

/** Where a loaded file may be: the editor's working folder and the author's home folder are not known here. */
function candidates({ text, isWhole }: LoadPath, from: string, directory: string): string[] {
  const home = dirname(resolve(directory, from));
  const paths = isWhole ? [resolve(directory, text), resolve(home, text)] : [];
  if (isWhole && !text.startsWith("/"))
    for (let folder = home; folder !== dirname(folder); folder = dirname(folder))
      paths.push(resolve(dirname(folder), text));
  const steps = text.split("/").filter((step) => step !== "");
  return [...paths, ...steps.map((_, index) => join(home, ...steps.slice(index)))];
}

/** Parsed macro files, each read once for as long as it stays the same. */
export class MacroFileCache {
  /** Files whose text an editor holds, by identity. They go before those on disk. */
  readonly unsaved = new Map<string, MacroFile>();
  private readonly stored = new Map<string, { readonly file: MacroFile; readonly stamp: string | undefined }>();
  private readonly found = new Map<string, MacroFile | undefined>();
  private readonly texts = new WeakMap<MacroFile, StoredText>();
  private readonly containers = new Map<MacroFile, string>();

  constructor(
    private readonly system: System,
    readonly encoding?: string,
    private readonly onNotice?: (path: string, notice: string) => void,
  ) {}

  /** Reads a file that the user named; "-" is standard input. Throws a FileError. */
  read(path: string): MacroFile {
    const identity = path === "-" ? path : this.system.identityOf(path);
    const known = this.stored.get(identity);
    const current =
      this.unsaved.get(identity) ?? (known && known.stamp === this.system.stampOf(path) ? known.file : undefined);
    if (current !== undefined) return current;
    const stamp = this.system.stampOf(path);
    const stored = this.system.readText(path, this.encoding);
    const { text, form, notice } = stored;
    if (notice !== undefined) this.onNotice?.(path, notice);
    const framing = { dosLineEnds: form.format === "dos", legacyEncoding: !form.encoding.startsWith("utf-") };
    const file = new MacroFile(new Source(path === "-" ? "<stdin>" : path, text), framing);
    this.stored.set(identity, { file, stamp });
    this.texts.set(file, stored);
    return file;
  }

  /** How a file was stored when it was read. An embedded macro has no such form. */
  storedTextOf(file: MacroFile): StoredText | undefined {
    return this.texts.get(file);
  }

  /** Takes in a macro that is a part of the file at `path`, as a menu macro is. */
  embedded(source: Source, path: string): MacroFile {
    const file = new MacroFile(source);
    this.containers.set(file, path);
    return file;
  }

  /** A file that may well be missing or unreadable. The answer stays the same until `refresh`. */
  find(path: string): MacroFile | undefined {
    if (!this.found.has(path)) this.found.set(path, this.tryToRead(path));
    return this.found.get(path);
  }

  /** Finds what `load_macro_file` names, for `Surroundings`. */
  readonly load = (path: LoadPath, from: MacroFile): MacroFile | undefined => {
    for (const candidate of candidates(path, this.containers.get(from) ?? from.name, this.system.directory)) {
      const file = this.find(candidate);
      if (file !== undefined) return file;
    }
    return undefined;
  };

  /** Finds what `include` names, for `Surroundings`. */
  readonly include = (path: string, from: MacroFile): MacroFile | string => {
    const wanted = includedPath(this.containers.get(from) ?? from.source.path, path);
    try {
      return this.find(wanted) ?? this.read(locateInclude(this.system, wanted));
    } catch (error) {
      return describeCause(error);
    }
  };

  refresh(): void {
    this.found.clear();
  }

  private tryToRead(path: string): MacroFile | undefined {
    try {
      return this.system.stampOf(path) === undefined
        ? this.unsaved.get(resolve(this.system.directory, path))
        : this.read(path);
    } catch (error) {
      if (error instanceof FileError) return undefined;
      throw error;
    }
  }
}
