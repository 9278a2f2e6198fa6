import { argumentNumber, isArgument } from "../analysis/arguments.ts";
import { isBare } from "../analysis/names.ts";
import type { Span } from "../syntax/source.ts";
import type { Variable } from "../syntax/tree.ts";
import { LONGEST_TAIL } from "../text/memory.ts";
import { type FunctionWriter, newFault, type ValueOperand } from "./function-writer.ts";
import { quote } from "./module-writer.ts";

type Storage = "local" | "argument" | "builtin" | "global";

const COPY_ARGUMENT_HINT = "arguments cannot be changed; copy it to a variable first";

function storageOf(out: FunctionWriter, name: string): Storage {
  if (out.locals.has(name)) return "local";
  if (isArgument(name)) return "argument";
  return out.module.options.typeOfBuiltinVariable(name) === undefined ? "global" : "builtin";
}

function symbolOf(out: FunctionWriter, name: string): string {
  return out.module.linked(out.keptLocals.has(name) ? "keptLocal" : "symbol", name);
}

/** Only a name without `$` can belong to a function. */
function requireVariable(out: FunctionWriter, variable: Variable, problem: string): void {
  if (isBare(variable.name))
    out.attempt(variable, `${symbolOf(out, variable.name)}.requireVariable(${quote(problem)})`);
}

function requireSet(out: FunctionWriter, variable: Variable, code: string, fault: string): void {
  out.guard(`${code} === undefined`, variable, fault);
}

function readArgument(out: FunctionWriter, variable: Variable): ValueOperand {
  const number = argumentNumber(variable.name);
  if (number === undefined)
    return variable.name === "$n_args"
      ? { code: out.argumentCount(), type: "integer" }
      : out.compute(`allArguments(${out.named.whole()}, ${out.argumentList()})`, "array");
  const code = out.argument(number);
  requireSet(out, variable, code, newFault(`referenced undefined argument: ${variable.name}`));
  return { code, type: "value" };
}

/** Of a growing text it gives all but the tail, which is enough to check that it is set and no array. */
export function readLocal(out: FunctionWriter, variable: Variable): ValueOperand {
  const { name } = variable;
  requireSet(out, variable, out.local(name), `new UnknownName("variable", ${quote(name)})`);
  const type = out.plan.types.of(variable);
  return out.changedInExpressions.has(name) ? out.compute(out.local(name), type) : { code: out.local(name), type };
}

function tailOf(out: FunctionWriter, name: string): string {
  return out.hidden(`tail ${name}`);
}

function takeInTail(out: FunctionWriter, name: string): void {
  const tail = tailOf(out, name);
  out.emit(`if (${tail} !== undefined) { ${out.local(name)} += ${tail}; ${tail} = undefined; }`);
}

/** A string that is joined from a million pieces would keep them all alive, so its tail is copied now and then. */
export function appendToText(out: FunctionWriter, { name }: Variable, added: string, span: Span): void {
  const tail = tailOf(out, name);
  out.attempt(span, `${tail} = ${tail} === undefined ? ${added} : ${tail} + ${added}`);
  out.emit(
    `if (${tail}.length > ${LONGEST_TAIL}) { ${out.local(name)} += flattenTail(${tail}, ${added}); ${tail} = undefined; }`,
  );
}

export function readVariable(out: FunctionWriter, variable: Variable): ValueOperand {
  const { name } = variable;
  switch (storageOf(out, name)) {
    case "local":
      if (out.plan.growingTexts.has(name)) takeInTail(out, name);
      return readLocal(out, variable);
    case "argument":
      return readArgument(out, variable);
    case "builtin": {
      const type = out.module.options.typeOfBuiltinVariable(name) ?? "value";
      return out.compute(`${out.module.linked("reader", name)}(context)`, type, variable, true);
    }
    case "global": {
      const operand = out.compute(`${symbolOf(out, name)}.value`, "value");
      out.guard(`${operand.code} === undefined`, variable, `${symbolOf(out, name)}.unreadable()`);
      return operand;
    }
  }
}

/** Stores `code`, whose value must be the variable's to keep. */
export function writeVariable(out: FunctionWriter, variable: Variable, code: string): void {
  const { name } = variable;
  const storage = storageOf(out, name);
  switch (storage) {
    case "local":
      out.emit(`${out.local(name)} = ${code};`);
      if (out.plan.growingTexts.has(name)) out.emit(`${tailOf(out, name)} = undefined;`);
      out.noteChange(name, [], out.local(name));
      break;
    case "argument":
      out.fail(variable, `assignment to function argument: ${name}`, COPY_ARGUMENT_HINT);
      break;
    case "builtin":
      out.fail(variable, `assignment to read-only variable: ${name}`);
      break;
    default:
      storage satisfies "global";
      requireVariable(out, variable, "assignment to non-variable");
      out.emit(`${symbolOf(out, name)}.value = ${code};`);
      out.noteChange(name, [], `${symbolOf(out, name)}.value`);
  }
}

/** The JavaScript place of a variable that must be an ordinary one; for any other, it emits `problem`. */
export function assignablePlace(out: FunctionWriter, variable: Variable, problem: string): string {
  const { name } = variable;
  const storage = storageOf(out, name);
  if (storage === "local") return out.local(name);
  if (storage === "global") {
    requireVariable(out, variable, problem);
    return `${symbolOf(out, name)}.value`;
  }
  out.fail(variable, `${problem}: ${name}`, storage === "argument" ? COPY_ARGUMENT_HINT : undefined);
  return out.temporary();
}

/** The variable whose element is about to change. With `create`, an unset one becomes an empty array. */
export function readForChange(out: FunctionWriter, variable: Variable, create: boolean): ValueOperand {
  const place = assignablePlace(out, variable, "assigning to non-lvalue array or non-array");
  if (create) out.emit(`${place} ??= new MacroArray();`);
  return readVariable(out, variable);
}
