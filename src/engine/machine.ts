import { includesStd } from "../analysis/includes.ts";
import { FRAME_SLOTS } from "../analysis/stack.ts";
import { needsStockMacros, startSmartIndent } from "../builtins/actions/smart-indent.ts";
import type { BuiltinVariable, Routine } from "../builtins/declare/builtin.ts";
import type { Context, Results } from "../builtins/declare/context.ts";
import { textFor } from "../builtins/host/access.ts";
import type { Host } from "../builtins/host/host.ts";
import { builtins } from "../builtins/table.ts";
import { type Code, compile } from "../compiler/compile.ts";
import type { Linker } from "../compiler/compiled-program.ts";
import type { CompileOptions } from "../compiler/module-writer.ts";
import type { Document } from "../editor/document.ts";
import type { Settings } from "../editor/settings/settings.ts";
import { Workspace } from "../editor/workspace.ts";
import type { MacroArray } from "../runtime/array.ts";
import { type Callable, CallRequest } from "../runtime/callable.ts";
import { Pacer, runSteps, runStepsAsync } from "../runtime/driver.ts";
import { Fault, Halt, type Need, Unavailable, UnknownName } from "../runtime/fault.ts";
import type { Activation, Observer } from "../runtime/observer.ts";
import type { Steps } from "../runtime/steps.ts";
import type { GlobalSymbol } from "../runtime/symbols.ts";
import type { Value } from "../runtime/value.ts";
import { isInStd, isStdName } from "../std/library.ts";
import { isHidden } from "../syntax/built-source.ts";
import { type Diagnostic, renderDiagnostic } from "../syntax/diagnostic.ts";
import type { Source } from "../syntax/source.ts";
import { type Bytes, bytesToArray, fromBytes, toBytes } from "../text/bytes.ts";
import type { Dialect } from "./dialect.ts";
import { MacroRuntimeError, MacroSyntaxError, SyntaxFault } from "./errors.ts";
import { type FunctionKind, Globals, type Wrap } from "./globals.ts";
import { hintFor } from "./hints.ts";
import { ProgramFiles } from "./program-files.ts";
import { atCaller, StdFunctions } from "./std.ts";

export interface MachineOptions {
  /** Whether a valid UTF-8 sequence counts as one character; true if left out. */
  readonly utf8?: boolean;
  readonly settings?: Settings | undefined;
  /** Runs the macros as an editor would. It serves one machine. */
  readonly dialect?: Dialect | undefined;
  /** Whether such an editor gets the files of `load_macro_file` built, as it does those of a test. */
  readonly buildsLoads?: boolean;
  /** Whether top-level variables stay from one run to the next, as a REPL needs. */
  readonly keepLocals?: boolean;
  /** Is told all that the macros do, as a debugger, a trace or coverage needs. */
  readonly observer?: Observer | undefined;
  /** May put something around each function and stretch of top-level code, as a profiler does. */
  readonly wrap?: Wrap | undefined;
  /** Whether `describeStop` can tell where a macro was stopped from outside. */
  readonly leavesTrail?: boolean;
  /** Routines of this machine alone. */
  readonly routines?: readonly Routine[];
  /** Is shown each macro before it is loaded, and returns it, perhaps under another name. */
  readonly onLoad?: (source: Source) => Source;
  /** Is shown each included file before it is loaded. */
  readonly onInclude?: (source: Source) => void;
  /** Receives the warnings about a macro's own text, which otherwise go to the host like any other. */
  readonly onSlip?: (source: Source, warning: Diagnostic) => void;
  /** How the front end's user can give a macro what it lacks. It starts the error's hint. */
  readonly remedies?: Readonly<Partial<Record<Need, Bytes>>>;
}

/** How a macro is started. */
export interface CallArguments {
  readonly positional?: readonly Value[] | undefined;
  readonly named?: MacroArray | undefined;
  /** Whether the user gave it, so that an editor would get it built. */
  readonly isRoot?: boolean;
  /** The program that it is a part of, with the files that have been included so far. By default it is one by itself. */
  readonly program?: ProgramFiles | undefined;
  /** Whether it has the standard library without asking, for the names that nothing defines. */
  readonly hasStd?: boolean | undefined;
}

/** For code that is not the program's own. */
const UNWATCHED = { isObserved: false, leavesTrail: false } as const;

/** Of an editor's stack, for a local of whatever starts the macro. */
const STARTING_SLOTS = 1;

const STOCK_NAME_HINT = "NEdit's Default smart indent macros define that name, and they are not run here";

function builtinVariable(name: string): BuiltinVariable | undefined {
  const builtin = builtins.get(name);
  return builtin?.kind === "variable" ? builtin : undefined;
}

/**
 * The state of one engine, and the running of macros in it, with all text as bytes. This is the interface of the
 * package's own front ends, which adapt it through `MachineOptions`; `Engine` wraps it for everybody else.
 */
export class Machine implements Context {
  readonly workspace: Workspace;
  readonly globals: Globals;
  readonly results: Results;
  private readonly linker: Linker;
  private readonly std = new StdFunctions(this, (name, source) => this.wrapped(name, "library", this.linkStd(source)));
  private readonly compileOptions: CompileOptions;
  /** Joins a character that is printed in pieces. */
  private printDecoder: InstanceType<typeof TextDecoder> | undefined;
  private running = 0;

  constructor(
    readonly host: Host,
    private readonly options: MachineOptions = {},
  ) {
    const { utf8 = true, keepLocals = false, routines = [], observer, leavesTrail = false, dialect } = options;
    const { settings = dialect?.settings } = options;
    this.workspace = new Workspace(utf8, toBytes(host.files?.directory ?? ""));
    if (settings) this.workspace.configure(settings);
    this.globals = new Globals(this, options.wrap, dialect);
    this.results = this.globals.results;
    for (const routine of routines) this.globals.install(routine);
    this.compileOptions = {
      typeOfBuiltinVariable: (name) => builtinVariable(name)?.returns,
      keepsLocals: keepLocals,
      isObserved: observer !== undefined,
      leavesTrail,
      isAsEditor: dialect !== undefined,
    };
    this.linker = {
      context: this,
      pacer: new Pacer(),
      observer,
      editor: dialect,
      symbol: (name) => this.globals.symbol(name),
      callee: (name) => this.globals.symbol(name),
      keptLocal: (name) => this.globals.keptLocal(name),
      reader: (name) => this.readerOf(builtinVariable(name) as BuiltinVariable),
    };
  }

  get document(): Document {
    return this.workspace.focused;
  }

  print(text: Bytes): void {
    const { host } = this;
    if (host.printBytes !== undefined) host.printBytes(text);
    else if (host.print !== undefined) {
      this.printDecoder ??= new TextDecoder("utf-8", { ignoreBOM: true });
      host.print(this.printDecoder.decode(bytesToArray(text), { stream: true }));
    }
  }

  warn(message: Bytes): void {
    this.host.warn?.(textFor(this.host, fromBytes(message)));
  }

  *load(source: Source, args: CallArguments = {}): Steps<void> {
    yield* this.evaluate(this.options.onLoad?.(source) ?? source, args);
  }

  define(source: Source): Callable[] {
    return this.linkAll(this.options.onLoad?.(source) ?? source);
  }

  *call(name: string, positional: readonly Value[], named?: MacroArray): Steps {
    const callee = this.globals.find(name);
    if (callee === undefined) throw new UnknownName("function", name);
    const { dialect } = this.options;
    if (dialect && named && callee.kind === "macro") dialect.send(this.globals, name, named);
    // In an editor, the call stands in a macro of its own.
    if (dialect) dialect.used = Math.max(dialect.used, STARTING_SLOTS + FRAME_SLOTS);
    return (yield new CallRequest(callee, named, positional)) as Value | undefined;
  }

  /** Runs a macro, and returns what its last top-level code returns. It throws `MacroError`. */
  run(source: Source, args: CallArguments = {}): Value | undefined {
    return this.perform(this.start(source, args));
  }

  runAsync(source: Source, args: CallArguments = {}, signal?: AbortSignal): Promise<Value | undefined> {
    return this.performAsync(this.start(source, args), signal);
  }

  performAsync<Result>(steps: Steps<Result>, signal?: AbortSignal): Promise<Result | undefined> {
    return runStepsAsync(this.supervised(steps), this.linker.pacer, signal);
  }

  /** Runs top-level code as if it stood in a running function, with the locals and arguments of that. */
  *evaluateIn(activation: Activation, source: Source): Steps {
    const program = new ProgramFiles(this.host);
    program.take(source);
    const { positional, named, locals } = activation;
    const isGlobal = (name: string): boolean => !locals.has(name) && this.globals.has(name);
    const callee = (name: string): GlobalSymbol => this.calleeOf(name, isStdName(name), false);
    const options = { ...this.compileOptions, ...UNWATCHED, keepsLocals: true };
    const code = compile(source).codeFor(isGlobal, isStdName, options);
    const linker = { ...this.linker, callee, keptLocal: (name: string) => activation.local(name) };
    return yield* this.runTopLevel(this.install(source, code, linker), { positional, named });
  }

  /** Runs any steps as a macro of their own, such as `machine.call(name, [])`. It throws `MacroError`. */
  perform<Result>(steps: Steps<Result>): Result | undefined {
    return runSteps(this.supervised(steps), 0);
  }

  private *start(source: Source, args: CallArguments): Steps {
    yield* startSmartIndent(this);
    return yield* this.evaluate(source, { ...args, isRoot: true });
  }

  private *supervised<Result>(steps: Steps<Result>): Steps<Result | undefined> {
    // The focus belongs to a macro, so each starts at home; one that a host function starts is part of its caller.
    const { dialect } = this.options;
    if (this.running === 0 && dialect) dialect.used = STARTING_SLOTS;
    if (this.running++ === 0) this.workspace.startMacro();
    try {
      return yield* steps;
    } catch (thrown) {
      if (thrown instanceof Halt) return undefined;
      if (thrown instanceof SyntaxFault) throw new MacroSyntaxError(thrown);
      if (!(thrown instanceof Fault)) throw thrown;
      const error = atCaller(dialect?.explain(thrown) ?? thrown);
      const hint = needsStockMacros(this, error) ? STOCK_NAME_HINT : hintFor(error, () => this.globals.names());
      const remedy = error instanceof Unavailable ? this.options.remedies?.[error.need] : undefined;
      throw new MacroRuntimeError(error, remedy && hint ? `${remedy}; ${hint}` : (remedy ?? hint));
    } finally {
      this.running--;
    }
  }

  /** Loads the files that `source` includes, and then itself. */
  *evaluate(source: Source, args: CallArguments = {}): Steps {
    const { program = new ProgramFiles(this.host), hasStd = false } = args;
    if (this.options.dialect) return yield* this.runTopLevel(this.linkAll(source, { ...args, program }), args);
    for (const included of program.take(source).slice(0, -1)) {
      this.options.onInclude?.(included);
      yield* this.runTopLevel(this.link(included, program, false), {});
    }
    return yield* this.runTopLevel(this.link(source, program, hasStd), args);
  }

  /**
   * As in NEdit's `load_macro_file`, all definitions are made before any top-level code runs. From a document in which
   * no macro has started, each stretch of that code is a macro of its own, with its own focus.
   */
  private *runTopLevel(topLevel: readonly Callable[], { positional = [], named }: CallArguments): Steps {
    let result: unknown;
    const { workspace } = this;
    const isOwnMacro = !workspace.isHome(workspace.focused);
    const { dialect } = this.options;
    const used = dialect?.used ?? 0;
    for (const code of topLevel) {
      const end = isOwnMacro ? workspace.startInnerMacro() : undefined;
      try {
        result = yield new CallRequest(code, named, positional);
      } finally {
        if (dialect) dialect.used = used;
        end?.();
      }
    }
    return result as Value | undefined;
  }

  /** A built file is one file, so there all definitions are made first. */
  private linkAll(
    source: Source,
    { program = new ProgramFiles(this.host), isRoot, hasStd }: CallArguments = {},
  ): Callable[] {
    const { dialect, buildsLoads } = this.options;
    const loading = {
      program: isRoot || buildsLoads ? program : undefined,
      hasStd: (name: string) => !!hasStd && !this.globals.has(name),
    };
    return (dialect?.prepare(source, loading) ?? program.take(source)).flatMap((file) =>
      this.link(file, program, false),
    );
  }

  private readerOf(variable: BuiltinVariable): BuiltinVariable["read"] {
    const own = { call: () => variable.read(this), steps: undefined };
    const adapted = this.options.dialect?.adapt(variable.name, variable, own, this) ?? own;
    return adapted === own ? variable.read : () => adapted.call(0, undefined) as Value;
  }

  /** No name of the program shows in the library, and nothing in the library is traced. */
  private linkStd(source: Source): Callable {
    const callee = (name: string): GlobalSymbol => (isInStd(name) ? this.std : this.globals).symbol(name);
    const code = compile(source).codeFor(() => false, isInStd, { ...this.compileOptions, ...UNWATCHED });
    return code.main.link({ ...this.linker, callee })[0] as Callable;
  }

  private link(source: Source, { includes }: ProgramFiles, hasStd: boolean): Callable[] {
    const compilation = compile(source);
    const asks = includesStd(compilation.program);
    const isStd = (name: string): boolean => (asks || hasStd) && includes.meansStd(source, name);
    const callee = (name: string): GlobalSymbol => this.calleeOf(name, isStd(name), asks);
    for (const warning of compilation.program.warnings)
      if (this.options.onSlip) this.options.onSlip(source, warning);
      else this.host.warn?.(textFor(this.host, renderDiagnostic(source, warning)));
    const code = compilation.codeFor((name) => this.globals.has(name), isStd, {
      ...this.compileOptions,
      ...(isHidden(source) && UNWATCHED),
    });
    return this.install(source, code, asks || hasStd ? { ...this.linker, callee } : this.linker);
  }

  /** Code that has not asked for the library gets it only for as long as nothing else has the name. */
  private calleeOf(name: string, isStd: boolean, asks: boolean): GlobalSymbol {
    if (!isStd) return this.globals.symbol(name);
    return asks ? this.std.symbol(name) : this.globals.untilDefined(name, () => this.std.symbol(name));
  }

  /** Makes the definitions among a source's functions, and returns the rest. */
  private install(source: Source, { main, tests }: Code, linker: Linker): Callable[] {
    const functions = main.link(linker);
    this.globals.defineOnDemand(tests, (test, name) => this.wrapped(name, "macro", test.link(linker)[0] as Callable));
    return main.bodies.flatMap((item, index) => {
      const callable = functions[index] as Callable;
      if (item.kind === "topLevel") return this.wrapped(source.name, "top level", callable);
      this.globals.define(item.name.text, "macro", this.wrapped(item.name.text, "macro", callable));
      return [];
    });
  }

  private wrapped(name: string, kind: FunctionKind, callable: Callable): Callable {
    return this.options.wrap?.(name, kind, callable) ?? callable;
  }
}
