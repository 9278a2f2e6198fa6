import { includedName, includedPath } from "../../analysis/includes.ts";
import { Source } from "../../syntax/source.ts";
import { describeCause } from "./file-error.ts";
import { identityOf } from "./file-system.ts";
import { locateInclude } from "./real-files.ts";
import { readTextFile, type StoredText } from "./text-file.ts";

/** The macro files of one build, each with the form in which it is stored. */
export class SourceFiles {
  /** Every path that was asked for, whether there is a file or not. */
  readonly paths = new Set<string>();
  readonly stored = new Map<Source, StoredText>();
  private readonly byIdentity = new Map<string, Source>();

  constructor(private readonly encoding: string | undefined) {}

  /** Reads a file that the user named; "-" is standard input. Throws a FileError. */
  read(path: string, name = path === "-" ? "<stdin>" : path): Source {
    this.paths.add(path);
    const file = readTextFile(path, this.encoding);
    const source = new Source(name, file.text, path);
    this.stored.set(source, file);
    if (path !== "-") this.byIdentity.set(identityOf(path), source);
    return source;
  }

  readonly include = (wanted: string, from: Source): Source | string => {
    const path = includedPath(from.path, wanted).replace(/^-$/, "./-");
    this.paths.add(path);
    try {
      return this.byIdentity.get(locateInclude(path)) ?? this.read(path, includedName(from.name, wanted));
    } catch (error) {
      return describeCause(error);
    }
  };
}
