import { constantKey } from "../analysis/keys.ts";
import { canonicalKey, type Key, SUBSCRIPT_SEPARATOR } from "../runtime/keys.ts";
import { FieldSite } from "../runtime/layout.ts";
import type { Span } from "../syntax/source.ts";
import type { Expression, Field, Index } from "../syntax/tree.ts";
import { asScalar } from "./conversions.ts";
import type { FunctionWriter, ValueOperand } from "./function-writer.ts";
import { quote } from "./module-writer.ts";

/** Compiles an expression to its value. */
export type Evaluate = (expression: Expression) => ValueOperand;

export function constantOperand(value: Key): ValueOperand {
  if (typeof value === "string") return { code: quote(value), type: "text" };
  return { code: value < 0 ? `(${value})` : `${value}`, type: "integer" };
}

/** The evaluated keys of one pair of brackets. They are checked only when they are used, as in NEdit. */
export class Subscript {
  private joined: ValueOperand | undefined;

  private constructor(
    private readonly out: FunctionWriter,
    readonly span: Span,
    readonly constant: Key | undefined,
    private readonly parts: readonly ValueOperand[],
  ) {}

  static ofKeys(out: FunctionWriter, keys: readonly Expression[], span: Span, evaluate: Evaluate): Subscript {
    const text = constantKey(keys);
    const constant = text === undefined ? text : canonicalKey(text);
    return new Subscript(
      out,
      span,
      constant,
      constant === undefined ? keys.map(evaluate) : [constantOperand(constant)],
    );
  }

  static of(out: FunctionWriter, node: Index | Field, evaluate: Evaluate): Subscript {
    if (node.kind === "index") return Subscript.ofKeys(out, node.keys, node, evaluate);
    return new Subscript(out, node, node.name.text, [constantOperand(node.name.text)]);
  }

  get dimensions(): number {
    return this.parts.length;
  }

  /** The one key. It can still be an array if it is the only part. */
  key(): ValueOperand {
    const { out, parts, span } = this;
    if (this.joined === undefined && parts.length === 1) this.joined = out.simple(parts[0] as ValueOperand);
    this.joined ??= out.compute(
      parts.map((part) => asScalar(out, part, span, "toKey")).join(` + ${quote(SUBSCRIPT_SEPARATOR)} + `),
      "text",
      span,
    );
    return this.joined;
  }

  read(array: ValueOperand): ValueOperand {
    if (this.dimensions === 0) return this.out.compute(`sizeOf(${array.code})`, "integer", this.span);
    const operands = this.operands(array);
    if (typeof this.constant === "string")
      return this.out.compute(`quickField(${operands}) ?? lookUpField(${operands})`, "value", this.span);
    const quick = this.key().type === "text" ? "" : `quickElement(${operands}) ?? `;
    return this.out.compute(`${quick}lookUp(${operands})`, "value", this.span);
  }

  readForChange(array: ValueOperand): ValueOperand {
    if (this.dimensions === 0) return this.read(array);
    return this.out.compute(`elementForChange(${array.code}, ${this.key().code})`, "value", this.span);
  }

  /** `value` is mentioned twice. */
  write(array: ValueOperand, value: string): void {
    const operands = `${this.operands(array)}, ${value}`;
    const kind = typeof this.constant === "string" ? "Field" : "Element";
    const quick = kind === "Element" && this.key().type === "text" ? "" : `quickPut${kind}(${operands}) || `;
    this.out.attempt(this.span, `${quick}put${kind}(${operands})`);
  }

  delete(array: ValueOperand): void {
    const call =
      this.dimensions === 0 ? `deleteAll(${array.code})` : `deleteElement(${array.code}, ${this.key().code})`;
    this.out.attempt(this.span, call);
  }

  /** The array, and the key or for a constant name its site. */
  private operands(array: ValueOperand): string {
    const { out, constant } = this;
    const key =
      typeof constant === "string" ? out.module.datum(new FieldSite(constant, out.module.rootLayout)) : this.key().code;
    return `${out.simple(array).code}, ${key}`;
  }
}
