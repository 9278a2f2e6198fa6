// The files around those that are checked. All scopes of one check share this, so that many files take linear time.
import type { Routine } from "../../builtins/declare/builtin.ts";
import type { Expression } from "../../syntax/tree.ts";
import { fromBytes } from "../../text/bytes.ts";
import { positional } from "../arguments.ts";
import { constantText, unwrap } from "../constants.ts";
import { type IncludeReader, Includes } from "../includes.ts";
import { remembered } from "../remembered.ts";
import { append, type CallSite, type IndexedBody, soleValue } from "./indexed-body.ts";
import type { MacroFile } from "./macro-file.ts";

/** The argument of a `load_macro_file`, or as much of its end as is constant. */
export interface LoadPath {
  readonly text: string;
  readonly isWhole: boolean;
}

/** All that a file can rely on besides itself and the built-ins. */
export interface Surroundings {
  /** Files that are loaded before it. */
  readonly libraries?: readonly MacroFile[];
  /** Files that may be loaded, before or after it. */
  readonly neighbours?: readonly MacroFile[];
  /** The routines that exist only in tests. */
  readonly testBuiltins?: readonly Routine[];
  /** Functions that the host defines. */
  readonly hostFunctions?: readonly string[] | undefined;
  /** Whether the file has the standard library without asking, as an entry of the REPL does. */
  readonly hasStd?: boolean;
  /** Finds an included file. Without it, such a file is taken to define whatever is missing. */
  readonly include?: IncludeReader<MacroFile>["find"] | undefined;
  /** Finds the file that `from` loads. The same file must be the same object each time. */
  readonly load?: (path: LoadPath, from: MacroFile) => MacroFile | undefined;
}

export interface Load {
  readonly site: CallSite;
  readonly path: LoadPath | undefined;
  readonly file: MacroFile | undefined;
}

function loadPath(argument: Expression, body: IndexedBody): LoadPath | undefined {
  const resolve = (node: Expression): Expression =>
    unwrap((node.kind === "variable" ? soleValue(node.name, body) : undefined) ?? node);
  const whole = resolve(unwrap(argument));
  const parts = (whole.kind === "concatenation" ? whole.parts : [whole]).map((part) => constantText(resolve(part)));
  const firstKnown = parts.lastIndexOf(undefined) + 1;
  if (firstKnown === parts.length) return undefined;
  return { text: fromBytes(parts.slice(firstKnown).join("")), isWhole: firstKnown === 0 };
}

/** Some files, with all that they load or include. */
export interface Reach {
  readonly files: ReadonlySet<MacroFile>;
  /** Whether they load code that cannot be seen. */
  readonly isOpen: boolean;
}

export class Neighbourhood {
  readonly includes: Includes<MacroFile>;
  /** The libraries and the neighbours. A test's stand-ins are its own, so tests are left out. */
  readonly all: Reach;
  readonly startup: Reach;
  readonly ofTests: Reach;
  private readonly byName = new Map<string, MacroFile[]>();

  constructor(private readonly surroundings: Surroundings) {
    const { libraries = [], neighbours = [], include = () => "no files can be read here" } = surroundings;
    this.includes = new Includes({ programOf: ({ program }) => program, find: include });
    this.all = this.reach([...libraries, ...neighbours.filter(({ isTest }) => !isTest)]);
    this.startup = this.reach(neighbours.filter(({ name }) => /(?:^|[\\/])autoload\.nm$/.test(name)));
    this.ofTests = this.reach(neighbours.filter(({ isTest }) => isTest));
    for (const file of this.all.files)
      for (const name of [...file.functions.keys(), ...file.globals.keys()]) append(this.byName, name, file);
  }

  /** Those of `all` that define a function, or use a global. */
  filesWith(name: string): readonly MacroFile[] {
    return this.byName.get(name) ?? [];
  }

  readonly loadsOf = remembered((file: MacroFile): readonly Load[] =>
    file.loadCalls.map((site) => {
      const [argument] = positional(site.node.arguments);
      const path = argument && loadPath(argument, site.body);
      return { site, path, file: path && this.surroundings.load?.(path, file) };
    }),
  );

  /** It does not go on into the files that are `known`. */
  reach(roots: readonly MacroFile[], known?: ReadonlySet<MacroFile>): Reach {
    const files = new Set(roots);
    let isOpen = false;
    // The set grows while this runs.
    for (const file of files)
      for (const load of [...this.loadsOf(file), ...this.includes.of(file)]) {
        if (load.file === undefined) isOpen = true;
        else if (!known?.has(load.file)) files.add(load.file);
      }
    return { files, isOpen };
  }
}

export const neighbourhoodOf = remembered((surroundings: Surroundings) => new Neighbourhood(surroundings));
