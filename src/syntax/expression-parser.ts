import { numericValue } from "../text/numeric.ts";
import type { Cursor } from "./cursor.ts";
import type { Token, TokenKind } from "./lexer.ts";
import type {
  ArrayLiteral,
  BinaryLink,
  BinaryOperator,
  Call,
  Choice,
  Expression,
  Field,
  Gap,
  Index,
  KeyedEntry,
  Name,
  Spread,
  StringLiteral,
  Variable,
} from "./tree.ts";

/** Higher binds tighter. `^` binds tighter still, even than the unary operators. */
export const PRECEDENCE: Readonly<Partial<Record<TokenKind, number>>> = {
  "||": 1,
  "&&": 2,
  "|": 3,
  "&": 4,
  "<": 5,
  "<=": 5,
  ">": 5,
  ">=": 5,
  "==": 5,
  "!=": 5,
  in: 5,
  "+": 6,
  "-": 6,
  "*": 7,
  "/": 7,
  "%": 7,
} satisfies Record<Exclude<BinaryOperator, "^">, number>;

/** Arguments travel on the JavaScript stack. NEdit's own holds 1,024 values. */
export const MAX_ARGUMENTS = 4096;

const OPERAND_STARTS = new Set<TokenKind>([
  "name",
  "number",
  "string",
  "unclosedString",
  "(",
  "{",
  "!",
  "-",
  "++",
  "--",
]);

export function nameOf({ text, start, end }: Token): Name {
  return { text, start, end };
}

export function variableOf({ text, start, end }: Token): Variable {
  return { kind: "variable", name: text, start, end };
}

export class ExpressionParser {
  constructor(private readonly cursor: Cursor) {}

  atOperand(): boolean {
    return !this.cursor.lost && OPERAND_STARTS.has(this.cursor.token.kind);
  }

  /** expression := (operation "?" expression ":")* operation+ */
  expression(): Expression {
    return this.conditionalFrom(this.concatenation());
  }

  /** Takes `first` for a condition if a `?` follows. */
  conditionalFrom(first: Expression): Expression {
    const { cursor } = this;
    if (cursor.lost || !cursor.at("?")) return first;
    const choices: Choice[] = [];
    let last = first;
    while (!cursor.lost && cursor.at("?")) {
      choices.push(this.choice(last));
      if (!cursor.accept(":")) cursor.expected("':' and the value for when the condition fails");
      cursor.skipNewlines();
      last = this.concatenation();
    }
    const conditional: Expression = {
      kind: "conditional",
      choices,
      otherwise: last,
      start: first.start,
      end: cursor.end,
    };
    cursor.noteExtension("conditional", conditional);
    return conditional;
  }

  private choice(condition: Expression): Choice {
    const { cursor } = this;
    if (condition.kind === "concatenation")
      cursor.report(
        condition,
        "expected a condition before '?', but found a concatenation",
        'put the conditional in parentheses: "text " (n == 1 ? "a" : "b")',
      );
    this.open();
    cursor.skipNewlines();
    const value = this.expression();
    cursor.leave();
    return { condition, value, start: condition.start, end: cursor.end };
  }

  private concatenation(): Expression {
    const first = this.operation(1);
    if (!this.atOperand()) return first;
    const parts = [first];
    while (this.atOperand()) parts.push(this.operation(1));
    return { kind: "concatenation", parts, start: first.start, end: this.cursor.end };
  }

  /** operation := unary (operator unary)*, taking only operators of at least the precedence `lowest` */
  operation(lowest: number): Expression {
    const { cursor } = this;
    let left = this.unary();
    for (let level = this.precedence(); level >= lowest; level = this.precedence()) {
      const links: BinaryLink[] = [];
      while (this.precedence() === level) {
        const { kind, start } = cursor.advance();
        const operand = this.operation(level + 1);
        links.push({ operator: kind as BinaryOperator, operand, start, end: cursor.end });
      }
      left = { kind: "binary", first: left, links, start: left.start, end: cursor.end };
    }
    return left;
  }

  private precedence(): number {
    return this.cursor.lost ? 0 : (PRECEDENCE[this.cursor.token.kind] ?? 0);
  }

  /** unary := ("-" | "!") unary | primary subscript* ["^" unary] */
  private unary(): Expression {
    const { cursor } = this;
    const { kind, start } = cursor.token;
    if ((kind === "-" || kind === "!") && cursor.accept(kind)) {
      const operand = this.nestedUnary();
      return { kind: "unary", operator: kind, operand, start, end: cursor.end };
    }
    const base = this.subscripts(this.primary());
    const operatorStart = cursor.token.start;
    if (!cursor.accept("^")) return base;
    const link: BinaryLink = { operator: "^", operand: this.nestedUnary(), start: operatorStart, end: cursor.end };
    return { kind: "binary", first: base, links: [link], start, end: cursor.end };
  }

  private nestedUnary(): Expression {
    this.cursor.enter();
    const operand = this.unary();
    this.cursor.leave();
    return operand;
  }

  /** subscript := "[" [keys] "]" | "." field */
  subscripts<Base extends Expression>(base: Base): Base | Index | Field {
    const { cursor } = this;
    let array: Base | Index | Field = base;
    while (!cursor.lost) {
      if (cursor.at("[")) {
        const keys = this.keys();
        array = { kind: "index", array, keys, start: base.start, end: cursor.end };
        this.noteNamedLookup(array);
      } else if (cursor.at(".")) {
        const start = cursor.token.start;
        const name = this.field();
        cursor.noteExtension("field", { start, end: cursor.end });
        array = { kind: "field", array, name, start: base.start, end: cursor.end };
      } else break;
    }
    return array;
  }

  /** In NEdit, `$args[…]` takes one key, and that without concatenation. */
  private noteNamedLookup(index: Index): void {
    const { array, keys } = index;
    if (array.kind === "variable" && array.name === "$args" && (keys.length > 1 || keys[0]?.kind === "concatenation"))
      this.cursor.noteExtension("namedArgument", index);
  }

  /** "[" [expression ("," expression)*] "]" */
  private keys(): Expression[] {
    const { cursor } = this;
    const opener = this.open();
    const keys: Expression[] = [];
    cursor.skipLineBreaks();
    // NEdit ignores one comma before the first key.
    if (cursor.accept(",") || !cursor.at("]"))
      do {
        cursor.skipLineBreaks();
        keys.push(this.expression());
      } while (cursor.accept(","));
    if (cursor.peekPastNewlines(0).kind === "]") cursor.skipLineBreaks();
    this.close(opener, "]");
    return keys;
  }

  /** "." field; a missing field gets an empty name. */
  field(): Name {
    const { cursor } = this;
    const next = cursor.peek(1);
    if (next.kind === "number") cursor.expected("an operator or the end of the expression");
    cursor.advance();
    if (next.kind === "name" && !next.text.startsWith("$")) return nameOf(cursor.advance());
    cursor.expected("a field name");
    return { text: "", start: cursor.end, end: cursor.end };
  }

  /** primary := number | string | literal | call | "(" expression ")" | name ["++" | "--"] | ("++" | "--") name */
  private primary(): Expression {
    const { cursor } = this;
    const { kind, text, start, end } = cursor.token;
    if (!this.atOperand()) {
      cursor.expected("an expression");
      return { kind: "invalid", start: cursor.end, end: cursor.end };
    }
    if (kind === "(") return this.parenthesized();
    if (kind === "{") return this.literal();
    if (kind === "name" && text !== "$args" && cursor.peek(1).kind === "(") return this.call();
    const token = cursor.advance();
    if (kind === "number") return { kind, value: numericValue(text) ?? 0, start, end };
    if (kind === "string") return { kind, value: text, start, end };
    if (kind === "unclosedString") return this.unclosedString(token);
    if (kind === "++" || kind === "--") return this.prefixIncrement(kind, start);
    const operator = cursor.token.kind;
    if ((operator !== "++" && operator !== "--") || text === "$args") return variableOf(token);
    cursor.advance();
    return { kind: "increment", target: variableOf(token), operator, prefix: false, start, end: cursor.end };
  }

  private prefixIncrement(operator: "++" | "--", start: number): Expression {
    const { cursor } = this;
    if (cursor.at("name") && cursor.token.text !== "$args")
      return {
        kind: "increment",
        target: variableOf(cursor.advance()),
        operator,
        prefix: true,
        start,
        end: cursor.end,
      };
    cursor.expected(`a variable after '${operator}'`);
    return { kind: "invalid", start, end: cursor.end };
  }

  /** NEdit takes the newline for the closing quote, so the statement runs on into the next line. */
  private unclosedString(token: Token): StringLiteral {
    const { cursor } = this;
    cursor.warn(
      token,
      "the string has no closing quote",
      'add the missing "; a string continues only after a backslash',
    );
    cursor.accept("newline");
    return { kind: "string", value: token.text, start: token.start, end: token.end };
  }

  private open(): number {
    this.cursor.enter();
    this.cursor.advance();
    return this.cursor.index - 1;
  }

  private close(opener: number, kind: TokenKind, alternatives?: string): void {
    this.cursor.close(opener, kind, alternatives);
    this.cursor.leave();
  }

  private parenthesized(): Expression {
    const { cursor } = this;
    const start = cursor.token.start;
    const opener = this.open();
    cursor.skipLineBreaks();
    const inner = this.expression();
    cursor.skipLineBreaks();
    this.close(opener, ")");
    return { kind: "parenthesized", inner, start, end: cursor.end };
  }

  /** call := name "(" [argument ("," argument)*] ")"; argument := entry | "..." expression */
  call(): Call {
    const { cursor } = this;
    const name = nameOf(cursor.advance());
    const opener = this.open();
    const args: (Expression | KeyedEntry | Spread)[] = [];
    cursor.skipLineBreaks();
    // NEdit ignores one comma before the first argument.
    if (cursor.accept(",") || !cursor.at(")"))
      do {
        cursor.skipLineBreaks();
        const argument = cursor.at("...") ? this.spread() : this.entry();
        if (argument.kind === "keyed") cursor.noteExtension("namedArgument", argument);
        if (args.push(argument) === MAX_ARGUMENTS + 1)
          cursor.report(argument, `too many arguments: the limit is ${MAX_ARGUMENTS}`, "pass them in an array");
        cursor.skipLineBreaks();
      } while (cursor.accept(","));
    this.close(opener, ")", "',' or ')'");
    return { kind: "call", name, arguments: args, start: name.start, end: cursor.end };
  }

  private spread(): Spread {
    const { cursor } = this;
    const { start } = cursor.advance();
    if (!this.atOperand()) cursor.expected("an array after '...'", "...$args passes on the names of this call");
    const spread: Spread = { kind: "spread", array: this.expression(), start, end: cursor.end };
    cursor.noteExtension("spread", spread);
    return spread;
  }

  /** literal := "{" [entry] ("," [entry])* "}" */
  private literal(): ArrayLiteral {
    const { cursor } = this;
    const start = cursor.token.start;
    const opener = this.open();
    const entries: (Expression | KeyedEntry | Gap)[] = [];
    do {
      cursor.skipNewlines();
      if (cursor.at(",")) entries.push({ kind: "gap", start: cursor.token.start, end: cursor.token.start });
      else if (!cursor.at("}")) entries.push(this.entry());
      cursor.skipNewlines();
    } while (cursor.accept(","));
    while (entries[entries.length - 1]?.kind === "gap") entries.pop();
    this.close(opener, "}", "',' or '}'");
    const literal: ArrayLiteral = { kind: "array", entries, start, end: cursor.end };
    cursor.noteExtension("arrayLiteral", literal);
    return literal;
  }

  /** entry := expression | "[" keys "]" "=" expression | "." field "=" expression */
  private entry(): Expression | KeyedEntry {
    const { cursor } = this;
    const { kind, start } = cursor.token;
    if (kind !== "[" && kind !== ".") return this.expression();
    const keys = kind === "." ? [this.fieldAsKey()] : this.keys();
    if (keys.length === 0) cursor.report({ start, end: cursor.end }, "expected a key between the brackets");
    if (cursor.peekPastNewlines(0).kind === "=") cursor.skipNewlines();
    if (!cursor.accept("="))
      cursor.expected("'='", kind === "[" ? "an array literal stands in braces: { 1, 2 }" : undefined);
    cursor.skipNewlines();
    const value = this.expression();
    return { kind: "keyed", keys, dotted: kind === ".", value, start, end: cursor.end };
  }

  private fieldAsKey(): StringLiteral {
    const { text, start, end } = this.field();
    return { kind: "string", value: text, start, end };
  }
}
