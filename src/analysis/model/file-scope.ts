import { type Builtin, type Routine, reservesName } from "../../builtins/declare/builtin.ts";
import { argumentsOfKind, type ParameterKind } from "../../builtins/declare/parameters.ts";
import { STD_PARAMETERS } from "../../builtins/std-parameters.ts";
import { builtins } from "../../builtins/table.ts";
import { stdNames, stdSource } from "../../std/library.ts";
import type { Source } from "../../syntax/source.ts";
import type { Call, Expression } from "../../syntax/tree.ts";
import { fromBytes } from "../../text/bytes.ts";
import { ARGUMENT_VARIABLES, positional } from "../arguments.ts";
import { constantText, unwrap } from "../constants.ts";
import { type IncludeReader, Includes, includesStd } from "../includes.ts";
import { isBare } from "../names.ts";
import { remembered } from "../remembered.ts";
import { type CallSite, givesValue, type IndexedBody, soleValue } from "./indexed-body.ts";
import { MacroFile, type MacroFunction } from "./macro-file.ts";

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

export type Callee = MacroFunction | Routine | { readonly kind: "host" };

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

/** Whether a function only holds its name until a file that is loaded later defines it: it is empty, or loads that file. */
export function isStub({ definition, body, file }: MacroFunction): boolean {
  const isEmpty = definition.body.statements.every((node) => node.kind === "return" && node.value === undefined);
  return (
    isEmpty ||
    (body.returns.every(({ value }) => value === undefined) && file.loadCalls.some((site) => site.body === body))
  );
}

const stdFile = remembered((source: Source) => new MacroFile(source));

/** What the names in one file may mean. */
export class FileScope {
  /** The file, its libraries and all that they load or include. */
  readonly loaded: readonly MacroFile[];
  /** Those, and then the neighbours. */
  readonly files: readonly MacroFile[];
  /** The file's own calls of `load_macro_file`. */
  readonly loads: readonly Load[];
  /** Whether code is loaded that cannot be seen, so that any name may be defined. */
  readonly isOpen: boolean;
  readonly includes: Includes<MacroFile>;
  /** What is loaded before the file: its includes, and the libraries, of which it may be one. */
  private readonly earlier: readonly MacroFile[];
  private readonly calleesByName = new Map<string, readonly Callee[]>();

  constructor(
    readonly file: MacroFile,
    readonly surroundings: Surroundings = {},
  ) {
    const { libraries = [], neighbours = [], include = () => "no files can be read here" } = surroundings;
    this.includes = new Includes({ programOf: ({ program }) => program, find: include });
    const before = libraries.includes(file) ? libraries.slice(0, libraries.indexOf(file)) : libraries;
    const taken = new Set<MacroFile>();
    this.earlier = [...before, file]
      .flatMap((root) => this.includes.order(root, taken))
      .filter((each) => each !== file);
    this.loads = this.loadsOf(file);
    const loaded = this.withLoads([file, ...libraries]);
    const startup = this.withLoads(neighbours.filter(({ name }) => /(?:^|[\\/])autoload\.nm$/.test(name)));
    // A test's stand-ins are its own.
    const others = this.withLoads(neighbours.filter((neighbour) => !neighbour.isTest));
    this.loaded = [...loaded.files];
    this.files = [...new Set([...loaded.files, ...others.files])];
    this.isOpen = loaded.isOpen || startup.isOpen;
  }

  builtin(name: string): Builtin | undefined {
    return builtins.get(name) ?? (this.file.isTest ? this.testBuiltin(name) : undefined);
  }

  builtinNames(): string[] {
    const { testBuiltins = [] } = this.file.isTest ? this.surroundings : {};
    return [...builtins.keys(), ...testBuiltins.map(({ name }) => name)];
  }

  /** Everything that a call of `name` may reach. A rule complains only if it would for each of them. */
  callees(name: string): readonly Callee[] {
    let callees = this.calleesByName.get(name);
    if (callees === undefined) {
      callees = this.findCallees(name);
      this.calleesByName.set(name, callees);
    }
    return callees;
  }

  /** Like `callees`, but for a stub also all that a file which is loaded later may put in its place. */
  eventualCallees(name: string): readonly Callee[] {
    const callees = this.callees(name);
    if (callees.length === 0 || !callees.every((callee) => callee.kind === "macro" && isStub(callee))) return callees;
    const others = this.files.flatMap((file) => file.functions.get(name)?.at(-1) ?? []);
    return this.isOpen ? [...others, { kind: "host" }] : others;
  }

  /** Whether a call of `name` reaches the standard library. */
  meansStd(name: string): boolean {
    const { file, surroundings, includes } = this;
    if (!includes.meansStd(file, name)) return false;
    return (
      includesStd(file.program) || (!!surroundings.hasStd && !this.loaded.some((each) => each.functions.has(name)))
    );
  }

  /** The built-in that a call reaches, unless something may have replaced it. */
  routine(name: string): Routine | undefined {
    const [callee, other] = this.callees(name);
    return other === undefined && (callee?.kind === "function" || callee?.kind === "action") ? callee : undefined;
  }

  /** The arguments of some kinds in a call of a built-in or of the standard library. */
  argumentsOf({ name: { text: name }, arguments: args }: Call, ...kinds: ParameterKind[]): Expression[] {
    const parameters = this.meansStd(name) ? STD_PARAMETERS.get(name) : this.routine(name)?.parameters;
    return parameters === undefined ? [] : argumentsOfKind(parameters, positional(args), ...kinds);
  }

  /** Whether a name belongs to a function, here or elsewhere. A built-in that shares its name does not count. */
  isFunction(name: string): boolean {
    const builtin = this.builtin(name);
    return !this.meansStd(name) && this.callees(name).some((callee) => callee !== builtin || reservesName(builtin));
  }

  /** Whether a bare name that is used as a variable in `body` is taken for a function. */
  isFunctionIn(body: IndexedBody, name: string): boolean {
    return isBare(name) && !this.isLocalIn(body, name) && this.isFunction(name);
  }

  isLocalIn(body: IndexedBody, name: string): boolean {
    const isTaken = reservesName(this.builtin(name)) || this.earlier.some((file) => file.functions.has(name));
    return this.file.locals.has(body.node, name, isTaken);
  }

  /** Whether a function is empty or replaces a built-in, and so may ignore its arguments on purpose. */
  isStandIn({ definition, name }: MacroFunction): boolean {
    return definition.body.statements.length === 0 || this.builtin(name) !== undefined;
  }

  functionNames(): Set<string> {
    const routines = this.builtinNames().filter(isBare);
    const macros = this.files.flatMap((file) => [...file.functions.keys()]);
    return new Set([
      ...macros,
      ...(this.surroundings.hostFunctions ?? []),
      ...routines,
      ...stdNames().filter((name) => this.meansStd(name)),
    ]);
  }

  isAssignedGlobal(name: string): boolean {
    return this.files.some((file) => file.globals.get(name)?.some(givesValue));
  }

  assignedGlobals(): string[] {
    const names = new Set(this.files.flatMap((file) => [...file.globals.keys()]));
    return [...names].filter((name) => this.isAssignedGlobal(name));
  }

  /** Every name with `$` that may have a value, but for `$1` to `$9`. */
  globalNames(): Set<string> {
    const builtIn = this.builtinNames().filter((name) => !isBare(name));
    return new Set([...ARGUMENT_VARIABLES.keys(), ...builtIn, ...this.assignedGlobals()]);
  }

  private findCallees(name: string): Callee[] {
    if (this.meansStd(name)) return stdFile(stdSource(name)).functions.get(name) ?? [];
    const definedIn = (files: readonly MacroFile[]): MacroFunction[] =>
      files.flatMap((file) => file.functions.get(name)?.at(-1) ?? []);
    const near = definedIn(this.loaded);
    const macros = near.length > 0 ? near : definedIn(this.files);
    if (this.file.functions.has(name)) return macros;
    // Code that is built for debugging defines nmac_where.
    if (this.surroundings.hostFunctions?.includes(name) || name === "nmac_where") return [...macros, { kind: "host" }];
    const builtin =
      this.builtin(name) ?? (this.testBuiltin(name) && this.servesTests() ? this.testBuiltin(name) : undefined);
    return builtin?.kind === "function" || builtin?.kind === "action" ? [...macros, builtin] : macros;
  }

  private testBuiltin(name: string): Routine | undefined {
    return this.surroundings.testBuiltins?.find((routine) => routine.name === name);
  }

  private servesTests(): boolean {
    const tests = this.surroundings.neighbours?.filter(({ isTest }) => isTest) ?? [];
    return this.withLoads(tests).files.has(this.file);
  }

  private loadsOf(file: MacroFile): Load[] {
    return file.loadCalls.map((site) => {
      const [argument] = positional(site.node.arguments);
      const path = argument && loadPath(argument, site.body);
      return { site, path, file: path && this.surroundings.load?.(path, file) };
    });
  }

  private withLoads(roots: readonly MacroFile[]): { files: Set<MacroFile>; isOpen: boolean } {
    const files = new Set(roots);
    let isOpen = false;
    // The set grows while this runs.
    for (const file of files)
      for (const load of [...this.loadsOf(file), ...this.includes.of(file)]) {
        if (load.file === undefined) isOpen = true;
        else files.add(load.file);
      }
    return { files, isOpen };
  }
}
