import { includedName, includedPath } from "../../analysis/includes.ts";
import { Source } from "../../syntax/source.ts";
import { describeCause } from "./file-error.ts";
import type { System } from "./system.ts";
import { locateInclude } from "./system.ts";
import type { StoredText } from "./text-form.ts";

/** The macro files of one build, each with the form in which it is stored. */
export class SourceFiles {
  /** Every path that was asked for, whether there is a file or not. */
  readonly paths = new Set<string>();
  readonly stored = new Map<Source, StoredText>();
  private readonly byIdentity = new Map<string, Source>();

  constructor(
    private readonly system: System,
    private readonly encoding: string | undefined,
  ) {}

  /** Reads a file that the user named; "-" is standard input. Throws a FileError. */
  read(path: string, name = path === "-" ? "<stdin>" : path): Source {
    this.paths.add(path);
    const file = this.system.readText(path, this.encoding);
    const source = new Source(name, file.text, path);
    this.stored.set(source, file);
    if (path !== "-") this.byIdentity.set(this.system.identityOf(path), source);
    return source;
  }

  readonly include = (wanted: string, from: Source): Source | string => {
    const path = includedPath(from.path, wanted).replace(/^-$/, "./-");
    this.paths.add(path);
    try {
      return this.byIdentity.get(locateInclude(this.system, path)) ?? this.read(path, includedName(from.name, wanted));
    } catch (error) {
      return describeCause(error);
    }
  };
}
