import type {
  Block,
  Break,
  Continue,
  DoWhile,
  Expression,
  For,
  ForIn,
  ForOf,
  If,
  Include,
  Invalid,
  Node,
  Return,
  SimpleStatement,
  Statement,
  Target,
  Variable,
  While,
} from "../syntax/tree.ts";
import { childrenOf } from "../syntax/walk.ts";
import { isLogical } from "./operators.ts";

/** Any loop: `setup` and `array` run once, and each round is the test, the body and the steps. A `do` skips its first test. */
export interface Loop {
  readonly kind: "loop";
  readonly statement: Statement;
  readonly setup: readonly Statement[];
  /** Each round takes the next element of `array`. Without a `value` it is a `for … in`, which at last unsets `key`. */
  readonly over: (Pick<ForOf, "key" | "array"> & { readonly value: Variable | undefined }) | undefined;
  readonly condition: Expression | undefined;
  readonly skipsFirstTest: boolean;
  readonly body: Block;
  readonly steps: readonly Statement[];
}

/** A statement as the compiler and the analyses of flow see it, with all loops in one form. */
export function lower(node: Statement): SimpleStatement | If | Loop | Break | Continue | Return | Include | Invalid {
  if (!isLoop(node)) return node;
  const loop = {
    kind: "loop",
    statement: node,
    setup: [],
    over: undefined,
    skipsFirstTest: false,
    body: node.body,
    steps: [],
  } as const;
  switch (node.kind) {
    case "while":
      return { ...loop, condition: node.condition };
    case "doWhile":
      return { ...loop, condition: node.condition, skipsFirstTest: true };
    case "for":
      return { ...loop, setup: node.setup, condition: node.condition, steps: node.steps };
    case "forIn":
      return { ...loop, over: { key: node.variable, value: undefined, array: node.array }, condition: undefined };
    case "forOf":
      return { ...loop, over: node, condition: undefined };
  }
}

/** What a node does with control. A "jump" leaves the round of a loop, and an "exit" leaves the body. */
function controlOf({ kind }: Node): "loop" | "jump" | "exit" | "none" {
  switch (kind) {
    case "while":
    case "doWhile":
    case "for":
    case "forIn":
    case "forOf":
      return "loop";
    case "break":
    case "continue":
      return "jump";
    case "return":
      return "exit";
    default:
      kind satisfies
        | StraightKind
        | "assignment"
        | "increment"
        | "delete"
        | "parameter"
        | "if"
        | "conditional"
        | "binary";
      return "none";
  }
}

export function isLoop(node: Node): node is While | DoWhile | For | ForIn | ForOf {
  return controlOf(node) === "loop";
}

/** Whether a node ends the round of the loop around it. */
export function endsRound(node: Node): node is Break | Continue {
  return controlOf(node) === "jump";
}

/** Whether control never goes on to the next statement. */
export function isJump(node: Node): node is Break | Continue | Return {
  return endsRound(node) || controlOf(node) === "exit";
}

/** The jumps that lead out of a node, in source order. A loop keeps its own `break`s and `continue`s. */
export function jumpsOutOf(node: Node): (Break | Continue | Return)[] {
  if (isJump(node)) return [node];
  const jumps = childrenOf(node).flatMap(jumpsOutOf);
  return isLoop(node) ? jumps.filter((jump) => !endsRound(jump)) : jumps;
}

/** Whether `child`, which stands directly below `node`, runs whenever `node` does, unless a jump comes first. */
export function alwaysRuns(child: Node, node: Node): boolean {
  switch (node.kind) {
    case "if":
      return child === node.branches[0]?.condition;
    case "while":
      return child === node.condition;
    case "for":
      return child === node.condition || node.setup.some((statement) => statement === child);
    case "doWhile":
      return child === node.body;
    case "forIn":
    case "forOf":
      return child === node.array;
    case "conditional":
      return child === node.choices[0]?.condition;
    case "parameter":
      return child === node.variable;
    case "binary":
      return child === node.first || !isLogical(node.links[0]?.operator);
    default:
      node.kind satisfies PassiveKind | "assignment" | "increment" | "delete";
      return true;
  }
}

/** The expressions whose truth decides what a node does next. */
export function conditionsOf(node: Node): Expression[] {
  switch (node.kind) {
    case "if":
      return node.branches.flatMap(({ condition }) => condition ?? []);
    case "conditional":
      return node.choices.map(({ condition }) => condition);
    case "while":
    case "doWhile":
    case "for":
      return node.condition === undefined ? [] : [node.condition];
    default:
      node.kind satisfies
        | PassiveKind
        | "assignment"
        | "increment"
        | "delete"
        | "forIn"
        | "forOf"
        | "parameter"
        | "binary";
      return [];
  }
}

/** Whether a call or an increment stands alone, so that its value is dropped. */
export function standsAlone(node: Node, parent: Node | undefined): boolean {
  return (
    parent?.kind === "block" || parent?.kind === "topLevel" || (parent?.kind === "for" && parent.condition !== node)
  );
}

/** The nodes that set no variable themselves, run all that is below them in order, and then go on. */
// biome-ignore format: a table
type StraightKind =
  | "program" | "definition" | "topLevel" | "block" | "include" | "invalid"
  | "number" | "string" | "array" | "keyed" | "gap" | "variable" | "call" | "index" | "field"
  | "unary" | "concatenation" | "parenthesized" | "spread";

type PassiveKind = StraightKind | "break" | "continue" | "return";

/**
 * "set" is `x = …`, a parameter or a variable of `for … of`;
 * "fill" is `x[k] = …`, which creates the array if need be; "loop" is `for (x in …)`;
 * "update" changes a value that must be there already, as `x += 1`, `x[i][j] = …` and `delete x[k]` do.
 */
export type WriteRole = "set" | "fill" | "loop" | "update";

export interface Write {
  readonly variable: Variable;
  readonly role: WriteRole;
  /** The number of subscripts between the variable and what changes. */
  readonly depth: number;
}

const NO_WRITES: readonly Write[] = [];

function writeTo(target: Target, roleByDepth: readonly WriteRole[]): Write {
  let depth = 0;
  let variable = target;
  for (; variable.kind !== "variable"; depth++) variable = variable.array as Target;
  return { variable, role: roleByDepth[depth] ?? "update", depth };
}

/** The variables that a node itself changes, apart from the nodes below it. */
export function writesOf(node: Node): readonly Write[] {
  switch (node.kind) {
    case "assignment":
      return [writeTo(node.target, node.operator === "=" ? ["set", "fill"] : [])];
    case "increment":
    case "delete":
      return [writeTo(node.target, [])];
    case "forIn":
      return [writeTo(node.variable, ["loop"])];
    case "forOf":
      return [node.key, node.value].flatMap((variable) => (variable ? writeTo(variable, ["set"]) : []));
    case "parameter":
      return [writeTo(node.variable, ["set"])];
    default:
      node.kind satisfies PassiveKind | "if" | "while" | "doWhile" | "for" | "binary" | "conditional";
      return NO_WRITES;
  }
}
