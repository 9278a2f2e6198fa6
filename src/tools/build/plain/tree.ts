// Plain code: what lowering makes, splitting rearranges and printing reads. It can hold only what NEdit 5.7 knows.
// Expressions and one-line statements are nodes of the syntax tree, so they are walked and counted as a source is.
import type { Span } from "../../../syntax/source.ts";
import type * as Tree from "../../../syntax/tree.ts";
import type { Bytes } from "../../../text/bytes.ts";

/** The span of a node that building made. Any other node is the source's own, and is printed as it was written. */
export const NOWHERE: Span = { start: -1, end: -1 };

interface Spacing {
  /** For a node that stands for one of the source: the text before, between and after its operands. */
  readonly gaps?: readonly Span[] | undefined;
  /** Whether each operand gets a line of its own. */
  readonly wraps?: boolean;
}

/** A node of the syntax tree, with operands that are plain. */
type With<Node, Operands = unknown> = Readonly<Operands> & Omit<Node, keyof Operands> & Spacing;

/** A function that building adds, for statements that cannot stay where they were. Printing gives it a name. */
export type Part = readonly PlainStatement[];

export type PlainCall = With<Tree.Call, { arguments: readonly Plain[]; part?: Part }>;
export type PlainIndex = With<Tree.Index, { array: Plain; keys: readonly Plain[] }>;
export type PlainTarget = With<Tree.Variable> | PlainIndex;
export type PlainIncrement = With<Tree.Increment, { target: PlainTarget }>;
export type PlainLink = With<Tree.BinaryLink, { operand: Plain }>;

/** An expression. A string that building made has a `spelling`, with its quotes and escapes. */
export type Plain =
  | With<Tree.NumberLiteral>
  | With<Tree.StringLiteral, { spelling?: Bytes }>
  | PlainTarget
  | PlainCall
  | PlainIncrement
  | With<Tree.Unary, { operand: Plain }>
  | With<Tree.Binary, { first: Plain; links: readonly PlainLink[] }>
  | With<Tree.Concatenation, { parts: readonly Plain[] }>
  | With<Tree.Parenthesized, { inner: Plain }>;

/** The statements that may also stand in the head of a `for`. */
export type PlainSimple =
  | With<Tree.Assignment, { target: PlainTarget; value: Plain }>
  | With<Tree.Delete, { target: PlainIndex }>
  | PlainIncrement
  | PlainCall;

type PlainJump = With<Tree.Return, { value: Plain | undefined }> | With<Tree.Break>;

/** All that fits on one line. */
export type Phrase = Plain | PlainSimple | PlainJump;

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
  readonly source: Tree.While | Tree.For | Tree.DoWhile | Tree.ForOf;
  /** Whether each piece of the source's head is still in its place. */
  readonly keepsHead: boolean;
}

export interface PlainForIn {
  readonly kind: "forIn";
  readonly variable: Tree.Variable;
  readonly array: Plain;
  readonly body: PlainBlock;
  readonly source?: Tree.ForIn | Tree.ForOf;
}

/** A statement of the source. */
export interface Original {
  readonly kind: "original";
  readonly source: Tree.Statement;
  /** What it has become; undefined if it needs no change. */
  readonly statements?: readonly PlainStatement[] | undefined;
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
  PlainSimple | PlainJump | PlainIf | PlainLoop | PlainForIn | Original | PlainComment | Fill;
