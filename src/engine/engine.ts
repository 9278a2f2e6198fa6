import type { Document } from "../editor/document.ts";
import { Fault } from "../runtime/fault.ts";
import { type Awaitable, wait } from "../runtime/steps.ts";
import type { Value } from "../runtime/value.ts";
import { Source } from "../syntax/source.ts";
import { fromBytes, toBytes, toValidUnicode } from "../text/bytes.ts";
import { unframe } from "../text/framing.ts";
import { callableOfSteps } from "./adapter.ts";
import {
  fromHost,
  type HostValue,
  type MacroValue,
  type NamedValues,
  namedFromHost,
  positionalFromHost,
  textFromHost,
  toHost,
} from "./host-values.ts";
import type { CallArguments, Machine } from "./machine.ts";

export interface RunOptions {
  /** The file name that errors show. Its includes start at its folder. */
  readonly name?: string;
  /** The top level's `$1`, `$2`, … */
  readonly args?: readonly HostValue[];
  /** The top level's named arguments. */
  readonly named?: NamedValues;
}

export interface RunAsyncOptions extends RunOptions {
  /** Stops the macro; the run then rejects with the signal's reason. */
  readonly signal?: AbortSignal;
}

/** A function of the host for macros to call. Only `runAsync` can wait for one that returns a promise. */
export type HostFunction = (
  args: readonly MacroValue[],
  named: ReadonlyMap<string, MacroValue>,
  // biome-ignore lint/suspicious/noConfusingVoidType: a function without a return statement is a valid one
) => Awaitable<HostValue | undefined | void>;

/** A live view of an open document. */
export interface MacroDocument {
  readonly name: string;
  readonly text: string;
  /** These can be set too. They count UTF-16 units of `text`. */
  cursor: number;
  selection: { readonly from: number; readonly to: number } | undefined;
}

/** Globals, functions and documents stay from one run to the next. Engines share nothing. */
export interface Engine {
  /** Adds a function, or replaces any function of that name. */
  define(name: string, implementation: HostFunction): void;
  /** Opens a document, in which macros start from now on. */
  open(document: { readonly name: string; readonly text: string }): MacroDocument;
  /** Runs a macro, and returns what its top level returns. */
  run(source: string, options?: RunOptions): MacroValue | undefined;
  /** Like `run`, but it can wait for the host, leaves the event loop its turns, and can be stopped. */
  runAsync(source: string, options?: RunAsyncOptions): Promise<MacroValue | undefined>;
  /** Calls a macro function, a host function or a built-in. */
  call(name: string, args?: readonly HostValue[], named?: NamedValues): MacroValue | undefined;
}

export function sourceOf(code: string, { name = "<macro>" }: RunOptions): Source {
  return new Source(name, textFromHost(unframe(code).text, "the macro"));
}

function argumentsOf({ args, named }: RunOptions): CallArguments {
  return { positional: positionalFromHost(args), named: namedFromHost(named) };
}

function resultOf(value: Value | undefined): MacroValue | undefined {
  return value === undefined ? undefined : toHost(value);
}

function defineHostFunction(machine: Machine, name: string, implementation: HostFunction): void {
  if (typeof name !== "string" || !/^[A-Za-z]\w*$/.test(name))
    throw new TypeError(`${JSON.stringify(name)} is no function name: it must be a letter, then letters, digits or _`);
  if (typeof implementation !== "function") throw new TypeError(`the implementation of ${name} must be a function`);
  const callable = callableOfSteps(function* (named, ...positional) {
    try {
      const names = named === undefined ? new Map() : (toHost(named) as ReadonlyMap<string, MacroValue>);
      const result = yield* wait(implementation(positional.map(toHost), names));
      return result === undefined ? undefined : fromHost(result, "its result");
    } catch (error) {
      if (error instanceof Fault) throw new Fault(`${name}: ${error.message}`);
      throw new Fault(toBytes(`${name}: ${error instanceof Error ? error.message : String(error)}`), undefined, error);
    }
  });
  machine.globals.define(name, "builtin", machine.globals.receiving(name, callable));
}

function viewOf(document: Document): MacroDocument {
  const toUnits = (position: number): number => toValidUnicode(document.buffer.slice(0, position)).length;
  function toPosition(units: number): number {
    if (!Number.isInteger(units) || units < 0) throw new TypeError(`${units} is no offset in a text`);
    return toBytes(
      fromBytes(document.text)
        .slice(0, units)
        .replace(/[\ud800-\udbff]$/, ""),
    ).length;
  }
  return {
    get name() {
      return toValidUnicode(document.name);
    },
    get text() {
      return toValidUnicode(document.text);
    },
    get cursor() {
      return toUnits(document.cursor);
    },
    set cursor(units) {
      document.moveCursor(toPosition(units));
    },
    get selection() {
      const { active, start, end } = document.selection;
      return active ? { from: toUnits(start), to: toUnits(end) } : undefined;
    },
    set selection(range) {
      const { from = 0, to = 0 } = range ?? {};
      document.select(toPosition(Math.min(from, to)), toPosition(Math.max(from, to)));
    },
  };
}

/** The face of a machine that takes and gives the host's own values. */
export function engineFor(machine: Machine): Engine {
  return {
    define: (name, implementation) => defineHostFunction(machine, name, implementation),
    open({ name, text }) {
      const document = machine.workspace.add(textFromHost(name, "the name"), textFromHost(text, "the text"));
      machine.workspace.startIn(document);
      return viewOf(document);
    },
    run: (source, options = {}) => resultOf(machine.run(sourceOf(source, options), argumentsOf(options))),
    runAsync: async (source, options = {}) =>
      resultOf(await machine.runAsync(sourceOf(source, options), argumentsOf(options), options.signal)),
    call: (name, args, named) =>
      resultOf(machine.perform(machine.call(name, positionalFromHost(args), namedFromHost(named)))),
  };
}
