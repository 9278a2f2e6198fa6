import { atLeast, type Code, LEVEL } from "./code.ts";
import type { Random } from "./random.ts";

/**
 * Programs are typed so that most run to their end. An "integer" may be a numeric string, and "text" is any scalar.
 * An array holds arrays under `NESTED_KEYS` and integers under all others, since a macro cannot ask for a type.
 */
export type Type = "integer" | "text" | "array";
export const TYPES: readonly Type[] = ["integer", "text", "array"];
export const NESTED_KEYS = ['"m"', '"n"'];

/** One way to write a construct. */
export interface Rule<T> {
  weight: number;
  /** Whether it holds no further expression or block, and so may be used at the deepest level. */
  leaf?: boolean;
  when?(generator: Generator): boolean;
  make(generator: Generator): T;
}

/** To fuzz more syntax, add rules to a copy of `STOCK_GRAMMAR`. */
export interface Grammar extends Record<Type, readonly Rule<Code>[]> {
  /** Statements that may also stand in the head of a `for`. */
  simple: readonly Rule<string>[];
  /** Whole lines, each with its newline. */
  statement: readonly Rule<string>[];
  /** Expressions and statements that end the program with a run-time error. */
  faultyExpression: readonly Rule<Code>[];
  faultyStatement: readonly Rule<string>[];
  /** Whether programs avoid what NEdit-ng does otherwise: sharing arrays, and deleting from one in a loop over it. */
  readonly isPortable?: boolean;
  /** What follows a function's name. It brings the parameters into scope. */
  parameterList?(generator: Generator, signature: Signature): string;
}

export interface Variable {
  name: string;
  type: Type;
  writable: boolean;
}

export interface Signature {
  name: string;
  parameters: readonly Type[];
  result: Type;
}

const MAX_EXPRESSION_DEPTH = 3;
const MAX_BLOCK_DEPTH = 2;

/** The state of writing one program: what is in scope, and how deep we are. */
export class Generator {
  /** The variables that are surely set here. */
  variables: Variable[] = [];
  functions: Signature[] = [];
  /** The function being written; undefined at the top level. */
  current: Signature | undefined;
  inLoop = false;
  /** How likely each expression or statement is to be a mistake. */
  faultRate = 0;
  private expressionDepth = 0;
  private blockDepth = 0;
  private names = 0;

  /** `suffix` ends each global name, so that programs can share one NEdit. */
  constructor(
    readonly random: Random,
    readonly grammar: Grammar,
    readonly suffix: string,
  ) {}

  expression(type: Type): Code {
    const deepest = this.expressionDepth >= MAX_EXPRESSION_DEPTH || this.random.chance(this.expressionDepth / 6);
    let rules = this.grammar[type];
    if (this.random.chance(this.faultRate))
      rules = this.random.chance(0.3) ? this.grammar.faultyExpression : this.grammar[this.random.pick(TYPES)];
    this.expressionDepth++;
    const code = this.apply(rules, deepest);
    this.expressionDepth--;
    return code;
  }

  /** An expression for a place that allows no bare concatenation: a condition, or the array of a for-in loop. */
  operand(type: Type): string {
    return atLeast(LEVEL.or, this.expression(type));
  }

  simpleStatement(): string {
    return this.apply(this.grammar.simple, false);
  }

  statements(fewest: number, most: number): string {
    const statement = (): string =>
      this.random.chance(this.faultRate * 2)
        ? this.apply(this.grammar.faultyStatement, false)
        : this.apply(this.grammar.statement, this.blockDepth >= MAX_BLOCK_DEPTH);
    return this.random.several(fewest, most, statement).join("");
  }

  /** What follows the head of an `if` or a loop. `first` is put before its random statements. */
  body({ loop = false, first = "", variables = [] as Variable[] } = {}): string {
    const outer = { variables: this.variables, inLoop: this.inLoop, blockDepth: this.blockDepth };
    this.variables = [...this.variables, ...variables];
    this.inLoop ||= loop;
    this.blockDepth++;
    const lines = first + this.statements(first ? 0 : 1, 3);
    Object.assign(this, outer);
    const indented = lines.replace(/^(?=.)/gm, "    ");
    const single = lines.indexOf("\n") === lines.length - 1 && !lines.startsWith("if");
    if (single && this.random.chance(0.6)) return this.random.pick([` ${lines}`, `\n${indented}`]);
    return `${this.random.pick([" ", " ", "\n"])}{\n${indented}}\n`;
  }

  /** The name of a variable that is set. There is always a global of each type. */
  readable(type: Type): string {
    return this.random.pick(this.variables.filter((variable) => variable.type === type)).name;
  }

  writable(type: Type): string {
    return this.random.pick(this.variables.filter((variable) => variable.type === type && variable.writable)).name;
  }

  freshName(prefix: string): string {
    return `${prefix}${++this.names}`;
  }

  /** Brings a new local into scope until the end of the block. */
  declare(type: Type): string {
    const name = this.freshName(type.charAt(0));
    this.variables = [...this.variables, { name, type, writable: true }];
    return name;
  }

  /** A function or global variable of this program alone. */
  global(name: string): string {
    return `${name}${this.suffix}`;
  }

  private apply<T>(rules: readonly Rule<T>[], leavesOnly: boolean): T {
    const usable = rules.filter((rule) => (rule.leaf || !leavesOnly) && (rule.when?.(this) ?? true));
    return this.random.weighted(usable).make(this);
  }
}
