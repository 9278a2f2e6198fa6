// The standard library in an engine. Its functions live apart from the program's, and are linked when first named.
import { Declaration } from "../analysis/declaration.ts";
import { parametersOfDeclaration, spellUsage } from "../analysis/usage.ts";
import { compile } from "../compiler/compile.ts";
import type { Callable, DirectCall } from "../runtime/callable.ts";
import { Fault } from "../runtime/fault.ts";
import { literalText } from "../runtime/literal-text.ts";
import { toText } from "../runtime/operators.ts";
import { GlobalSymbol } from "../runtime/symbols.ts";
import type { Value } from "../runtime/value.ts";
import { StdSource, stdSource } from "../std/library.ts";
import type { Definition, ParameterList } from "../syntax/tree.ts";
import { toBytes } from "../text/bytes.ts";

/** The error of `fail`, whose words are the macro's own. */
class Failure extends Fault {}

/** What the macro language cannot do by itself. */
const NATIVE: ReadonlyMap<string, (argument: Value) => Value> = new Map([
  ["inspect", literalText],
  [
    "fail",
    (message: Value) => {
      throw new Failure(toText(message));
    },
  ],
]);

function parameterListOf(name: string): ParameterList {
  return (compile(stdSource(name)).program.items[0] as Definition).parameters as ParameterList;
}

function nativeCallable(name: string, run: (argument: Value) => Value): Callable {
  const declaration = new Declaration(name, parameterListOf(name), stdSource(name));
  const call: DirectCall = (_, named, ...positional) => {
    const refusal = declaration.refusalOf(positional.length, named?.entries().map(([key]) => key) ?? []);
    if (refusal !== undefined) throw new Fault(toBytes(refusal.message), toBytes(refusal.hint));
    return run(positional[0] as Value);
  };
  return { call, steps: undefined };
}

export class StdFunctions {
  private readonly symbols = new Map<string, GlobalSymbol>();

  constructor(private readonly link: (name: string, source: StdSource) => Callable) {}

  symbol(name: string): GlobalSymbol {
    let symbol = this.symbols.get(name);
    if (symbol === undefined) {
      symbol = new GlobalSymbol(name);
      this.symbols.set(name, symbol);
      const native = NATIVE.get(name);
      symbol.define("macro", native ? nativeCallable(name, native) : this.link(name, stdSource(name)));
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
