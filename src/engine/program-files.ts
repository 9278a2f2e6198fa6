import { Includes, includedName, includedPath } from "../analysis/includes.ts";
import type { Host, HostFiles } from "../builtins/host/host.ts";
import { compile } from "../compiler/compile.ts";
import { joinPath, normalPath } from "../editor/paths.ts";
import { Source } from "../syntax/source.ts";
import { MacroSyntaxError, SyntaxFault } from "./errors.ts";

function identityOf(files: HostFiles, path: string): string {
  const absolute = joinPath(files.directory, path);
  return files.locateInclude?.(absolute) ?? normalPath(absolute);
}

/** The files of one program, which may be a macro with its libraries. Each included file is taken once. */
export class ProgramFiles {
  readonly includes = new Includes<Source>({
    programOf: (source) => compile(source).program,
    find: (path, from) => this.read(path, from),
  });
  private readonly taken = new Set<Source>();
  private readonly byIdentity = new Map<string, Source>();
  /** The files that were loaded outright. Only an include needs to know which files they are. */
  private readonly roots: Source[] = [];

  constructor(private readonly host: Host) {}

  /** What to load for `root`, in order. It throws a SyntaxFault if one of the files is missing or does not parse. */
  take(root: Source): Source[] {
    this.roots.push(root);
    const sources = this.includes.order(root, this.taken);
    for (const source of sources.toReversed()) {
      const missing = this.includes.of(source).flatMap(({ problem }) => problem ?? []);
      const [first, ...others] = [...compile(source).program.diagnostics, ...missing];
      if (first !== undefined) throw new SyntaxFault(source, [first, ...others]);
    }
    return sources;
  }

  /** All that loading the `roots` in turn would load. It throws the `MacroSyntaxError` that this would come upon. */
  verify(roots: readonly Source[]): Source[] {
    try {
      return roots.flatMap((root) => this.take(root));
    } catch (error) {
      throw error instanceof SyntaxFault ? new MacroSyntaxError(error) : error;
    }
  }

  /** The file that an `include` names, or why there is none. */
  read(path: string, from: Source): Source | string {
    const { files } = this.host;
    if (files === undefined) return "this macro may not use files";
    for (const root of this.roots.splice(0))
      try {
        this.byIdentity.set(identityOf(files, root.path), root);
      } catch {
        // It is no file, as with -e.
      }
    try {
      const identity = identityOf(files, includedPath(from.path, path));
      const source =
        this.byIdentity.get(identity) ??
        new Source(
          includedName(from.name, path),
          files.readText(identity, "macro").text,
          includedPath(from.path, path),
        );
      this.byIdentity.set(identity, source);
      return source;
    } catch (error) {
      if (error instanceof Error) return error.message;
      throw error;
    }
  }
}
