import { positional } from "../../../analysis/arguments.ts";
import { arrayUsedBy } from "../../../analysis/borrowing.ts";
import { conditionsOf } from "../../../analysis/control.ts";
import type { FileScope } from "../../../analysis/model/file-scope.ts";
import type { IndexedBody } from "../../../analysis/model/indexed-body.ts";
import { isWord, typesIn } from "../../../analysis/model/values.ts";
import { appliedBy, OPERATOR_KINDS } from "../../../analysis/operators.ts";
import { mayBeArray, type Types } from "../../../analysis/types.ts";
import { parameterAt } from "../../../builtins/declare/parameters.ts";
import type { Binary, BinaryOperator, Call, Expression, Node } from "../../../syntax/tree.ts";
import { walk } from "../../../syntax/walk.ts";
import { type Fix, guessedFix, replacing } from "../fix.ts";
import type { Problem, Rule } from "../rule.ts";

const SHOW_ARRAY = "take one element, as in a[0], or use `inspect` or `join` of the standard library";
const COUNT_ARRAY = "the number of its elements is a[]";

function adviceOnText(operator: string): string {
  if (operator === "+" || operator === "+=") return 'texts are joined by standing side by side: "a" "b"';
  if (/^[<>]/.test(operator)) return `order texts with string_compare(a, b) ${operator} 0`;
  return "only text that spells a whole number counts as one";
}

class Judge {
  readonly problems: Problem[] = [];
  private readonly types: Types;

  constructor(
    private readonly scope: FileScope,
    private readonly body: IndexedBody,
  ) {
    this.types = typesIn(scope, body);
  }

  visit(node: Node, parent: Node | undefined): void {
    for (const condition of conditionsOf(node))
      this.needsNumber(condition, "a condition", 'compare it, as in text != ""');
    const array = arrayUsedBy(node) as Expression | undefined;
    if (array !== undefined && !mayBeArray(this.types.of(array))) this.notAnArray(array);
    if (node.kind === "concatenation")
      for (const part of node.parts) this.needsScalar(part, "concatenation", SHOW_ARRAY);
    else if (node.kind === "index" || node.kind === "keyed")
      for (const key of node.keys) this.needsScalar(key, "a subscript", "several keys stand between commas: a[i, j]");
    else if (node.kind === "unary") this.needsNumber(node.operand, node.operator, adviceOnText(node.operator));
    else if (node.kind === "binary") this.binary(node, parent);
    else if (node.kind === "call") this.call(node);
    else if (node.kind === "assignment" && node.operator !== "=")
      this.operands(appliedBy(node.operator), node.operator, [node.target, node.value]);
  }

  private binary(node: Binary, parent: Node | undefined): void {
    const before = this.problems.length;
    // From the second operator on, the left operand is a result, and one mistake is enough for a chain.
    for (const [index, { operator, operand }] of node.links.entries())
      if (this.problems.length === before)
        this.operands(operator, operator, index === 0 ? [node.first, operand] : [operand]);
    const found = this.problems[before];
    if (found !== undefined) this.problems[before] = { ...found, fix: this.concatenating(node, parent) };
  }

  /** Reports the first of an operator's operands that it refuses. */
  private operands(operator: BinaryOperator, spelling: string, operands: readonly Expression[]): void {
    if (operator === "in") return;
    if (operator === "==" || operator === "!=") {
      operands.some((operand) =>
        this.needsScalar(operand, spelling, "compare their elements, or their sizes with a[]"),
      );
      return;
    }
    const mayCombineArrays =
      OPERATOR_KINDS[operator] === "overloaded" && operands.every((each) => mayBeArray(this.types.of(each)));
    if (!mayCombineArrays) operands.some((operand) => this.needsNumber(operand, spelling, adviceOnText(spelling)));
  }

  private call({ name, arguments: args }: Call): void {
    const routine = this.scope.routine(name.text);
    for (const [index, argument] of positional(args).entries()) {
      const { type, kind, name: role } = parameterAt(routine?.parameters ?? [], index) ?? {};
      const hint = routine?.name === "length" ? COUNT_ARRAY : SHOW_ARRAY;
      if (type === "integer") this.needsNumber(argument, name.text, `this argument is its ${role}`);
      else if (type === "text" || kind === "subject" || kind === "pattern" || routine?.name === "t_print")
        this.needsScalar(argument, name.text, hint);
    }
  }

  private needsScalar(at: Expression, user: string, hint: string): boolean {
    const isWrong = this.types.of(at) === "array";
    if (isWrong) this.problems.push({ at, message: `${user} cannot take an array`, hint });
    return isWrong;
  }

  private needsNumber(at: Expression, user: string, hint: string): boolean {
    const isArray = this.types.of(at) === "array";
    if (!isArray && !isWord(this.scope, this.body, at)) return false;
    const message = `${user} needs a number, but this is ${isArray ? "an array" : "text"}`;
    this.problems.push({ at, message, hint: isArray ? COUNT_ARRAY : hint });
    return true;
  }

  private notAnArray(at: Expression): void {
    const isText = this.types.of(at) === "text";
    const hint = isText ? "for text there are length, substring, search_string and split" : "an empty array is {}";
    this.problems.push({ at, message: `an array is needed here, but this is ${isText ? "text" : "a number"}`, hint });
  }

  /** Concatenation binds loosest, and a part that starts with a bracket or a sign would join the one before it. */
  private concatenating({ first, links }: Binary, parent: Node | undefined): Fix | undefined {
    const operands = [first, ...links.map(({ operand }) => operand)];
    const isWhole = ["assignment", "call", "return", "concatenation", "parenthesized"].includes(parent?.kind ?? "");
    const arePlain = links.every(
      ({ operator, operand }) => operator === "+" && /^["$\w]/.test(this.scope.file.textOf(operand)),
    );
    if (!isWhole || !arePlain || operands.some((operand) => this.types.of(operand) === "array")) return undefined;
    const edits = links.map(({ start }, index) => {
      const hasBlankBefore = (operands[index] as Expression).end < start;
      const end = start + (hasBlankBefore && this.scope.file.source.text[start + 1] === " " ? 2 : 1);
      return replacing({ start, end }, hasBlankBefore ? "" : " ");
    });
    return { ...guessedFix("Join the texts by concatenation"), edits };
  }
}

export const wrongType: Rule = {
  id: "wrong-type",
  severity: "error",
  text: {
    finds:
      "A value that is surely of a type that its place refuses: an array where text or a number is needed, the other way round, or text that is not numeric in arithmetic or a condition.",
    wrong: 't_print("Line " + $line)',
    right: 't_print("Line " $line)',
    fix: "With `--unsafe`, changes a `+` between texts to concatenation.",
  },
  *find({ file, scope }) {
    for (const body of file.bodies.filter(({ broken }) => !broken)) {
      const judge = new Judge(scope, body);
      walk(body.node, (node, parent) => judge.visit(node, parent));
      yield* judge.problems;
    }
  },
};
