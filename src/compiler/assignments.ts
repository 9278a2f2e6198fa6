import { appendedBy } from "../analysis/local-shapes.ts";
import { appliedBy } from "../analysis/operators.ts";
import { authorsName } from "../syntax/built-source.ts";
import type { Assignment, Delete, Field, Increment, Index, Target, Variable } from "../syntax/tree.ts";
import { asInteger, asValue } from "./conversions.ts";
import type { ExpressionCompiler } from "./expressions.ts";
import type { FunctionWriter, ValueOperand } from "./function-writer.ts";
import { applyOperator } from "./operators.ts";
import { assignRecord } from "./records.ts";
import { Subscript } from "./subscripts.ts";
import { appendToText, readForChange, readVariable, writeVariable } from "./variables.ts";

/** The way to an element, with its keys evaluated. */
interface Path {
  readonly name: string;
  readonly root: ValueOperand;
  readonly inner: readonly Subscript[];
  readonly last: Subscript;
}

/** Compiles the statements that change a variable or an element. */
export class AssignmentCompiler {
  constructor(
    private readonly out: FunctionWriter,
    private readonly expressions: ExpressionCompiler,
  ) {}

  assignment(node: Assignment): void {
    const { out } = this;
    const { target, operator } = node;
    const combine = (old: ValueOperand | undefined, value: ValueOperand): string =>
      operator === "=" || old === undefined
        ? this.owned(node, value).code
        : asValue(applyOperator(out, appliedBy(operator), old, value, node)).code;
    if (target.kind === "variable") {
      if (this.assignShaped(node, target)) return;
      const old = operator === "=" ? undefined : readVariable(out, target);
      writeVariable(out, target, combine(old, this.expressions.value(node.value)));
      return;
    }
    const path = this.path(target, true);
    const value = this.expressions.value(node.value);
    if (operator !== "=") this.update(path, (old) => combine(old, value));
    else if (path.last.dimensions === 0) out.fail(target, "empty operator []", "to append, use a[a[]] = value");
    else {
      const { code } = this.owned(node, value);
      this.write(path, this.container(path), code);
    }
  }

  /** Building uses each of its temporaries once, so storing one shares nothing that the author could see. */
  private owned({ value: node }: Assignment, value: ValueOperand): ValueOperand {
    const isTemporary = this.out.editor && node.kind === "variable" && authorsName(node.name) === undefined;
    return isTemporary
      ? this.out.compute(`handOver(${value.code})`, value.type, undefined, true)
      : this.out.owned(value);
  }

  /** Returns whether the local has a form of its own that the assignment suits. */
  private assignShaped(node: Assignment, target: Variable): boolean {
    const { out, expressions } = this;
    const record = out.plan.records.get(target.name);
    const appended = out.plan.growingTexts.has(target.name) ? appendedBy(node) : undefined;
    if (record !== undefined) assignRecord(out, target, record, expressions.value);
    else if (appended !== undefined) appendToText(out, target, expressions.appendedPart(appended), appended);
    return record !== undefined || appended !== undefined;
  }

  increment(node: Increment): void {
    const { target, operator } = node;
    if (target.kind === "variable") this.expressions.stepVariable(node, target);
    else this.update(this.path(target, true), (old) => `(${asInteger(this.out, old, node)} ${operator[0]} 1) | 0`);
  }

  delete({ target }: Delete): void {
    const path = this.path(target, false);
    path.last.delete(this.container(path));
    this.noteChange(path, "undefined");
  }

  private write(path: Path, container: ValueOperand, code: string): void {
    const value = this.out.simple({ code, type: "value" }).code;
    path.last.write(container, value);
    this.noteChange(path, value);
  }

  private noteChange({ name, inner, last }: Path, value: string): void {
    if (!this.out.module.options.isObserved) return;
    const keys = [...inner, last].map((subscript) => (subscript.dimensions === 0 ? "undefined" : subscript.key().code));
    this.out.noteChange(name, keys, value);
  }

  /** NEdit reads an element for `+=` and its like only after the right side has run. */
  private update(path: Path, change: (old: ValueOperand) => string): void {
    if (path.last.dimensions === 0) {
      this.out.fail(path.last.span, "array[] not an lvalue");
      return;
    }
    const container = this.container(path);
    this.write(path, container, change(path.last.read(container)));
  }

  /** Evaluates the keys. It also reads each array on the way, since a missing one must fail before the value runs. */
  private path(target: Index | Field, create: boolean): Path {
    const nodes: (Index | Field)[] = [];
    let node: Target = target;
    for (; node.kind !== "variable"; node = node.array as Target) nodes.unshift(node);
    const root = readForChange(this.out, node, create);
    let array = root;
    const inner = nodes.slice(0, -1).map((step) => {
      const subscript = Subscript.of(this.out, step, this.expressions.value);
      array = subscript.read(array);
      return subscript;
    });
    return { name: node.name, root, inner, last: Subscript.of(this.out, target, this.expressions.value) };
  }

  /** The array that holds the last key. It is found last, as the value may have made copies that must not change. */
  private container({ root, inner }: Path): ValueOperand {
    return inner.reduce((array, subscript) => subscript.readForChange(array), root);
  }
}
