// Plain code: what lowering makes, splitting rearranges and printing reads. It can hold only what NEdit 5.7 knows.
// Expressions and one-line statements are nodes of the syntax tree, so they are walked and counted as a source is.
import type { Span } from "../../../syntax/source.ts";
import type * as Tree from "../../../syntax/tree.ts";
import type { Bytes } from "../../../text/bytes.ts";

/** The span of a node that building made. Any other node is the source's own, and is printed as it was written. */
export const NOWHERE: Span = { start: -1, end: -1 };

interface Layout {
  /** For a node that stands for one of the source: the text before, between and after its operands. */
  readonly gaps?: readonly Span[] | undefined;
  /** Whether each operand gets a line of its own. */
  readonly wraps?: boolean;
}

export interface PlainString extends Tree.StringLiteral, Layout {
  /** With its quotes and escapes. */
  readonly spelling?: Bytes;
}

export interface PlainCall extends Tree.Call, Layout {
  readonly arguments: readonly Plain[];
  /** The function that is called, if building made it. It gets its name when it is printed. */
  readonly part?: Part;
}

export interface PlainIndex extends Tree.Index, Layout {
  readonly array: Plain;
  readonly keys: readonly Plain[];
}

export interface PlainIncrement extends Tree.Increment, Layout {
  readonly target: PlainTarget;
}

export interface PlainUnary extends Tree.Unary, Layout {
  readonly operand: Plain;
}

export interface PlainLink extends Tree.BinaryLink {
  readonly operand: Plain;
}

export interface PlainBinary extends Tree.Binary, Layout {
  readonly first: Plain;
  readonly links: readonly PlainLink[];
}

export interface PlainConcatenation extends Tree.Concatenation, Layout {
  readonly parts: readonly Plain[];
}

export interface PlainParenthesized extends Tree.Parenthesized, Layout {
  readonly inner: Plain;
}

export type PlainTarget = (Tree.Variable & Layout) | PlainIndex;

/** An expression. */
export type Plain =
  | (Tree.NumberLiteral & Layout)
  | PlainString
  | PlainTarget
  | PlainCall
  | PlainIncrement
  | PlainUnary
  | PlainBinary
  | PlainConcatenation
  | PlainParenthesized;

export interface PlainAssignment extends Tree.Assignment, Layout {
  readonly target: PlainTarget;
  readonly value: Plain;
}

export interface PlainDelete extends Tree.Delete, Layout {
  readonly target: PlainIndex;
}

export interface PlainReturn extends Tree.Return, Layout {
  readonly value: Plain | undefined;
}

/** The statements that may also stand in the head of a `for`. */
export type PlainSimple = PlainAssignment | PlainIncrement | PlainCall | PlainDelete;

/** All that fits on one line. */
export type Phrase = Plain | PlainSimple | PlainReturn | (Tree.Break & Layout);

export interface PlainBlock {
  /** Those that stand for the statements of `source`, and any that building adds before and after them. */
  readonly statements: readonly PlainStatement[];
  readonly source?: Tree.Block | Tree.TopLevel;
  /** Whether it is still all that `source` is, down to its braces. */
  readonly isKept?: boolean;
}

export interface PlainBranch {
  readonly condition: Plain | undefined;
  readonly body: PlainBlock;
  readonly source?: Tree.Branch;
}

export interface PlainIf {
  readonly kind: "if";
  readonly branches: readonly PlainBranch[];
  readonly otherwise?: PlainBlock | undefined;
}

/** A `for`, or without setup and steps a `while`. */
export interface PlainLoop {
  readonly kind: "for";
  readonly setup: readonly PlainSimple[];
  readonly condition: Plain | undefined;
  readonly steps: readonly PlainSimple[];
  readonly body: PlainBlock;
  readonly source: Tree.While | Tree.For;
  /** Whether each piece of the source's head is still in its place. */
  readonly keepsHead: boolean;
}

export interface PlainForIn {
  readonly kind: "forIn";
  readonly variable: Tree.Variable;
  readonly array: Plain;
  readonly body: PlainBlock;
  readonly source: Tree.ForIn;
}

/** A statement of the source that needs no change. */
export interface Kept {
  readonly kind: "kept";
  readonly source: Tree.Statement;
}

/** The statements that one of the source has become. */
export interface Rewritten {
  readonly kind: "rewritten";
  readonly source: Tree.Statement;
  readonly statements: readonly PlainStatement[];
}

export interface PlainComment {
  readonly kind: "comment";
  readonly comment: Tree.Comment;
  /** Whether it ends the line before it. */
  readonly isBeside: boolean;
}

/** What a literal has become: `array = $empty_array`, and then the statements of its entries. Splitting cuts here. */
export interface Fill {
  readonly kind: "fill";
  /** The entries refer to this very node. */
  readonly array: PlainTarget;
  /** Holds the literal's counter, if a key sets that at run time. */
  readonly counter: Tree.Variable | undefined;
  readonly entries: readonly FillEntry[];
}

export interface FillEntry {
  readonly statements: readonly PlainStatement[];
  /** False if it reads a local that may be unset, which could not be passed to another function. */
  readonly canMove: boolean;
  /** Whether the counter's variable matters before it, and after it. */
  readonly takesCounter: boolean;
  readonly leavesCounter: boolean;
}

export type PlainStatement =
  | Exclude<Phrase, Exclude<Plain, PlainSimple>>
  | PlainIf
  | PlainLoop
  | PlainForIn
  | Kept
  | Rewritten
  | PlainComment
  | Fill;

/** A function that building adds, to hold statements that cannot stay where they were. */
export interface Part {
  readonly statements: readonly PlainStatement[];
}
