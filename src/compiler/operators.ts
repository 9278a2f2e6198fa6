import { resultType } from "../analysis/types.ts";
import type { Span } from "../syntax/source.ts";
import type { BinaryOperator } from "../syntax/tree.ts";
import { asInteger } from "./conversions.ts";
import { type FunctionWriter, newFault, type ValueOperand } from "./function-writer.ts";
import type { Operand } from "./operand.ts";

type StrictOperator = Exclude<BinaryOperator, "&&" | "||">;

/** The operators that also combine arrays, with the runtime's general form of each. */
const OVERLOADED = { "+": "add", "-": "subtract", "&": "bitAnd", "|": "bitOr" } as const;

const SHORT_LITERAL = /^"(?:[^"\\]|\\.){0,64}"$/;
const NONZERO_CONSTANT = /^[1-9]\d*$/;

function overloaded(
  out: FunctionWriter,
  operator: keyof typeof OVERLOADED,
  left: ValueOperand,
  right: ValueOperand,
  span: Span,
): Operand {
  const type = resultType(operator, left.type, right.type);
  const onIntegers = (first: string, second: string): string => `((${first} ${operator} ${second}) | 0)`;
  if (left.type === "integer" && right.type === "integer") return { code: onIntegers(left.code, right.code), type };
  const [first, second] = [out.simple(left), out.simple(right)];
  const call = (name: string): string => `${name}(${first.code}, ${second.code})`;
  if (operator === "+" && left.type === "array" && right.type === "array")
    return out.compute(call("merge"), type, span, true);
  const general = call(OVERLOADED[operator]);
  if ([first, second].some((operand) => operand.type === "text" || operand.type === "array"))
    return out.compute(general, type, span, true);
  const unsure = [first, second].filter((operand) => operand.type === "value");
  const test = unsure.map(({ code }) => `typeof ${code} === "number"`).join(" && ");
  const code = `${test} ? ${onIntegers(first.code, second.code)} : (${out.at(span)}, ${general})`;
  return out.compute(code, type, undefined, true);
}

function equality(out: FunctionWriter, left: ValueOperand, right: ValueOperand, span: Span): string {
  const [sure, other] = left.type === "value" ? [right, left] : [left, right];
  const jsType = sure.type === "integer" ? "number" : sure.type === "text" ? "string" : undefined;
  // Comparing two long strings may run out of memory.
  if (jsType === "string" && !SHORT_LITERAL.test(left.code) && !SHORT_LITERAL.test(right.code)) {
    const compare = other.type === "text" ? "isSameText" : "equal";
    return out.compute(`${compare}(${left.code}, ${right.code})`, "boolean", span).code;
  }
  if (jsType !== undefined && sure.type === other.type) return `(${left.code} === ${right.code})`;
  if (jsType === undefined || other.type !== "value")
    return out.compute(`equal(${left.code}, ${right.code})`, "boolean", span).code;
  const [known, unknown] = [out.simple(sure).code, out.simple(other).code];
  const general = `(${out.at(span)}, equal(${known}, ${unknown}))`;
  return out.compute(`typeof ${unknown} === "${jsType}" ? ${unknown} === ${known} : ${general}`, "boolean").code;
}

function division(out: FunctionWriter, operator: "/" | "%", dividend: string, divisor: string, span: Span): Operand {
  const { code } = out.simple({ code: divisor, type: "integer" });
  if (!NONZERO_CONSTANT.test(code))
    out.guard(`${code} === 0`, span, newFault(operator === "/" ? "division by zero" : "modulo by zero"));
  if (out.editor && !NONZERO_CONSTANT.test(code)) out.attempt(span, `beforeDivision(${dividend}, ${code})`);
  return { code: `((${dividend} ${operator} ${code}) | 0)`, type: "integer" };
}

/** Applies an operator to operands that are both evaluated. Errors point at `span`. */
export function applyOperator(
  out: FunctionWriter,
  operator: StrictOperator,
  left: ValueOperand,
  right: ValueOperand,
  span: Span,
): Operand {
  if (operator === "+" || operator === "-" || operator === "&" || operator === "|")
    return overloaded(out, operator, left, right, span);
  if (operator === "==") return { code: equality(out, left, right, span), type: "boolean" };
  if (operator === "!=") return { code: `!${equality(out, left, right, span)}`, type: "boolean" };
  if (operator === "in") return out.compute(`isIn(${left.code}, ${right.code})`, "boolean", span);
  // NEdit converts the right operand first, which decides the message when both are wrong.
  const second = asInteger(out, right, span);
  const first = asInteger(out, left, span);
  if (operator === "*") return { code: `imul(${first}, ${second})`, type: "integer" };
  if (operator === "^") return out.compute(`power(${first}, ${second})`, "integer", span);
  if (operator === "/" || operator === "%") return division(out, operator, first, second, span);
  return { code: `(${first} ${operator satisfies "<" | "<=" | ">" | ">="} ${second})`, type: "boolean" };
}
