import type { Block, Expression, ForIn, If, Return, Statement } from "../syntax/tree.ts";
import { AssignmentCompiler } from "./assignments.ts";
import { ExpressionCompiler } from "./expressions.ts";
import type { FunctionWriter } from "./function-writer.ts";
import { mayBeArray } from "./types.ts";
import { assignablePlace } from "./variables.ts";

/** The labels that `break` and `continue` leave. */
interface Loop {
  readonly whole: string;
  readonly round: string;
}

export class StatementCompiler {
  private readonly expressions: ExpressionCompiler;
  private readonly assignments: AssignmentCompiler;
  private readonly loops: Loop[] = [];

  constructor(private readonly out: FunctionWriter) {
    this.expressions = new ExpressionCompiler(out);
    this.assignments = new AssignmentCompiler(out, this.expressions);
  }

  statements(statements: readonly Statement[]): void {
    const { out } = this;
    for (const statement of statements) {
      const mark = out.mark();
      if (out.module.options.traces) out.emit(`trace(${statement.start});`);
      this.statement(statement);
      out.release(mark);
    }
  }

  private statement(node: Statement): void {
    const { out } = this;
    switch (node.kind) {
      case "assignment":
        this.assignments.assignment(node);
        break;
      case "increment":
        this.assignments.increment(node);
        break;
      case "delete":
        this.assignments.delete(node);
        break;
      case "call":
        out.attempt(node.name, this.expressions.call(node));
        break;
      case "if":
        this.ifStatement(node);
        break;
      case "while":
        this.loop(() => this.leaveUnless(node.condition), node.body, []);
        break;
      case "for":
        this.statements(node.setup);
        this.loop(() => this.leaveUnless(node.condition), node.body, node.steps);
        break;
      case "forIn":
        this.forIn(node);
        break;
      case "break":
        out.emit(`break ${this.loops.at(-1)?.whole};`);
        break;
      case "continue":
        out.emit(`break ${this.loops.at(-1)?.round};`);
        break;
      case "return":
        this.returnStatement(node);
        break;
      case "invalid":
        throw new Error("a program with syntax errors cannot be compiled");
    }
  }

  private condition(condition: Expression | undefined): string {
    const mark = this.out.mark();
    const code = condition === undefined ? "true" : this.expressions.condition(condition);
    this.out.release(mark);
    return code;
  }

  /** The branches follow each other in one labelled block, so a long chain of `else if` does not nest. */
  private ifStatement({ branches, otherwise }: If): void {
    const { out } = this;
    const label = out.label();
    const setByBranch: string[][] = [];
    const branch = (test: string, body: Block | undefined): void => {
      out.emit(`if (${test}) {`);
      setByBranch.push(out.conditionally(() => this.statements(body?.statements ?? [])));
      out.emit(`break ${label}; }`);
    };
    out.emit(`${label}: {`);
    branch(this.condition(branches[0]?.condition), branches[0]?.body);
    out.conditionally(() => {
      for (const { condition, body } of branches.slice(1)) branch(this.condition(condition), body);
      setByBranch.push(out.conditionally(() => this.statements(otherwise?.statements ?? [])));
    });
    out.emit("}");
    const sets = setByBranch.map((names) => new Set(names));
    for (const name of setByBranch[0] ?? []) if (sets.every((names) => names.has(name))) out.markSet(name);
  }

  private leaveUnless(condition: Expression | undefined): void {
    if (condition !== undefined) this.out.emit(`if (!${this.condition(condition)}) break;`);
  }

  private loop(writeTest: () => void, body: Block, steps: readonly Statement[]): void {
    const { out } = this;
    const loop = { whole: out.label(), round: out.label() };
    out.emit(`${loop.whole}: for (;;) {`);
    out.pace();
    writeTest();
    out.emit(`${loop.round}: {`);
    this.loops.push(loop);
    out.conditionally(() => this.statements(body.statements));
    this.loops.pop();
    out.emit("}");
    out.conditionally(() => this.statements(steps));
    out.emit("}");
  }

  /** The variable is unset once the keys run out. */
  private forIn({ variable, array, body }: ForIn): void {
    const { out } = this;
    const keys = out.compute(`iterate(${this.expressions.value(array).code})`, "value", array).code;
    const writeTest = (): void =>
      out.emit(`if ((${assignablePlace(out, variable, "can't assign to")} = ${keys}.next()) === undefined) break;`);
    this.loop(writeTest, body, []);
  }

  /** As in NEdit, the caller gets the array itself. A local's is not lent but given, since the local ends here. */
  private returnStatement({ value }: Return): void {
    const { out } = this;
    if (value === undefined) {
      out.emit("return;");
      return;
    }
    const operand = this.expressions.value(value);
    const isLocal = value.kind === "variable" && out.locals.has(value.name);
    const needsNoMark = isLocal || operand.fresh || operand.returned || !mayBeArray(operand.type);
    out.emit(`return ${needsNoMark ? operand.code : `lend(${operand.code})`};`);
  }
}
