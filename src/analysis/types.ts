import type { BinaryOperator, Expression, Node } from "../syntax/tree.ts";
import { walk } from "../syntax/walk.ts";
import { isArgs } from "./arguments.ts";
import { constantNumber, unwrap } from "./constants.ts";
import { type Write, writesOf } from "./control.ts";
import { isName } from "./keys.ts";
import type { Body } from "./names.ts";
import { appliedBy, isLogical, OPERATOR_KINDS } from "./operators.ts";

/** What is sure about a value before the program runs. */
export type Type = "integer" | "text" | "array" | "value";

export function mayBeArray(type: Type | "boolean"): boolean {
  return type === "array" || type === "value";
}

/** The type of an operation's result, given that it does not fail. */
export function resultType(operator: BinaryOperator, left: Type, right: Type): Type {
  switch (OPERATOR_KINDS[operator]) {
    case "logical":
      return left === "integer" ? left : "value";
    case "integer":
      return "integer";
    case "overloaded":
      // Arrays combine only with arrays, so either operand decides.
      if (!mayBeArray(left) || !mayBeArray(right)) return "integer";
      return left === "array" || right === "array" ? "array" : "value";
  }
}

/** An operand that is never set makes the operation fail, except on the right of `&&` and `||`. */
function combine(operator: BinaryOperator, left: Type | undefined, right: Type | undefined): Type | undefined {
  if (left === undefined || (right === undefined && !isLogical(operator))) return undefined;
  return resultType(operator, left, right ?? "value");
}

/** Real code settles in two or three passes; this bounds the time for a contrived chain of copies. */
const MAX_PASSES = 12;

/** The types within one body. A local has the type of all that is ever assigned to it. */
export class Types {
  /** A local is missing while nothing is known to reach it. */
  private readonly locals = new Map<string, Type>();
  private readonly reassigned = new Set<string>();

  constructor(
    body: Body,
    private readonly isLocal: (name: string) => boolean,
    /** The type of a built-in variable, or of the result of a function that nothing can replace. */
    private readonly typeOfBuiltin: (name: string) => Type | undefined,
  ) {
    const writes: [Write, Node][] = [];
    walk(body, (node) => {
      for (const write of writesOf(node))
        if (node.kind !== "delete" && isLocal(write.variable.name)) writes.push([write, node]);
    });
    for (const [{ variable, depth }, node] of writes)
      if (depth === 0 && node.kind !== "parameter") this.reassigned.add(variable.name);
    for (let pass = 0; pass < MAX_PASSES; pass++) if (!this.widen(writes)) return;
    for (const [{ variable }] of writes) this.locals.set(variable.name, "value");
  }

  /** The type of an expression, if it has a value at all. */
  of(expression: Expression): Type {
    return this.known(expression) ?? "value";
  }

  /** Whether a local gets a whole new value anywhere but in the list of parameters. */
  isReassigned(name: string): boolean {
    return this.reassigned.has(name);
  }

  /** Whether an expression is an integer or numeric text, if it has a value at all. */
  isNumeric(expression: Expression): boolean {
    const node = unwrap(expression);
    const wasConverted = node.kind === "increment" || (node.kind === "binary" && isLogical(node.links[0]?.operator));
    return wasConverted || this.of(node) === "integer" || constantNumber(node) !== undefined;
  }

  /** Whether a subscript is numeric, is a name, or shows only at run time which of them it is. */
  kindOfKey(keys: readonly Expression[]): "numeric" | "name" | "either" {
    if (isName(keys)) return "name";
    return keys.every((key) => this.isNumeric(key)) ? "numeric" : "either";
  }

  private widen(writes: readonly [Write, Node][]): boolean {
    let changed = false;
    for (const [write, node] of writes) {
      const known = this.locals.get(write.variable.name);
      const type = known === "value" ? known : this.written(write, node);
      if (type === undefined || type === known) continue;
      this.locals.set(write.variable.name, known === undefined ? type : "value");
      changed = true;
    }
    return changed;
  }

  private written({ variable, depth, role }: Write, node: Node): Type | undefined {
    if (depth > 0) return "array";
    if (role === "loop" || (node.kind === "forOf" && variable === node.key)) return "text";
    if (node.kind !== "assignment") return node.kind === "increment" ? "integer" : "value";
    const value = this.known(node.value);
    return node.operator === "=" ? value : combine(appliedBy(node.operator), this.known(node.target), value);
  }

  private known(node: Expression): Type | undefined {
    switch (node.kind) {
      case "number":
      case "unary":
        return "integer";
      case "string":
      case "concatenation":
        return "text";
      case "array":
        return "array";
      case "variable":
        if (this.isLocal(node.name)) return this.locals.get(node.name);
        if (node.name === "$n_args") return "integer";
        return isArgs(node) ? "array" : (this.typeOfBuiltin(node.name) ?? "value");
      case "call":
        return this.typeOfBuiltin(node.name.text) ?? "value";
      case "parenthesized":
        return this.known(node.inner);
      case "increment":
        return node.prefix ? "integer" : this.known(node.target);
      case "index":
        return node.keys.length === 0 ? "integer" : "value";
      case "binary":
        return node.links.reduce(
          (left, { operator, operand }) => combine(operator, left, this.known(operand)),
          this.known(node.first),
        );
      case "conditional": {
        const types = [...node.choices.map(({ value }) => value), node.otherwise].flatMap(
          (value) => this.known(value) ?? [],
        );
        return types.every((type) => type === types[0]) ? types[0] : "value";
      }
      default:
        node.kind satisfies "field" | "invalid";
        return "value";
    }
  }
}
