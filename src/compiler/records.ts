// A record that never leaves its local is not built. Each field is a variable, and the local only says that it is set.
import type { RecordValue } from "../analysis/local-shapes.ts";
import type { Span } from "../syntax/source.ts";
import type { Variable } from "../syntax/tree.ts";
import type { Bytes } from "../text/bytes.ts";
import type { FunctionWriter, ValueOperand } from "./function-writer.ts";
import { quote } from "./module-writer.ts";
import type { Operand } from "./operand.ts";
import type { Evaluate } from "./subscripts.ts";
import { readVariable, writeVariable } from "./variables.ts";

/** What `$args` is by itself. */
export const NAMED_ARGUMENTS: RecordValue = { entries: [], names: [], takesArgs: true };

function variableOf(out: FunctionWriter, variable: Variable, name: Bytes): string {
  return out.hidden(`field ${variable.name} ${name}`);
}

export function assignRecord(out: FunctionWriter, target: Variable, record: RecordValue, evaluate: Evaluate): void {
  // An entry may read the old fields, so all are evaluated first.
  const values = record.entries.map(({ value }) => out.compute(out.owned(evaluate(value)).code, "value").code);
  record.names.forEach((name, index) => {
    const given = record.takesArgs ? `${out.named.variable(name)} ?? ` : "";
    out.emit(`${variableOf(out, target, name)} = ${given}${values[index]};`);
  });
  writeVariable(out, target, "1");
}

/** Code for the field's value, which gives undefined if the record lacks it. */
function findField(out: FunctionWriter, variable: Variable, record: RecordValue, name: Bytes): string {
  if (record !== NAMED_ARGUMENTS) readVariable(out, variable);
  if (record.names.includes(name)) return variableOf(out, variable, name);
  return record.takesArgs ? out.named.variable(name) : "undefined";
}

export function hasField(out: FunctionWriter, variable: Variable, record: RecordValue, name: Bytes): Operand {
  return { code: `(${findField(out, variable, record, name)} !== undefined)`, type: "boolean" };
}

export function readField(
  out: FunctionWriter,
  variable: Variable,
  record: RecordValue,
  name: Bytes,
  span: Span,
): ValueOperand {
  const code = findField(out, variable, record, name);
  if (!record.names.includes(name)) {
    const keys = `${out.module.datum(record.names)}, ${record.takesArgs ? "named" : "undefined"}`;
    out.guard(`${code} === undefined`, span, `missingField(${quote(name)}, ${keys})`);
  }
  return { code, type: "value" };
}
