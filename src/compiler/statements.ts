import { type Loop, lower } from "../analysis/control.ts";
import { mayBeArray } from "../analysis/types.ts";
import type { Expression, If, Invalid, Return, Statement, Variable } from "../syntax/tree.ts";
import { AssignmentCompiler } from "./assignments.ts";
import { ExpressionCompiler } from "./expressions.ts";
import type { FunctionWriter } from "./function-writer.ts";
import { assignablePlace, writeVariable } from "./variables.ts";

/** The labels that `break` and `continue` leave. */
interface Labels {
  readonly whole: string;
  readonly round: string;
}

export class StatementCompiler {
  private readonly expressions: ExpressionCompiler;
  private readonly assignments: AssignmentCompiler;
  private readonly loops: Labels[] = [];

  constructor(private readonly out: FunctionWriter) {
    this.expressions = new ExpressionCompiler(out);
    this.assignments = new AssignmentCompiler(out, this.expressions);
  }

  /** Those in the head of a loop are no places to stop at, since the loop is one. */
  statements(statements: readonly Statement[], areInHead = false): void {
    const { out } = this;
    for (const statement of statements) {
      const mark = out.mark();
      if (!areInHead && statement.kind !== "include") out.reach(statement);
      out.editor?.enterStatement(statement);
      this.statement(lower(statement));
      out.release(mark);
    }
  }

  private statement(node: ReturnType<typeof lower>): void {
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
      case "loop":
        this.loop(node);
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
      case "include":
        break;
      default:
        node satisfies Invalid;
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
    out.emit(`${label}: {`);
    for (const branch of branches) {
      const { condition, body } = branch;
      if (branch !== branches[0]) out.reach(branch);
      out.emit(`if (${this.condition(condition)}) {`);
      this.statements(body.statements);
      out.emit(`break ${label}; }`);
    }
    this.statements(otherwise?.statements ?? []);
    out.emit("}");
  }

  /** Starts a loop over an array, and returns what writes the start of each round. */
  private iterate({ key, value, array }: NonNullable<Loop["over"]>): () => void {
    const { out } = this;
    const start = value === undefined ? "iterate" : "new ElementIterator";
    const iterator = out.compute(`${start}(${this.expressions.value(array).code})`, "value", array).code;
    return () => {
      if (value === undefined) {
        const [{ name }, target] = [key as Variable, assignablePlace(out, key as Variable, "can't assign to")];
        out.emit(`if ((${target} = ${iterator}.next()) === undefined) break;`);
        out.noteChange(name, [], target);
        return;
      }
      const element = out.compute(`${iterator}.next()`, "value").code;
      out.emit(`if (${element} === undefined) break;`);
      if (key !== undefined) writeVariable(out, key, `${iterator}.key`);
      writeVariable(out, value, element);
    };
  }

  private loop({ statement, setup, over, condition, skipsFirstTest, body, steps }: Loop): void {
    const { out } = this;
    const test = (): void => condition && out.emit(`if (!${this.condition(condition)}) break;`);
    this.statements(setup, true);
    const takeNext = over && this.iterate(over);
    const labels = { whole: out.label(), round: out.label() };
    out.leaveMark(statement);
    out.emit(`${labels.whole}: for (;;) {`);
    out.pace();
    takeNext?.();
    if (!skipsFirstTest) test();
    out.emit(`${labels.round}: {`);
    this.loops.push(labels);
    this.statements(body.statements);
    this.loops.pop();
    out.emit("}");
    out.reach(skipsFirstTest ? (condition ?? statement) : statement, true);
    this.statements(steps, true);
    if (skipsFirstTest) test();
    out.emit("}");
  }

  /** As in NEdit, the caller gets the array itself. A local's is not lent but given, since the local ends here. */
  private returnStatement({ value }: Return): void {
    const { out } = this;
    if (value === undefined) {
      out.emitReturn("");
      return;
    }
    const operand = this.expressions.value(value);
    const isLocal = value.kind === "variable" && out.locals.has(value.name);
    const needsNoMark = isLocal || operand.fresh || operand.returned || !mayBeArray(operand.type);
    out.emitReturn(needsNoMark ? operand.code : `lend(${operand.code})`);
  }
}
