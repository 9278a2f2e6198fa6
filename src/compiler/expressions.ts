import { isArgs } from "../analysis/arguments.ts";
import { constantValue } from "../analysis/constants.ts";
import { fieldNameOf, nameTestOf, type RecordValue } from "../analysis/local-shapes.ts";
import { isLogical } from "../analysis/operators.ts";
import { mayTakeLong } from "../analysis/routines.ts";
import { resultType } from "../analysis/types.ts";
import type { Span } from "../syntax/source.ts";
import type {
  Binary,
  BinaryLink,
  Call,
  Concatenation,
  Conditional,
  Expression,
  Field,
  Increment,
  Index,
  Unary,
  Variable,
} from "../syntax/tree.ts";
import { compileArguments } from "./arguments.ts";
import { asCondition, asInteger, asScalar, asValue } from "./conversions.ts";
import type { FunctionWriter, ValueOperand } from "./function-writer.ts";
import { compileLiteral } from "./literals.ts";
import type { Operand } from "./operand.ts";
import { applyOperator } from "./operators.ts";
import { hasField, NAMED_ARGUMENTS, readField } from "./records.ts";
import { constantOperand, Subscript } from "./subscripts.ts";
import { readLocal, readVariable, writeVariable } from "./variables.ts";

/** Longer code goes into a temporary, so that no chain or nest of operators makes deeply nested JavaScript. */
const LONGEST_OPERAND = 160;
const PARTS_PER_STATEMENT = 16;

export class ExpressionCompiler {
  constructor(private readonly out: FunctionWriter) {}

  readonly value = (expression: Expression): ValueOperand => asValue(this.operand(expression));

  condition(expression: Expression): string {
    return asCondition(this.out, this.operand(expression), expression);
  }

  private operand(expression: Expression): Operand {
    const mark = this.out.mark();
    this.out.editor?.enter(expression);
    return this.bounded(this.anyOperand(expression), mark);
  }

  private bounded(operand: Operand, mark: number): Operand {
    const unwieldy = operand.code.length > LONGEST_OPERAND || this.out.mark() > mark + 2;
    return unwieldy ? this.out.collapse(operand, mark) : operand;
  }

  private anyOperand(expression: Expression): Operand {
    switch (expression.kind) {
      case "number":
      case "string":
        return constantOperand(expression.value);
      case "array":
        return compileLiteral(this.out, expression, this.value);
      case "variable":
        return readVariable(this.out, expression);
      case "parenthesized":
        return this.operand(expression.inner);
      case "call":
        return this.callForValue(expression);
      case "index":
      case "field":
        return this.subscript(expression);
      case "increment":
        return this.stepVariable(expression, expression.target as Variable);
      case "unary":
        return this.unary(expression);
      case "binary":
        return this.binary(expression);
      case "concatenation":
        return this.concatenation(expression);
      case "conditional":
        return this.conditional(expression);
      case "invalid":
        throw new Error("a program with syntax errors cannot be compiled");
    }
  }

  /** A JavaScript expression that makes the call, after its arguments are evaluated. */
  call(node: Call): string {
    const { out } = this;
    const { name, arguments: args } = node;
    const callee = out.module.linked("callee", name.text);
    const { positional, named } = compileArguments(out, args, callee, this.value);
    const direct = `${callee}.call(${[out.module.stepped ? "0" : "depth", named, ...positional].join(", ")})`;
    out.noteCall(positional.length);
    out.editor?.beforeCall(node);
    if (mayTakeLong(name.text)) out.leaveMark(name);
    if (!out.module.stepped) return direct;
    return `${callee}.steps === undefined ? ${direct} : yield new CallRequest(${callee}, ${named}, [${positional.join(", ")}])`;
  }

  private callForValue(call: Call): Operand {
    const { out } = this;
    const mark = out.mark();
    const code = this.call(call);
    out.release(mark);
    const result = out.compute(code, "value", call.name);
    out.emit(`if (${result.code} === undefined) throw ${out.module.linked("callee", call.name.text)}.valueless();`);
    return { ...result, returned: true };
  }

  /** What an expression holds, if that is a record which is never built. */
  private recordIn(expression: Expression): RecordValue | undefined {
    if (isArgs(expression)) return this.out.editor ? undefined : NAMED_ARGUMENTS;
    return expression.kind === "variable" ? this.out.plan.records.get(expression.name) : undefined;
  }

  private subscript(node: Index | Field): Operand {
    const record = this.recordIn(node.array);
    const name = record && fieldNameOf(node);
    if (record && name !== undefined) return readField(this.out, node.array as Variable, record, name, node);
    if (isArgs(node.array)) return this.argumentLookup(node);
    const array = this.value(node.array);
    return Subscript.of(this.out, node, this.value).read(array);
  }

  /** `$args[…]`, without building the array. */
  private argumentLookup(node: Index | Field): Operand {
    const { out } = this;
    const subscript = Subscript.of(out, node, this.value);
    if (subscript.dimensions === 0) return { code: `(${out.argumentCount()} + (named?.size ?? 0))`, type: "integer" };
    const key = subscript.key();
    const named = key.type === "integer" ? "undefined" : out.named.whole();
    return out.compute(`argumentAt(${named}, ${out.argumentList()}, ${key.code})`, "value", node);
  }

  /** `++` or `--` on a variable. The postfix form gives the old value as it was, even a string. */
  stepVariable({ operator, prefix }: Increment, variable: Variable): Operand {
    const { out } = this;
    const old = readVariable(out, variable);
    const stepped = out.compute(`(${asInteger(out, old, variable)} ${operator[0]} 1) | 0`, "integer");
    writeVariable(out, variable, stepped.code);
    return prefix ? stepped : old;
  }

  private unary(node: Unary): Operand {
    const constant = constantValue(node);
    if (typeof constant === "number") return constantOperand(constant);
    const operand = this.operand(node.operand);
    if (node.operator === "!") return { code: `!${asCondition(this.out, operand, node)}`, type: "boolean" };
    node.operator satisfies "-";
    return { code: `(-${asInteger(this.out, operand, node)} | 0)`, type: "integer" };
  }

  private binary(node: Binary): Operand {
    const { out } = this;
    const { first, links } = node;
    const mark = out.mark();
    const test = nameTestOf(node);
    const record = test && this.recordIn(test.array);
    let left = test && record ? hasField(out, test.array as Variable, record, test.name) : this.operand(first);
    for (const link of record ? links.slice(1) : links) {
      const { operator } = link;
      const span = { start: first.start, end: link.end };
      left = isLogical(operator)
        ? this.logical(out.collapse(left, mark), link, span)
        : applyOperator(out, operator, asValue(left), this.value(link.operand), span);
      left = this.bounded(left, mark);
    }
    return left;
  }

  /** NEdit leaves the left operand on the stack when it decides the result, so `5 || 0` is 5. */
  private logical(left: Operand, { operator, operand }: BinaryLink, span: Span): Operand {
    const { out } = this;
    out.emit(`if (${operator === "||" ? "!" : ""}${asCondition(out, left, span)}) {`);
    const right: Operand = { code: this.condition(operand), type: "boolean" };
    out.emit(`${left.code} = ${left.type === "boolean" ? right.code : asValue(right).code};`);
    out.emit("}");
    return { code: left.code, type: left.type === "boolean" ? left.type : resultType(operator, left.type, "integer") };
  }

  /** The choices follow each other in one labelled block, so a long chain does not nest. */
  private conditional(node: Conditional): Operand {
    const { out } = this;
    const [result, label] = [out.temporary(), out.label()];
    const mark = out.mark();
    const give = (value: Expression): void => {
      out.emit(`${result} = ${out.owned(this.value(value)).code}; break ${label}; }`);
      out.release(mark);
    };
    out.emit(`${label}: {`);
    for (const { condition, value } of node.choices) {
      out.emit(`if (${this.condition(condition)}) {`);
      give(value);
    }
    give(node.otherwise);
    return { code: result, type: out.plan.types.of(node), fresh: true };
  }

  /** What `s = s …` adds to a growing text. */
  appendedPart(node: Concatenation): string {
    return this.concatenation(node, false).code;
  }

  private concatenation(node: Concatenation, withHead = true): Operand {
    const { out } = this;
    const mark = out.mark();
    const [first, ...others] = node.parts as [Expression, ...Expression[]];
    const head = withHead ? this.value(first) : readLocal(out, first as Variable);
    let pieces: string[] = [];
    for (const part of others) {
      const next = this.value(part);
      // The first part is checked only once the second has run.
      if (pieces.length === 0) {
        const start = asScalar(out, head, first, "toText");
        pieces = !withHead ? ['""'] : head.type === "text" ? [start] : ['""', start];
      }
      pieces.push(asScalar(out, next, part, "toText"));
      if (pieces.length < PARTS_PER_STATEMENT && part !== others[others.length - 1]) continue;
      out.release(mark);
      pieces = [out.compute(`noteJoined(${pieces.join(" + ")})`, "text", node).code];
    }
    return { code: pieces[0] as string, type: "text" };
  }
}
