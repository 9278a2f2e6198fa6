import { Cursor, GiveUp, MAX_NESTING } from "./cursor.ts";
import { nameOf } from "./expression-parser.ts";
import { tokenize } from "./lexer.ts";
import { parameterList } from "./parameter-parser.ts";
import { describeToken } from "./slips.ts";
import type { Source, Span } from "./source.ts";
import { StatementParser, startsStatement } from "./statement-parser.ts";
import type { Definition, Node, Program, Statement, TopLevel } from "./tree.ts";
import { childrenOf } from "./walk.ts";

export { MAX_NESTING };

/** A level of nesting takes two nodes where it is a statement and its block, or an entry and its literal. */
const MAX_TREE_DEPTH = 2 * MAX_NESTING + 8;

/** Subscripts and operators deepen the tree on its left side, which the parser's own recursion does not see. */
function findTooDeep(node: Node, depth: number): Node | undefined {
  if (depth > MAX_TREE_DEPTH) return node;
  if (node.end - node.start + depth < MAX_NESTING) return undefined;
  for (const child of childrenOf(node)) {
    const found = findTooDeep(child, depth + 1);
    if (found !== undefined) return found;
  }
  return undefined;
}

class ProgramParser {
  readonly items: (Definition | TopLevel)[] = [];
  private readonly statements: StatementParser;

  constructor(
    private readonly source: Source,
    private readonly cursor: Cursor,
  ) {
    this.statements = new StatementParser(cursor);
  }

  /** program := (definition | block | statement+)* */
  program(): void {
    const { cursor } = this;
    for (cursor.skipNewlines(); !cursor.at("end"); cursor.skipNewlines()) {
      const item = cursor.at("define") ? this.definition() : this.topLevel();
      const tooDeep = item && findTooDeep(item, 0);
      if (tooDeep !== undefined) cursor.reportNesting(tooDeep);
      else if (item !== undefined) this.items.push(item);
    }
  }

  /** definition := "define" name [parameters] block */
  private definition(): Definition | undefined {
    const { cursor } = this;
    const keyword = cursor.advance();
    const named = cursor.at("name") && !cursor.token.text.startsWith("$");
    // NEdit knows the keyword only by the blank after it.
    if (cursor.peekPastNewlines(0).kind === "{" && /[ \t]/.test(this.source.text.charAt(keyword.end)))
      cursor.warn(keyword, "this function has no name", "nothing can call it; put a name after define");
    else if (!named) cursor.expected("the function's name");
    const name = named ? nameOf(cursor.advance()) : { text: "", start: keyword.end, end: keyword.end };
    const parameters = named && cursor.at("(") ? parameterList(cursor) : undefined;
    if (cursor.peekPastNewlines(0).kind !== "{") cursor.expected("'{'");
    while (!cursor.at("{") && !cursor.at("newline") && !cursor.at("end")) cursor.advance();
    const broken = cursor.lost;
    cursor.lost = false;
    cursor.skipNewlines();
    if (!cursor.at("{")) return undefined;
    if (!broken) this.requireBareHead({ start: keyword.start, end: (parameters ?? cursor.token).start });
    return {
      kind: "definition",
      name,
      parameters,
      body: this.statements.block(),
      start: keyword.start,
      end: cursor.end,
    };
  }

  /** NEdit reads the head of a definition by rules of its own. */
  private requireBareHead({ start, end }: Span): void {
    const offset = this.source.text.slice(start, end).search(/[#\\]/);
    if (offset < 0) return;
    const place = { start: start + offset, end: start + offset + 1 };
    this.cursor.report(place, "expected '{'", "no comment or backslash may stand between define and its '{'");
  }

  private topLevel(): TopLevel {
    const { cursor } = this;
    if (cursor.at("{")) return { ...this.statements.block(), kind: "topLevel" };
    const start = cursor.token.start;
    const statements: Statement[] = [];
    for (;;) {
      statements.push(this.statements.statement(true));
      const code: TopLevel = { kind: "topLevel", braced: false, statements, start, end: cursor.end };
      cursor.skipNewlines();
      if (this.atItemBoundary(0)) return code;
      const stray = this.skipStrayToken();
      if (stray) return { ...code, stray };
    }
  }

  private atItemBoundary(ahead: number): boolean {
    const { kind } = this.cursor.peekPastNewlines(ahead);
    return kind === "end" || kind === "define" || kind === "{";
  }

  /** After a top-level statement, NEdit drops one token that starts no statement, and begins new top-level code. */
  private skipStrayToken(): Span | undefined {
    const { cursor } = this;
    if ((startsStatement(cursor.token.kind) && cursor.token.text !== "$args") || cursor.at("...")) return undefined;
    if (!startsStatement(cursor.peekPastNewlines(1).kind) && !this.atItemBoundary(1)) return undefined;
    const stray = cursor.advance();
    cursor.warn(stray, `${describeToken(stray)} is ignored here`, "remove it; it also ends the variables set above it");
    return { start: stray.start, end: stray.end };
  }
}

function inSourceOrder<Item extends Span>(items: Item[]): Item[] {
  return items.sort((left, right) => left.start - right.start);
}

/** The end of the last definition up to which `source` is the same as an earlier version, and free of errors. */
function endOfUnchanged(source: Source, earlier: Program): number {
  const firstError = earlier.diagnostics[0]?.start ?? Number.POSITIVE_INFINITY;
  let unchanged = 0;
  for (const { kind, end } of earlier.items) {
    if (kind !== "definition") continue;
    if (end >= firstError || source.text.slice(unchanged, end) !== earlier.source.text.slice(unchanged, end)) break;
    unchanged = end;
  }
  return unchanged;
}

/**
 * Parses any text. It never throws: errors are in the result's `diagnostics`.
 * Given an `earlier` version of the file, it takes over the items above the first change.
 */
export function parse(source: Source, earlier?: Program): Program {
  const from = earlier === undefined ? 0 : endOfUnchanged(source, earlier);
  const joined = <Part extends Span>(old: readonly Part[] | undefined, fresh: readonly Part[]): readonly Part[] =>
    old === undefined ? fresh : old.filter(({ start }) => start < from).concat(fresh);
  const { tokens, comments } = tokenize(source.text, from);
  const cursor = new Cursor(tokens);
  const parser = new ProgramParser(source, cursor);
  try {
    parser.program();
  } catch (error) {
    // The stack can run out below the limit where every level holds operators of every precedence.
    if (error instanceof RangeError) cursor.reportNesting(cursor.token);
    else if (!(error instanceof GiveUp)) throw error;
  }
  return {
    kind: "program",
    source,
    items: joined(earlier?.items, parser.items),
    comments: joined(earlier?.comments, comments),
    diagnostics: inSourceOrder(cursor.diagnostics),
    warnings: joined(earlier?.warnings, cursor.warnings),
    extensions: joined(earlier?.extensions, inSourceOrder(cursor.extensions)),
    start: 0,
    end: source.text.length,
  };
}
