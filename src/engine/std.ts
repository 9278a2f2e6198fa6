// The standard library in an engine. Its functions live apart from the program's, and are linked when first named.

import { Declaration } from "../analysis/declaration.ts";
import { parametersOfDeclaration, spellUsage } from "../analysis/usage.ts";
import type { Context } from "../builtins/declare/context.ts";
import { compile } from "../compiler/compile.ts";
import { searchFor } from "../regex/search.ts";
import { MacroArray } from "../runtime/array.ts";
import type { Callable, DirectCall } from "../runtime/callable.ts";
import { Fault } from "../runtime/fault.ts";
import { literalText } from "../runtime/literal-text.ts";
import { toInteger, toText } from "../runtime/operators.ts";
import { GlobalSymbol } from "../runtime/symbols.ts";
import type { Value } from "../runtime/value.ts";
import { StdSource, stdSource } from "../std/library.ts";
import type { Definition, ParameterList } from "../syntax/tree.ts";
import { toBytes } from "../text/bytes.ts";
import { flatten } from "../text/memory.ts";

/** The error of `fail`, whose words are the macro's own. */
class Failure extends Fault {}

type Native = (context: Context, first: Value, second: Value, third: Value) => Value;

/** What the macro language cannot do by itself, or only in a time that grows with the whole text. */
const NATIVE: Readonly<Record<string, Native>> = {
  inspect: (_, value) => literalText(value),
  fail(_, message) {
    throw new Failure(toText(message));
  },
  first_match({ document, workspace }, text, pattern, from) {
    const search = searchFor(toText(pattern), "regex", document.preferences.wordDelimiters, workspace.utf8);
    const start = search.find(flatten(toText(text)), toInteger(from));
    return MacroArray.ofEntries(start < 0 ? [] : Object.entries({ start, end: search.end }));
  },
};

function parameterListOf(name: string): ParameterList {
  return (compile(stdSource(name)).program.items[0] as Definition).parameters as ParameterList;
}

function nativeCallable(name: string, context: Context, run: Native): Callable {
  const declaration = new Declaration(name, parameterListOf(name), stdSource(name));
  const call: DirectCall = (_, named, ...positional) => {
    const refusal = declaration.refusalOf(positional.length, named?.entries().map(([key]) => key) ?? []);
    if (refusal !== undefined) throw new Fault(toBytes(refusal.message), toBytes(refusal.hint));
    return run(context, ...(positional as [Value, Value, Value]));
  };
  return { call, steps: undefined };
}

export class StdFunctions {
  private readonly symbols = new Map<string, GlobalSymbol>();

  constructor(
    private readonly context: Context,
    private readonly link: (name: string, source: StdSource) => Callable,
  ) {}

  symbol(name: string): GlobalSymbol {
    let symbol = this.symbols.get(name);
    if (symbol === undefined) {
      symbol = new GlobalSymbol(name);
      this.symbols.set(name, symbol);
      const native = Object.hasOwn(NATIVE, name) && NATIVE[name];
      symbol.define("macro", native ? nativeCallable(name, this.context, native) : this.link(name, stdSource(name)));
    }
    return symbol;
  }
}

/** A fault inside the library is a wrong argument, so it moves to the call. */
export function atCaller(fault: Fault): Fault {
  const { frames } = fault;
  const name = frames.findLast(({ source }) => source instanceof StdSource)?.name;
  if (name === undefined) return fault;
  const usage = spellUsage(name, parametersOfDeclaration(parameterListOf(name), stdSource(name)));
  const message = fault instanceof Failure ? fault.message : `${name}: ${fault.message}`;
  const moved = new Fault(message, toBytes(`call it as ${usage}`), fault.cause);
  for (const frame of frames) if (!(frame.source instanceof StdSource)) moved.frames.push(frame);
  return moved;
}
