import { type Builtin, type Routine, reservesName } from "../../builtins/declare/builtin.ts";
import { argumentsOfKind, type ParameterKind } from "../../builtins/declare/parameters.ts";
import { STD_PARAMETERS } from "../../builtins/std-parameters.ts";
import { builtins } from "../../builtins/table.ts";
import { stdNames, stdSource } from "../../std/library.ts";
import type { Source } from "../../syntax/source.ts";
import type { Call, Expression } from "../../syntax/tree.ts";
import { ARGUMENT_VARIABLES, positional } from "../arguments.ts";
import { type Includes, includesStd } from "../includes.ts";
import { isBare } from "../names.ts";
import { once, remembered } from "../remembered.ts";
import { givesValue, type IndexedBody, type Use } from "./indexed-body.ts";
import { MacroFile, type MacroFunction } from "./macro-file.ts";
import { type Load, type Neighbourhood, neighbourhoodOf, type Reach, type Surroundings } from "./neighbourhood.ts";

export type Callee = MacroFunction | Routine | { readonly kind: "host" };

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
  /** The file's own calls of `load_macro_file`. */
  readonly loads: readonly Load[];
  readonly includes: Includes<MacroFile>;
  private readonly around: Neighbourhood;
  /** The file, and what it loads that is not among the files around. */
  private readonly own: Reach;
  private readonly calleesByName = new Map<string, readonly Callee[]>();

  constructor(
    readonly file: MacroFile,
    readonly surroundings: Surroundings = {},
    /** The version of the file that the surroundings know, if this is a later one. */
    readonly original: MacroFile = file,
  ) {
    this.around = neighbourhoodOf(surroundings);
    this.includes = this.around.includes;
    this.loads = this.around.loadsOf(file);
    this.own = this.around.reach([file], this.around.all.files);
  }

  /** The file, its libraries and all that they load or include. */
  private readonly loaded = once(() => this.around.reach([this.file, ...(this.surroundings.libraries ?? [])]));

  /** What is loaded before the file: its includes, and the libraries, of which it may be one. */
  private readonly earlier = once(() => {
    const { libraries = [] } = this.surroundings;
    const before = libraries.includes(this.original) ? libraries.slice(0, libraries.indexOf(this.original)) : libraries;
    const taken = new Set<MacroFile>();
    for (const root of [...before, this.file]) this.includes.order(root, taken);
    return taken;
  });

  /** The loaded files, and then the neighbours. */
  get files(): MacroFile[] {
    return this.current([...this.loaded().files, ...this.around.all.files]);
  }

  get loadedFiles(): MacroFile[] {
    return this.current([...this.loaded().files]);
  }

  /** Whether code is loaded that cannot be seen, so that any name may be defined. */
  get isOpen(): boolean {
    const { all, startup } = this.around;
    return startup.isOpen || this.own.isOpen || (all.isOpen && this.loaded().isOpen);
  }

  /** Those of `files` that define a function, or use a global. */
  filesWith(name: string): MacroFile[] {
    const own = [...this.own.files].filter(({ functions, globals }) => functions.has(name) || globals.has(name));
    return this.current([...own, ...this.around.filesWith(name)]);
  }

  /** The uses of a global in all files. */
  usesOf(name: string): Use[] {
    return this.filesWith(name).flatMap(({ globals }) => globals.get(name) ?? []);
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
    const others = this.definitionsOf(name);
    return this.isOpen ? [...others, { kind: "host" }] : others;
  }

  /** Whether a call of `name` reaches the standard library. */
  meansStd(name: string): boolean {
    const { file, surroundings, includes } = this;
    if (!includes.meansStd(file, name)) return false;
    return (
      includesStd(file.program) ||
      (!!surroundings.hasStd && !this.filesWith(name).some((each) => this.loaded().files.has(each)))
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
    const isTaken =
      reservesName(this.builtin(name)) ||
      this.filesWith(name).some((file) => file !== this.file && this.earlier().has(file));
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
    return this.filesWith(name).some((file) => file.globals.get(name)?.some(givesValue));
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
    const all = this.definitionsOf(name);
    const near = all.length > 1 ? all.filter(({ file }) => this.loaded().files.has(file)) : all;
    const macros = near.length > 0 ? near : all;
    if (this.file.functions.has(name)) return macros;
    // Code that is built for debugging defines nmac_where.
    if (this.surroundings.hostFunctions?.includes(name) || name === "nmac_where") return [...macros, { kind: "host" }];
    const servesTests = this.around.ofTests.files.has(this.original);
    const builtin = this.builtin(name) ?? (servesTests ? this.testBuiltin(name) : undefined);
    return builtin?.kind === "function" || builtin?.kind === "action" ? [...macros, builtin] : macros;
  }

  private testBuiltin(name: string): Routine | undefined {
    return this.surroundings.testBuiltins?.find((routine) => routine.name === name);
  }

  private definitionsOf(name: string): MacroFunction[] {
    return this.filesWith(name).flatMap((file) => file.functions.get(name)?.at(-1) ?? []);
  }

  private current(files: readonly MacroFile[]): MacroFile[] {
    return [...new Set(files)].filter((file) => file === this.file || file !== this.original);
  }
}
