import type { Cursor } from "./cursor.ts";
import { ExpressionParser, variableOf } from "./expression-parser.ts";
import type { TokenKind } from "./lexer.ts";
import type {
  AssignmentOperator,
  Block,
  Branch,
  DoWhile,
  Expression,
  For,
  ForIn,
  ForOf,
  If,
  Include,
  Invalid,
  SimpleStatement,
  Statement,
  Target,
} from "./tree.ts";
import { ASSIGNMENT_OPERATORS } from "./tree.ts";

const STATEMENT_STARTS = new Set<TokenKind>([
  "name",
  "if",
  "while",
  "for",
  "break",
  "continue",
  "return",
  "delete",
  "++",
  "--",
]);
const INCLUDED = new Set<TokenKind>(["string", "unclosedString", "name"]);
const ASSIGNMENTS = new Set<TokenKind>(ASSIGNMENT_OPERATORS);

export function startsStatement(kind: TokenKind): boolean {
  return STATEMENT_STARTS.has(kind);
}

export class StatementParser {
  private readonly expressions: ExpressionParser;
  private loopDepth = 0;
  private blockDepth = 0;

  constructor(private readonly cursor: Cursor) {
    this.expressions = new ExpressionParser(cursor);
  }

  /** block := "{" statement* "}" */
  block(): Block {
    const { cursor } = this;
    const opener = cursor.advance();
    const statements: Statement[] = [];
    this.blockDepth++;
    for (cursor.skipNewlines(); !cursor.at("}") && !cursor.at("end") && !cursor.at("define"); cursor.skipNewlines())
      statements.push(this.statement());
    this.blockDepth--;
    if (!cursor.accept("}")) {
      const hint = cursor.at("define") ? "it must close before the next define; definitions do not nest" : undefined;
      cursor.report(opener, "this '{' has no matching '}'", hint);
    }
    return { kind: "block", braced: true, statements, start: opener.start, end: cursor.end };
  }

  /** Reads one statement with its end. It always makes progress, and never leaves the cursor lost. */
  statement(atTopLevel = false): Statement {
    const { cursor } = this;
    const first = cursor.index;
    const warnings = cursor.warnings.length;
    const errors = cursor.diagnostics.length;
    const statement = this.anyStatement();
    if (statement.kind === "include" && !atTopLevel)
      cursor.report(
        statement,
        "include stands only at the top level",
        "move it out of every function, block, if and loop",
      );
    if (cursor.lost) this.skipRestOfLine(first);
    this.blameUnclosedString(warnings, errors);
    return statement;
  }

  /** An error right after an unclosed string is only its consequence. */
  private blameUnclosedString(warningsBefore: number, errorsBefore: number): void {
    const { warnings, diagnostics } = this.cursor;
    const cause = warnings[warningsBefore];
    const effect = diagnostics[errorsBefore];
    if (cause === undefined || effect === undefined || effect.start < cause.start) return;
    warnings.splice(warningsBefore, 1);
    diagnostics[errorsBefore] = { ...cause, severity: "error", message: `syntax error: ${cause.message}` };
  }

  private anyStatement(): Statement {
    const { cursor } = this;
    const { kind, start } = cursor.token;
    if (kind === "if") return this.ifStatement();
    if (kind === "for") return this.forStatement();
    if (kind === "while") {
      cursor.advance();
      const condition = this.condition();
      const body = this.loopBody();
      return { kind, condition, body, start, end: cursor.end };
    }
    const statement = this.lineStatement();
    this.endOfStatement();
    return statement;
  }

  private lineStatement(): Statement {
    const { cursor } = this;
    const { kind, start, end } = cursor.token;
    if (kind === "break" || kind === "continue") {
      if (this.loopDepth === 0) cursor.report(cursor.token, `${kind} outside loop`);
      cursor.advance();
      return { kind, start, end };
    }
    if (cursor.atWord("do") && cursor.peekPastNewlines(1).kind === "{") return this.doWhile();
    if (cursor.atWord("include") && INCLUDED.has(cursor.peek(1).kind)) return this.include();
    if (!cursor.accept("return")) return this.simpleStatement();
    const value = this.expressions.atOperand() ? this.expressions.expression() : undefined;
    return { kind: "return", value, start, end: cursor.end };
  }

  /** do := "do" block "while" condition */
  private doWhile(): DoWhile {
    const { cursor } = this;
    const keyword = cursor.advance();
    cursor.noteExtension("doWhile", keyword);
    const body = this.loopBody();
    if (cursor.peekPastNewlines(0).kind === "while") cursor.skipNewlines();
    if (!cursor.accept("while")) cursor.expected("'while' and the condition of the do loop");
    const condition = this.condition();
    return { kind: "doWhile", body, condition, start: keyword.start, end: cursor.end };
  }

  /** include := "include" (string | "std") */
  private include(): Include | Invalid {
    const { cursor } = this;
    const first = cursor.advance().start;
    const { text, start, end } = cursor.token;
    const isStd = cursor.atWord("std");
    if (!isStd && !cursor.at("string")) {
      if (cursor.at("name")) cursor.expected("a path in quotes, or std");
      else cursor.fail(cursor.token, "the path has no closing quote");
      return this.invalidFrom(first);
    }
    cursor.advance();
    if (this.expressions.atOperand())
      cursor.expected("the end of the line", "the path is one constant string; load_macro_file takes a computed one");
    const include: Include = { kind: "include", path: isStd ? undefined : { text, start, end }, start: first, end };
    cursor.noteExtension("include", include);
    return include;
  }

  private endOfStatement(): void {
    const { cursor } = this;
    if (cursor.lost || cursor.at("newline") || cursor.at("end")) return;
    if (cursor.at("}") && this.blockDepth > 0) cursor.noteExtension("closingBrace", cursor.token);
    else cursor.expected("the end of the line");
  }

  /** A block that opens on the broken line is still parsed, so that its `}` is not mistaken and its errors show. */
  private skipRestOfLine(first: number): void {
    const { cursor } = this;
    let braces = 0;
    while (!cursor.at("end") && !cursor.at("newline")) {
      if (cursor.at("}") && braces === 0 && this.blockDepth > 0 && cursor.index > first) break;
      if (cursor.at("{") && cursor.peek(1).kind === "newline") {
        cursor.lost = false;
        this.body();
      } else {
        const { kind } = cursor.advance();
        braces += kind === "{" ? 1 : kind === "}" ? -1 : 0;
      }
    }
    cursor.lost = false;
  }

  /** simple := call | target assign expression | target step | step target | "delete" target */
  private simpleStatement(): SimpleStatement | Invalid {
    const { cursor } = this;
    const { kind, text, start } = cursor.token;
    if (kind === "name" && text !== "$args" && cursor.peek(1).kind === "(") return this.expressions.call();
    const leading = (kind === "++" || kind === "--" || kind === "delete") && cursor.accept(kind);
    const target = this.target(leading ? "a variable" : "a statement");
    const operator = leading ? kind : cursor.token.kind;
    if (target === undefined || cursor.lost) return this.invalidFrom(start);
    if (operator === "++" || operator === "--") {
      if (!leading) cursor.advance();
      return { kind: "increment", target, operator, prefix: leading, start, end: cursor.end };
    }
    if (leading && target.kind !== "variable") return { kind: "delete", target, start, end: cursor.end };
    if (leading) cursor.expected("'[' or a field", "delete a[k] removes one element, and delete a[] all");
    else if (!ASSIGNMENTS.has(operator))
      cursor.expected(
        "an assignment or a call",
        text === "do" ? "a do loop needs braces: do { … } while (condition)" : undefined,
      );
    if (cursor.lost) return this.invalidFrom(start);
    cursor.advance();
    const value = this.expressions.expression();
    return { kind: "assignment", target, operator: operator as AssignmentOperator, value, start, end: cursor.end };
  }

  private invalidFrom(start: number): Invalid {
    return { kind: "invalid", start, end: Math.max(start, this.cursor.end) };
  }

  /** target := name subscript* */
  private target(expectation: string): Target | undefined {
    const { cursor } = this;
    if (cursor.at("{")) cursor.expected(expectation, "a block needs an if, a loop or a define, and a literal a use");
    else if (!cursor.at("name")) cursor.expected(expectation);
    else if (cursor.token.text === "$args")
      cursor.fail(cursor.token, "$args cannot be changed", "copy it to a variable");
    return cursor.lost ? undefined : this.expressions.subscripts(variableOf(cursor.advance()));
  }

  /** if := "if" condition body ("else" "if" condition body)* ["else" body] */
  private ifStatement(): If {
    const { cursor } = this;
    const start = cursor.token.start;
    const branches: Branch[] = [];
    for (;;) {
      const keyword = cursor.advance();
      const condition = this.condition();
      branches.push({ condition, body: this.body(), start: keyword.start, end: cursor.end });
      if (cursor.lost || cursor.peekPastNewlines(0).kind !== "else")
        return { kind: "if", branches, otherwise: undefined, start, end: cursor.end };
      cursor.skipNewlines();
      cursor.advance();
      cursor.skipNewlines();
      if (!cursor.at("if")) return { kind: "if", branches, otherwise: this.body(), start, end: cursor.end };
    }
  }

  /** condition := "(" [operation] ")" */
  private condition(): Expression | undefined {
    const { cursor } = this;
    const opener = cursor.index;
    if (!cursor.expect("(")) return undefined;
    cursor.skipLineBreaks();
    const condition = cursor.at(")") ? undefined : this.operation();
    cursor.skipLineBreaks();
    cursor.close(opener, ")");
    return condition;
  }

  /** An expression where NEdit allows no bare concatenation. */
  private operation(): Expression {
    const operation = this.expressions.operation(1);
    if (this.expressions.atOperand() && !this.cursor.at("{"))
      this.cursor.expected("an operator", "a concatenation needs its own parentheses here");
    return this.expressions.conditionalFrom(operation);
  }

  /** for := "for" "(" (name "in" operation | [name ","] name "of" operation | [simples] ";" [operation] ";" [simples]) ")" body */
  private forStatement(): For | ForIn | ForOf | Invalid {
    const { cursor } = this;
    const start = cursor.advance().start;
    const opener = cursor.index;
    if (!cursor.expect("(")) return this.invalidFrom(start);
    const keyed = this.atVariable(0) && cursor.peek(1).kind === "," && this.atVariable(2);
    if (keyed || (this.atVariable(0) && cursor.atWord("of", 1))) return this.forOf(start, opener, keyed);
    if (this.atVariable(0) && cursor.peek(1).kind === "in") {
      const variable = variableOf(cursor.advance());
      cursor.advance();
      const array = this.operation();
      cursor.close(opener, ")");
      return { kind: "forIn", variable, array, body: this.loopBody(), start, end: cursor.end };
    }
    const setup = this.simpleStatements(";");
    const condition = cursor.expect(";") && !cursor.at(";") ? this.operation() : undefined;
    const steps = cursor.expect(";") ? this.simpleStatements(")") : [];
    cursor.close(opener, ")");
    return { kind: "for", setup, condition, steps, body: this.loopBody(), start, end: cursor.end };
  }

  private atVariable(ahead: number): boolean {
    const { kind, text } = this.cursor.peek(ahead);
    return kind === "name" && text !== "$args";
  }

  private forOf(start: number, opener: number, keyed: boolean): ForOf {
    const { cursor } = this;
    const key = keyed ? variableOf(cursor.advance()) : undefined;
    if (keyed) cursor.advance();
    const value = variableOf(cursor.advance());
    if (cursor.atWord("of")) cursor.noteExtension("forOf", cursor.advance());
    else cursor.expected("'of'", "a loop over keys and values is `for (key, value of array)`");
    const array = this.operation();
    cursor.close(opener, ")");
    return { kind: "forOf", key, value, array, body: this.loopBody(), start, end: cursor.end };
  }

  /** simples := [simple] ("," simple)* */
  private simpleStatements(terminator: TokenKind): SimpleStatement[] {
    const { cursor } = this;
    const statements: (SimpleStatement | Invalid)[] = [];
    if (!cursor.at(terminator) && !cursor.at(",")) statements.push(this.simpleStatement());
    while (cursor.accept(",")) statements.push(this.simpleStatement());
    return statements.filter((statement) => statement.kind !== "invalid");
  }

  private loopBody(): Block {
    this.loopDepth++;
    const body = this.body();
    this.loopDepth--;
    return body;
  }

  /** body := block | statement */
  private body(): Block {
    const { cursor } = this;
    // After a broken head, a brace or a new line is still a good place to go on.
    if (cursor.at("{") || cursor.at("newline")) cursor.lost = false;
    cursor.skipNewlines();
    if (cursor.at("}") || cursor.at("end") || cursor.at("define")) cursor.expected("a statement");
    if (cursor.lost) {
      if (cursor.at("}") && this.blockDepth > 0) cursor.lost = false;
      return { kind: "block", braced: false, statements: [], start: cursor.end, end: cursor.end };
    }
    cursor.enter();
    const body = cursor.at("{") ? this.block() : this.unbracedBody();
    cursor.leave();
    return body;
  }

  private unbracedBody(): Block {
    const statement = this.statement();
    return { kind: "block", braced: false, statements: [statement], start: statement.start, end: statement.end };
  }
}
