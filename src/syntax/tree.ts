import type { Bytes } from "../text/bytes.ts";
import type { Diagnostic } from "./diagnostic.ts";
import type { Source, Span } from "./source.ts";

/**
 * A parsed macro file. Where the text had a syntax error, the tree holds an "invalid" node or lacks the broken part.
 * Chains of operators, `?:` and `else if` are flat, so a tree is at most about twice `MAX_NESTING` nodes deep.
 */
export interface Program extends Span {
  readonly kind: "program";
  readonly source: Source;
  readonly items: readonly (Definition | TopLevel)[];
  /** Every comment, in source order. */
  readonly comments: readonly Comment[];
  /** Syntax errors. A program that has any must not run. */
  readonly diagnostics: readonly Diagnostic[];
  /**
   * Slips that NEdit lets pass, so the program still runs: a string that the end of its line closes, and a stray
   * token between top-level statements. Such a program cannot be printed from its tree.
   */
  readonly warnings: readonly Diagnostic[];
  /** Every use of syntax that NEdit 5.7 lacks, in source order. */
  readonly extensions: readonly Extension[];
}

export interface Extension extends Span {
  /** A "lineBreak" is a bare newline inside brackets; a "closingBrace" is a `}` that also ends a statement. */
  readonly feature:
    | "arrayLiteral"
    | "namedArgument"
    | "field"
    | "lineBreak"
    | "closingBrace"
    | "parameters"
    | "spread"
    | "forOf"
    | "doWhile"
    | "conditional"
    | "include";
}

/** From `#` to the end of the line, or to a backslash that continues the line. */
export interface Comment extends Span {
  readonly text: Bytes;
}

export interface Name extends Span {
  readonly text: string;
}

export interface Definition extends Span {
  readonly kind: "definition";
  readonly name: Name;
  /** Undefined for a function that declares none, and so takes any arguments. */
  readonly parameters: ParameterList | undefined;
  readonly body: Block;
}

/** The span includes the parentheses. */
export interface ParameterList extends Span {
  readonly entries: readonly Parameter[];
  /** The `...` that lets further arguments in. */
  readonly rest: Span | undefined;
}

/** `name` or `.name`, perhaps with `= fallback`. */
export interface Parameter extends Span {
  readonly kind: "parameter";
  /** The local that holds the argument. Its span leaves the dot out. */
  readonly variable: Variable;
  readonly named: boolean;
  readonly fallback: Expression | undefined;
}

/** Code outside definitions, up to the next `define`. It has its own locals, and `return` ends only it. */
export interface TopLevel extends Span {
  readonly kind: "topLevel";
  /** Whether it stands in braces of its own, which the span then includes. */
  readonly braced: boolean;
  readonly statements: readonly Statement[];
  /** The token after it that NEdit drops, and that ends it. */
  readonly stray?: Span;
}

export type Statement =
  SimpleStatement | If | While | DoWhile | For | ForIn | ForOf | Break | Continue | Return | Include | Invalid;

/** The statements that may also stand in the head of a `for`. */
export type SimpleStatement = Assignment | Increment | Call | Delete;

export interface Block extends Span {
  readonly kind: "block";
  /** Without braces, a block is the one statement of an `if`, an `else` or a loop. */
  readonly braced: boolean;
  readonly statements: readonly Statement[];
}

export const ASSIGNMENT_OPERATORS = ["=", "+=", "-=", "*=", "/=", "%=", "&=", "|="] as const;

export type AssignmentOperator = (typeof ASSIGNMENT_OPERATORS)[number];

/** A variable, or a chain of subscripts that starts at a variable. */
export type Target = Variable | Index | Field;

export interface Assignment extends Span {
  readonly kind: "assignment";
  readonly target: Target;
  readonly operator: AssignmentOperator;
  readonly value: Expression;
}

/** `++` or `--`. Inside an expression its target is always a variable. */
export interface Increment extends Span {
  readonly kind: "increment";
  readonly target: Target;
  readonly operator: "++" | "--";
  readonly prefix: boolean;
}

/** `delete a[k]`, or `delete a[]`, whose index has no keys and which removes every element. */
export interface Delete extends Span {
  readonly kind: "delete";
  readonly target: Index | Field;
}

/** `if`, its `else if`s and its final `else`. */
export interface If extends Span {
  readonly kind: "if";
  readonly branches: readonly Branch[];
  readonly otherwise: Block | undefined;
}

/** One `if (condition) body`; the span starts at its `if`. An empty condition is true. */
export interface Branch extends Span {
  readonly condition: Expression | undefined;
  readonly body: Block;
}

export interface While extends Span {
  readonly kind: "while";
  readonly condition: Expression | undefined;
  readonly body: Block;
}

export interface DoWhile extends Span {
  readonly kind: "doWhile";
  readonly body: Block;
  readonly condition: Expression | undefined;
}

export interface For extends Span {
  readonly kind: "for";
  readonly setup: readonly SimpleStatement[];
  readonly condition: Expression | undefined;
  readonly steps: readonly SimpleStatement[];
  readonly body: Block;
}

export interface ForIn extends Span {
  readonly kind: "forIn";
  readonly variable: Variable;
  readonly array: Expression;
  readonly body: Block;
}

/** `for (value of array)` or `for (key, value of array)`. */
export interface ForOf extends Span {
  readonly kind: "forOf";
  readonly key: Variable | undefined;
  readonly value: Variable;
  readonly array: Expression;
  readonly body: Block;
}

export interface Break extends Span {
  readonly kind: "break";
}

export interface Continue extends Span {
  readonly kind: "continue";
}

export interface Return extends Span {
  readonly kind: "return";
  readonly value: Expression | undefined;
}

/** It stands only directly in top-level code, and does nothing there: the file is loaded before the one that names it. */
export interface Include extends Span {
  readonly kind: "include";
  /** Undefined for `include std`. */
  readonly path: (Span & { readonly text: Bytes }) | undefined;
}

/** Text that could not be parsed; a diagnostic says why. */
export interface Invalid extends Span {
  readonly kind: "invalid";
}

export type Expression =
  | NumberLiteral
  | StringLiteral
  | ArrayLiteral
  | Variable
  | Call
  | Index
  | Field
  | Increment
  | Unary
  | Binary
  | Concatenation
  | Conditional
  | Parenthesized
  | Invalid;

export interface NumberLiteral extends Span {
  readonly kind: "number";
  readonly value: number;
}

export interface StringLiteral extends Span {
  readonly kind: "string";
  readonly value: Bytes;
}

export interface ArrayLiteral extends Span {
  readonly kind: "array";
  /** Empty entries after the last real one change nothing, and are left out. */
  readonly entries: readonly (Expression | KeyedEntry | Gap)[];
}

/** `[k] = value` or `.name = value`, in an array literal or as a named argument. */
export interface KeyedEntry extends Span {
  readonly kind: "keyed";
  /** For `.name`, one string literal that spans the name. */
  readonly keys: readonly Expression[];
  readonly dotted: boolean;
  readonly value: Expression;
}

/** An empty entry of an array literal; its span is empty and lies at its comma. */
export interface Gap extends Span {
  readonly kind: "gap";
}

/** Any name that is read or assigned: `x`, `$global`, `$1`, `$args`, `$n_args`, `$cursor`. */
export interface Variable extends Span {
  readonly kind: "variable";
  readonly name: string;
}

export interface Call extends Span {
  readonly kind: "call";
  readonly name: Name;
  readonly arguments: readonly (Expression | KeyedEntry | Spread)[];
}

/** `...array` among a call's arguments. */
export interface Spread extends Span {
  readonly kind: "spread";
  readonly array: Expression;
}

/** `array[k]`, `array[i, j]`, or without keys the element count `array[]`. */
export interface Index extends Span {
  readonly kind: "index";
  readonly array: Expression;
  readonly keys: readonly Expression[];
}

/** `array.name`. */
export interface Field extends Span {
  readonly kind: "field";
  readonly array: Expression;
  readonly name: Name;
}

export interface Unary extends Span {
  readonly kind: "unary";
  readonly operator: "-" | "!";
  readonly operand: Expression;
}

/** `**` is read as `^`. */
export type BinaryOperator =
  "||" | "&&" | "|" | "&" | "<" | "<=" | ">" | ">=" | "==" | "!=" | "in" | "+" | "-" | "*" | "/" | "%" | "^";

/** Operators of one precedence, applied from left to right. `^` groups to the right, so its chains have one link. */
export interface Binary extends Span {
  readonly kind: "binary";
  readonly first: Expression;
  readonly links: readonly BinaryLink[];
}

/** An operator and its right operand; the span starts at the operator. */
export interface BinaryLink extends Span {
  readonly operator: BinaryOperator;
  readonly operand: Expression;
}

export interface Concatenation extends Span {
  readonly kind: "concatenation";
  readonly parts: readonly Expression[];
}

/** `a ? b : c ? d : otherwise`. Its value is a copy. */
export interface Conditional extends Span {
  readonly kind: "conditional";
  readonly choices: readonly Choice[];
  readonly otherwise: Expression;
}

/** One `condition ? value`. */
export interface Choice extends Span {
  readonly condition: Expression;
  readonly value: Expression;
}

export interface Parenthesized extends Span {
  readonly kind: "parenthesized";
  readonly inner: Expression;
}

export type Node =
  Program | Definition | Parameter | TopLevel | Block | Statement | Expression | KeyedEntry | Spread | Gap;
