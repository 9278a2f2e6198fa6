import { withSmartIndent } from "../builtins/actions/smart-indent.ts";
import { type Builtin, editorsOf, reservesName } from "../builtins/declare/builtin.ts";
import type { Context, Results } from "../builtins/declare/context.ts";
import { builtins } from "../builtins/table.ts";
import type { MacroArray } from "../runtime/array.ts";
import type { Callable } from "../runtime/callable.ts";
import { CallRequest } from "../runtime/callable.ts";
import { GlobalSymbol } from "../runtime/symbols.ts";
import type { Value } from "../runtime/value.ts";
import { adapt, callableOfSteps } from "./adapter.ts";
import type { Dialect } from "./dialect.ts";
import type { KnownNames } from "./hints.ts";

export type FunctionKind = "macro" | "top level" | "library" | "built-in";

/** Gives what is called in the place of `callable`. Top-level code has the name of its file. */
export type Wrap = (name: string, kind: FunctionKind, callable: Callable) => Callable;

/** One engine's global variables and functions. A built-in gets its symbol when code first names it. */
export class Globals {
  readonly results: Results;
  private readonly symbols = new Map<string, GlobalSymbol>();
  private readonly keptLocals = new Map<string, GlobalSymbol>();
  private readonly standIns = new Map<string, GlobalSymbol>();
  /** Functions that are linked when code first names them, the latest first. */
  private readonly onDemand: { readonly names: ReadonlyMap<string, unknown>; link(name: string): Callable }[] = [];

  constructor(
    private readonly context: Context,
    private readonly wrap?: Wrap,
    private readonly dialect?: Dialect,
  ) {
    this.results = {
      searchEnd: this.symbol("$search_end"),
      readStatus: this.symbol("$read_status"),
      shellStatus: this.symbol("$shell_cmd_status"),
      stringDialogButton: this.symbol("$string_dialog_button"),
      listDialogButton: this.symbol("$list_dialog_button"),
    };
  }

  /** Whether a variable of that name is not a local. */
  has(name: string): boolean {
    return this.isKnown(name) || this.reserves(builtins.get(name), name);
  }

  /** The symbol of that name, if anything has made it. */
  find(name: string): GlobalSymbol | undefined {
    return this.isKnown(name) || builtins.has(name) ? this.symbol(name) : undefined;
  }

  symbol(name: string): GlobalSymbol {
    let symbol = this.symbols.get(name);
    if (symbol === undefined) {
      symbol = new GlobalSymbol(name);
      this.symbols.set(name, symbol);
      const builtin = builtins.get(name);
      if (builtin !== undefined) this.install(builtin, name);
      const waiting = this.onDemand.find(({ names }) => names.has(name));
      if (waiting !== undefined) symbol.define("macro", waiting.link(name));
    }
    return symbol;
  }

  define(name: string, kind: GlobalSymbol["kind"], callable: Callable): void {
    this.symbol(name).define(kind, callable);
    this.standIns.get(name)?.define(kind, callable);
  }

  defineOnDemand<Code>(functions: ReadonlyMap<string, Code>, link: (code: Code, name: string) => Callable): void {
    if (functions.size === 0) return;
    const waiting = { names: functions, link: (name: string) => link(functions.get(name) as Code, name) };
    this.onDemand.unshift(waiting);
    for (const name of [...this.symbols.keys()])
      if (functions.has(name)) this.define(name, "macro", waiting.link(name));
  }

  private isKnown(name: string): boolean {
    return this.symbols.has(name) || this.onDemand.some(({ names }) => names.has(name));
  }

  /** What to call for a name that has a `fallback` for as long as no function has it. The name stays free. */
  untilDefined(name: string, fallback: () => Callable): GlobalSymbol {
    const known = this.symbols.get(name);
    if (known !== undefined && known.kind !== "variable") return known;
    const standIn = this.standIns.get(name) ?? new GlobalSymbol(name);
    standIn.define("macro", fallback());
    this.standIns.set(name, standIn);
    return standIn;
  }

  install(builtin: Builtin, name: string = builtin.name): void {
    if (builtin.kind === "function" || builtin.kind === "action") {
      const routine = this.context.workspace.smartIndent.hasOwnMacros ? withSmartIndent(builtin) : builtin;
      const own = adapt(routine, this.context, name);
      const callable = builtins.has(name)
        ? (this.dialect?.adapt(name, builtin, own, this.context) ?? own)
        : this.receiving(name, own);
      this.symbol(name).define(
        this.reserves(builtin, name) ? "builtin" : "variable",
        this.wrap?.(name, "built-in", callable) ?? callable,
      );
    }
  }

  /** A function of the host or of tests, as built code can call it with names. */
  receiving(name: string, callable: Callable): Callable {
    const { dialect } = this;
    if (dialect === undefined) return callable;
    const receive = (): MacroArray | undefined => dialect.receive(this, name);
    return callableOfSteps(function* (named, ...positional) {
      return (yield new CallRequest(callable, named ?? receive(), positional)) as Value | undefined;
    });
  }

  private reserves(builtin: Builtin | undefined, name: string): boolean {
    return this.dialect && builtin ? editorsOf(builtin, name).includes(this.dialect.editor) : reservesName(builtin);
  }

  /** A top-level variable that outlives its run. */
  keptLocal(name: string): GlobalSymbol {
    if (!this.keptLocals.has(name)) this.keptLocals.set(name, new GlobalSymbol(name));
    return this.keptLocals.get(name) as GlobalSymbol;
  }

  /** The global variables that have a value, by name. */
  variables(): GlobalSymbol[] {
    return [...this.symbols.values()]
      .filter(({ value }) => value !== undefined)
      .sort((left, right) => (left.name < right.name ? -1 : 1));
  }

  /** All that can be called or read right now. */
  names(): KnownNames {
    const own = [...this.symbols.values(), ...this.keptLocals.values()];
    const functions = own.filter(({ kind }) => kind !== "variable").map(({ name }) => name);
    const variables = own.filter(({ value }) => value !== undefined).map(({ name }) => name);
    for (const { names } of this.onDemand) for (const name of names.keys()) functions.push(name);
    for (const [name, { kind }] of builtins)
      (kind === "function" || kind === "action" ? functions : variables).push(name);
    return { functions: [...new Set(functions)], variables: [...new Set([...variables, "$args", "$n_args"])] };
  }
}
