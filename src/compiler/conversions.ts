import { mayBeArray } from "../analysis/types.ts";
import type { Span } from "../syntax/source.ts";
import type { FunctionWriter, ValueOperand } from "./function-writer.ts";
import type { Operand } from "./operand.ts";

export function asValue(operand: Operand): ValueOperand {
  return operand.type === "boolean"
    ? { code: `(${operand.code} ? 1 : 0)`, type: "integer" }
    : (operand as ValueOperand);
}

export function asInteger(out: FunctionWriter, operand: Operand, span: Span): string {
  if (operand.type === "integer" || operand.type === "boolean") return asValue(operand).code;
  const { code } = out.simple(operand);
  return out.compute(`typeof ${code} === "number" ? ${code} : (${out.at(span)}, toInteger(${code}))`, "integer").code;
}

export function asCondition(out: FunctionWriter, operand: Operand, span: Span): string {
  return operand.type === "boolean" ? operand.code : `(${asInteger(out, operand, span)} !== 0)`;
}

/** A string or an integer, for JavaScript's `+` to join. `refusal` is the function that throws for an array. */
export function asScalar(out: FunctionWriter, operand: ValueOperand, span: Span, refusal: "toText" | "toKey"): string {
  if (!mayBeArray(operand.type)) return operand.code;
  const { code } = out.simple(operand);
  out.emit(`if (typeof ${code} === "object") { ${out.at(span)}; ${refusal}(${code}); }`);
  return code;
}
