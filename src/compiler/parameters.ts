import { isArgs } from "../analysis/arguments.ts";
import { Declaration } from "../analysis/declaration.ts";
import type { Definition, ParameterList } from "../syntax/tree.ts";
import { walk } from "../syntax/walk.ts";
import { ExpressionCompiler } from "./expressions.ts";
import type { FunctionWriter } from "./function-writer.ts";

function readsArgs(definition: Definition): boolean {
  let found = false;
  walk(definition, (node) => {
    found ||= isArgs(node);
  });
  return found;
}

/** Checks the call, and sets the parameters' locals. */
export function compileParameters(out: FunctionWriter, definition: Definition, list: ParameterList): void {
  const declaration = new Declaration(definition.name.text, list, out.module.source);
  const { positional, named, isOpen } = declaration;
  const given = new Map([
    ...positional.map((parameter, index) => [parameter, out.argument(index + 1)] as const),
    ...[...named].map(([name, parameter]) => [parameter, out.named.variable(name)] as const),
  ]);
  out.named.declaration = declaration;
  for (const parameter of list.entries)
    if (!parameter.fallback) out.named.faults.push(`${given.get(parameter)} === undefined`);
  if (!isOpen) out.named.faults.push(`${out.argumentCount()} > ${positional.length}`);

  const expressions = new ExpressionCompiler(out);
  // The caller has copied its named arguments, and only `$args` or an observer could show that they change.
  const ownsNames = !readsArgs(definition) && out.plan.hasPrivateArguments;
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
}
