import { named } from "../analysis/arguments.ts";
import { constantName } from "../analysis/keys.ts";
import type { Layout } from "../runtime/layout.ts";
import { arrayOf } from "../runtime/subscripts.ts";
import type { Value } from "../runtime/value.ts";
import type { Call } from "../syntax/tree.ts";
import type { FunctionWriter } from "./function-writer.ts";
import { layoutFor } from "./literals.ts";
import { type Evaluate, Subscript } from "./subscripts.ts";

export interface CompiledArguments {
  readonly positional: readonly string[];
  /** An array, or `undefined`. */
  readonly named: string;
}

/** A callee that only borrows its names gets the same array from this place every time, so the call allocates nothing. */
function passRecord(out: FunctionWriter, callee: string, layout: Layout, values: ReadonlyMap<string, string>): string {
  const { module } = out;
  const row = layout.keys.map((key) => values.get(key));
  const fields: Value[] = row.map(() => "");
  const reused = module.datum(arrayOf(undefined, layout, fields, row.length));
  const refill = row.map((value, slot) => `${module.datum(fields)}[${slot}] = ${value}`).join(", ");
  const fresh = `arrayOf(undefined, ${module.datum(layout)}, [${row.join(", ")}], ${row.length})`;
  return out.compute(`${callee}.borrowsNames ? (${refill}, ${reused}) : ${fresh}`, "array").code;
}

export function compileArguments(
  out: FunctionWriter,
  args: Call["arguments"],
  callee: string,
  evaluate: Evaluate,
): CompiledArguments {
  const names = named(args).map(({ keys }) => constantName(keys));
  const areKnown = !args.some(({ kind }) => kind === "spread");
  const layout = areKnown && names.every((name) => name !== undefined) ? layoutFor(out, names) : undefined;
  const gathered = layout === undefined ? out.compute("new MacroArray()", "array").code : "undefined";
  const positional: string[] = [];
  const values = new Map<string, string>();
  for (const argument of args) {
    const mark = out.mark();
    if (argument.kind === "spread") {
      out.attempt(argument, `spreadNames(${gathered}, ${evaluate(argument.array).code})`);
      out.release(mark);
    } else if (argument.kind !== "keyed") positional.push(evaluate(argument).code);
    else if (layout !== undefined)
      values.set(constantName(argument.keys) as string, out.owned(evaluate(argument.value)).code);
    else {
      const subscript = Subscript.ofKeys(out, argument.keys, argument, evaluate);
      const value = out.owned(evaluate(argument.value)).code;
      out.attempt(argument, `${gathered}.set(argumentName(${subscript.key().code}), ${value})`);
      out.release(mark);
    }
  }
  return { positional, named: layout && values.size > 0 ? passRecord(out, callee, layout, values) : gathered };
}
