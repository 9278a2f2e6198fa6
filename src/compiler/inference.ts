import type { BinaryOperator, Expression, Node } from "../syntax/tree.ts";
import { walk } from "../syntax/walk.ts";
import { type Body, rootOf } from "./names.ts";
import { resultType, type Type } from "./types.ts";

export interface LocalFacts {
  /** The type of all that is ever assigned to a local. */
  readonly types: ReadonlyMap<string, Type>;
  /** Locals that `++` or `--` changes inside an expression, so that an earlier operand must keep its own copy. */
  readonly changedInExpressions: ReadonlySet<string>;
  /** The variables of `for … in`, which unsets them again. */
  readonly loopKeys: ReadonlySet<string>;
}

/** Real code settles in two or three passes; this bounds the time for a contrived chain of copies. */
const MAX_PASSES = 12;

/** The type of something assigned, or undefined while nothing is known about its operands. */
type Inflow = readonly [local: string, type: () => Type | undefined];

class Inference {
  readonly types = new Map<string, Type>();
  readonly changedInExpressions = new Set<string>();
  readonly loopKeys = new Set<string>();
  private readonly inflows: Inflow[] = [];

  constructor(
    private readonly locals: ReadonlySet<string>,
    private readonly typeOfGlobal: (name: string) => Type,
  ) {}

  collect(node: Node, parent: Node | undefined): void {
    if (node.kind === "forIn") {
      this.loopKeys.add(node.variable.name);
      this.inflows.push([node.variable.name, () => "text"]);
    }
    if (node.kind !== "assignment" && node.kind !== "increment") return;
    const { name } = rootOf(node.target);
    if (node.target.kind !== "variable") this.inflows.push([name, () => "array"]);
    else if (node.kind === "increment") {
      const isStatement = parent?.kind === "block" || parent?.kind === "topLevel";
      const isStep = parent?.kind === "for" && parent.condition !== node;
      if (!isStatement && !isStep) this.changedInExpressions.add(name);
      this.inflows.push([name, () => "integer"]);
    } else if (node.operator === "=") this.inflows.push([name, () => this.typeOf(node.value)]);
    else {
      const operator = node.operator[0] as BinaryOperator;
      this.inflows.push([name, () => combine(operator, this.typeOf(node.target), this.typeOf(node.value))]);
    }
  }

  solve(): void {
    const inflows = this.inflows.filter(([name]) => this.locals.has(name));
    for (let pass = 0; pass < MAX_PASSES; pass++) if (!this.widen(inflows)) return;
    this.types.clear();
  }

  private widen(inflows: readonly Inflow[]): boolean {
    let changed = false;
    for (const [name, typeOfValue] of inflows) {
      const known = this.types.get(name);
      const type = known === "value" ? known : typeOfValue();
      if (type === undefined || type === known) continue;
      this.types.set(name, known === undefined ? type : "value");
      changed = true;
    }
    return changed;
  }

  private typeOf(expression: Expression): Type | undefined {
    switch (expression.kind) {
      case "number":
      case "unary":
        return "integer";
      case "string":
      case "concatenation":
        return "text";
      case "array":
        return "array";
      case "variable":
        return this.locals.has(expression.name) ? this.types.get(expression.name) : this.typeOfGlobal(expression.name);
      case "parenthesized":
        return this.typeOf(expression.inner);
      case "increment":
        return expression.prefix ? "integer" : this.typeOf(expression.target);
      case "index":
        return expression.keys.length === 0 ? "integer" : "value";
      case "binary":
        return expression.links.reduce(
          (left, { operator, operand }) => combine(operator, left, this.typeOf(operand)),
          this.typeOf(expression.first),
        );
      default:
        // A call's result is never sure, since a later `define` can replace even a built-in.
        return "value";
    }
  }
}

/** An operand that is never set makes the operation fail, except on the right of `&&` and `||`. */
function combine(operator: BinaryOperator, left: Type | undefined, right: Type | undefined): Type | undefined {
  const needsRight = operator !== "&&" && operator !== "||";
  if (left === undefined || (right === undefined && needsRight)) return undefined;
  return resultType(operator, left, right ?? "value");
}

export function inferLocals(body: Body, locals: ReadonlySet<string>, typeOfGlobal: (name: string) => Type): LocalFacts {
  const inference = new Inference(locals, typeOfGlobal);
  walk(body, (node, parent) => inference.collect(node, parent));
  inference.solve();
  return inference;
}
