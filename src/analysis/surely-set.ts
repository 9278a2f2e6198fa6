import type {
  Break,
  Continue,
  If,
  Include,
  Invalid,
  Node,
  Return,
  SimpleStatement,
  Statement,
} from "../syntax/tree.ts";
import { childrenOf, walk } from "../syntax/walk.ts";
import { alwaysRuns, isJump, type Loop, lower, writesOf } from "./control.ts";
import { type Body, declaredParameters, statementsOf } from "./names.ts";

/** Follows a body in the order in which it runs. A variable is set once it has been assigned, or read without failing. */
class SetVariables {
  readonly names: Set<string>;
  /** What was added to `names`, in order, so that it can be taken back. */
  private readonly added: string[] = [];

  constructor(
    before: Iterable<string>,
    private readonly onStep?: (node: Node, names: ReadonlySet<string>) => void,
  ) {
    this.names = new Set(before);
  }

  body(body: Body): void {
    for (const { variable, fallback } of declaredParameters(body)) {
      const mark = this.added.length;
      this.step(fallback);
      this.forget(mark);
      this.add(variable.name);
    }
    this.statements(statementsOf(body));
  }

  statements(statements: readonly Statement[]): void {
    for (const statement of statements) {
      const node = lower(statement);
      if (node.kind === "if") this.branches(node);
      else if (node.kind === "loop") this.loop(node);
      else this.step(node satisfies SimpleStatement | Break | Continue | Return | Include | Invalid);
    }
  }

  evaluate(node: Node): void {
    if (node.kind === "variable") this.add(node.name);
    else if (node.kind === "assignment" && node.operator === "=" && node.target.kind === "variable") {
      this.evaluate(node.value);
      this.add(node.target.name);
    } else
      for (const child of childrenOf(node)) {
        const mark = this.added.length;
        this.evaluate(child);
        if (!alwaysRuns(child, node)) this.forget(mark);
      }
  }

  private step(node: Node | undefined): void {
    if (node === undefined) return;
    this.onStep?.(node, this.names);
    this.evaluate(node);
  }

  private add(name: string): void {
    if (!this.names.has(name)) this.added.push(name);
    this.names.add(name);
  }

  private forget(mark: number): void {
    for (const name of this.added.splice(mark)) this.names.delete(name);
  }

  private branches({ branches, otherwise }: If): void {
    let start: number | undefined;
    let common: string[] | undefined;
    for (const { condition, body } of [...branches, { condition: undefined, body: otherwise }]) {
      this.step(condition);
      const mark = this.added.length;
      const statements = body?.statements ?? [];
      start ??= mark;
      this.statements(statements);
      if (!statements.some(isJump)) common = (common ?? this.added.slice(start)).filter((name) => this.names.has(name));
      this.forget(mark);
    }
    this.forget(start ?? 0);
    for (const name of common ?? []) this.add(name);
  }

  private loop({ statement, setup, over, condition, skipsFirstTest, body, steps }: Loop): void {
    this.statements(setup);
    this.step(over?.array);
    // A `for (k in a)` leaves `k` unset, which a later round of any loop around it may find.
    walk(statement, (node) => {
      for (const { variable, role } of writesOf(node)) if (role === "loop") this.names.delete(variable.name);
    });
    if (!skipsFirstTest) this.step(condition);
    const mark = this.added.length;
    for (const variable of [over?.key, over?.value]) if (variable) this.add(variable.name);
    this.statements(body.statements);
    this.forget(mark);
    this.statements(steps);
    if (skipsFirstTest) this.step(condition);
    this.forget(mark);
  }
}

/** For each simple statement, and each expression in the head of another, the variables that are set when it starts. */
export function findSurelySet(body: Body): ReadonlyMap<Node, ReadonlySet<string>> {
  const found = new Map<Node, ReadonlySet<string>>();
  new SetVariables([], (node, names) => found.set(node, new Set(names))).body(body);
  return found;
}

/** Adds what has a value once an expression or a simple statement has run. */
export function surelySetAfter(node: Node, before: Iterable<string> = []): ReadonlySet<string> {
  const variables = new SetVariables(before);
  variables.evaluate(node);
  return variables.names;
}
