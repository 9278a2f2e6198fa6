import { isArgs } from "../analysis/arguments.ts";
import { Declaration } from "../analysis/declaration.ts";
import type { Body } from "../analysis/names.ts";
import type { MacroArray } from "../runtime/array.ts";
import { Fault } from "../runtime/fault.ts";
import type { Layout } from "../runtime/layout.ts";
import type { Value } from "../runtime/value.ts";
import { readable } from "../runtime/versions.ts";
import type { Definition, ParameterList } from "../syntax/tree.ts";
import { walk } from "../syntax/walk.ts";
import { toBytes } from "../text/bytes.ts";
import { ExpressionCompiler } from "./expressions.ts";
import type { FunctionWriter } from "./function-writer.ts";

/** Finds the named arguments of a declared function. It remembers the layouts that it has seen, and so hashes no name. */
class Binder {
  /** For each named parameter, its place in the row that `bind` gave last, or -1. */
  slots: readonly number[] = [];
  private layout: Layout | undefined = undefined;
  private readonly known = new WeakMap<Layout, readonly number[]>();
  private readonly names: readonly string[];

  constructor(private readonly declaration: Declaration) {
    this.names = [...declaration.named.keys()];
  }

  /** The values of the call's names. It throws if the function refuses a name. */
  bind(named: MacroArray, count: number): readonly (Value | undefined)[] {
    const { layout, table, fields } = named.store;
    return layout === this.layout && table === undefined ? fields : this.bindAnew(named, count);
  }

  refuse(named: MacroArray | undefined, count: number): void {
    const refusal = this.declaration.refusalOf(count, named?.entries().map(([name]) => name) ?? []);
    if (refusal !== undefined) throw new Fault(toBytes(refusal.message), toBytes(refusal.hint));
  }

  private bindAnew(named: MacroArray, count: number): readonly (Value | undefined)[] {
    const { layout, table, fields } = readable(named.store);
    const isRecord = table === undefined && fields.length > 0;
    const known = isRecord ? this.known.get(layout) : undefined;
    this.layout = known && layout;
    if (known !== undefined) {
      this.slots = known;
      return fields;
    }
    const values = this.names.map((name) => named.get(name));
    if (values.filter((value) => value !== undefined).length < named.size) this.refuse(named, count);
    if (isRecord)
      this.known.set(
        layout,
        this.names.map((name) => layout.slots.get(name) ?? -1),
      );
    this.slots = values.map((_, slot) => slot);
    return values;
  }
}

/** Whether a body takes its named arguments into locals as it starts, and never looks at them again. */
export function borrowsNames(body: Body): boolean {
  if (body.kind !== "definition" || body.parameters === undefined) return false;
  let readsArgs = false;
  walk(body, (node) => {
    readsArgs ||= isArgs(node);
  });
  return !readsArgs;
}

/** Checks the call, and sets the parameters' locals. A refusal comes before the function's frame, so it is the caller's. */
export function compileParameters(out: FunctionWriter, definition: Definition, list: ParameterList): void {
  const declaration = new Declaration(definition.name.text, list, out.module.source);
  const { positional, named, isOpen } = declaration;
  const binder = out.module.datum(new Binder(declaration));
  const count = out.argumentCount();
  const mark = out.mark();
  const given = new Map([
    ...positional.map((parameter, index) => [parameter, out.argument(index + 1)] as const),
    ...[...named.values()].map((parameter) => [parameter, out.temporary()] as const),
  ]);
  const reads = [...named.values()].map(
    (parameter, index) => `if (slots[${index}] >= 0) ${given.get(parameter)} = row[slots[${index}]];`,
  );
  out.emitOnEntry(
    `if (named !== undefined) { const row = ${binder}.bind(named, ${count}), slots = ${binder}.slots; ${reads.join(" ")} }`,
  );
  const faults = list.entries.filter(({ fallback }) => !fallback).map((each) => `${given.get(each)} === undefined`);
  if (!isOpen) faults.push(`${count} > ${positional.length}`);
  for (const fault of faults) out.emitOnEntry(`if (${fault}) ${binder}.refuse(named, ${count});`);

  const expressions = new ExpressionCompiler(out);
  // The caller has copied its named arguments, and only `$args` could show that they change.
  const ownsNames = borrowsNames(definition);
  for (const parameter of list.entries) {
    const { variable, fallback } = parameter;
    const [local, argument] = [out.local(variable.name), given.get(parameter)];
    const assignment = `${local} = ${parameter.named && ownsNames ? argument : `copyOf(${argument})`};`;
    if (fallback === undefined) out.emit(assignment);
    else {
      const inUse = out.mark();
      out.emit(`if (${argument} !== undefined) ${assignment} else {`);
      out.emit(`${local} = ${out.owned(expressions.value(fallback)).code}; }`);
      out.release(inUse);
    }
    out.noteChange(variable.name, [], local);
  }
  out.release(mark);
}
