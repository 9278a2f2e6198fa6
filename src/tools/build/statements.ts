import type { Span } from "../../syntax/source.ts";
import type {
  Block,
  Expression,
  For,
  ForIn,
  If,
  Node,
  SimpleStatement,
  Statement,
  TopLevel,
  While,
} from "../../syntax/tree.ts";
import { childrenOf } from "../../syntax/walk.ts";
import type { Bytes } from "../../text/bytes.ts";
import type { Assigned } from "./assigned.ts";
import { escapeName } from "./convention.ts";
import { isConstant } from "./effects.ts";
import { type Excerpts, indentRest, parenthesized } from "./excerpts.ts";
import { type Additions, layOutBody, layOutSeries, type WriteStatement } from "./layout.ts";
import { plain } from "./operands.ts";
import type { Lowered, Scope } from "./scope.ts";
import { lowerSimpleStatement } from "./simple-statements.ts";

function continuesLoop(node: Node): boolean {
  if (node.kind === "block" || node.kind === "if") return childrenOf(node).some(continuesLoop);
  return node.kind === "continue";
}

/** An `if` with some of its `else if`s, and the statements that its first condition needs. */
interface Chain {
  lines: readonly Bytes[];
  text: Bytes;
}

function statementLines({ lines, text }: Chain | Lowered): Bytes[] {
  return [...lines, text];
}

/** A constant literal is made once, before the whole statement. */
function staysInHead({ lines, hoisted }: Lowered): boolean {
  return lines.length === 0 || isConstant(hoisted);
}

/** Rewrites the statements of one function or top-level block, and copies all that needs no change. */
export class StatementWriter {
  private readonly excerpts: Excerpts;

  constructor(
    private readonly scope: Scope,
    private readonly assigned: ReadonlyMap<Node, Assigned>,
  ) {
    this.excerpts = scope.unit.excerpts;
  }

  series(statements: readonly Statement[]): Bytes {
    return layOutSeries(statements, this.excerpts.indentAt(statements[0]?.start ?? 0), this.write, this.excerpts);
  }

  /** The text from `from`, where a head ends, to the end of its body. */
  body(
    from: number,
    block: Block | TopLevel,
    indent: Bytes,
    { first, last }: Additions = { first: [], last: [] },
  ): Bytes {
    const isKept = !this.scope.unit.changed.has(block) && first.length + last.length === 0;
    if (isKept) return this.excerpts.copy(from, block.end);
    return layOutBody({ from, block, indent, first, last }, this.write, this.excerpts);
  }

  private readonly write: WriteStatement = (node, indent) =>
    this.scope.releasing(() => {
      if (!this.scope.unit.changed.has(node)) return [this.excerpts.copy(node.start, node.end)];
      const lines = this.changedStatement(node, indent);
      return [...this.excerpts.takeCommentLines(node.start, node.end), ...lines];
    });

  private changedStatement(node: Statement, indent: Bytes): Bytes[] {
    switch (node.kind) {
      case "if":
        return this.ifStatement(node, indent);
      case "while":
      case "for":
        return this.loop(node, indent);
      case "forIn":
        return this.forIn(node, indent);
      case "break":
      case "continue":
      case "invalid":
        return [this.excerpts.copy(node.start, node.end)];
      default:
        return statementLines(lowerSimpleStatement(node, this.at(node, indent)));
    }
  }

  private at(node: Node, indent: Bytes, givesValue = false): Scope {
    this.scope.unit.references.enter(node, givesValue);
    this.scope.assigned = this.assigned.get(node) ?? new Set();
    this.scope.indent = indent;
    return this.scope;
  }

  private condition(node: Expression | undefined, indent: Bytes): Lowered {
    return node === undefined ? plain("") : this.at(node, indent, true).lower(node);
  }

  private simpleStatements(nodes: readonly SimpleStatement[], indent: Bytes): Lowered[] {
    return nodes.map((node) => lowerSimpleStatement(node, this.at(node, indent)));
  }

  /** From the keyword at `start` to the `)` after the last of the `parts` of the head. */
  private headSpan(start: number, parts: readonly Span[]): Span {
    return { start, end: this.excerpts.endOfNext(")", parts.at(-1)?.end ?? start) };
  }

  /** An `else if` whose condition needs statements becomes an `else` that holds them and the rest of the chain. */
  private ifStatement(node: If, indent: Bytes): Bytes[] {
    const { excerpts } = this;
    const constants: Bytes[] = [];
    const outer: Chain[] = [];
    let chain: Chain = { lines: [], text: "" };
    let end = node.start;
    for (const { start, condition, body } of node.branches) {
      const test = this.condition(condition, indent);
      if (start === node.start) chain.lines = test.lines;
      else if (staysInHead(test)) {
        constants.push(...test.lines);
        chain.text += excerpts.copy(end, start);
      } else {
        outer.push({ ...chain, text: chain.text + excerpts.copy(end, excerpts.endOfNext("else", end)) });
        chain = { lines: test.lines, text: "" };
      }
      const parts = condition ? [condition] : [];
      const head = this.headSpan(start, parts);
      chain.text += excerpts.splice(head, parts, [test.text]) + this.body(head.end, body, indent);
      end = body.end;
    }
    if (node.otherwise) {
      const afterElse = excerpts.endOfNext("else", end);
      chain.text += excerpts.copy(end, afterElse) + this.body(afterElse, node.otherwise, indent);
    }
    const nest = (inner: Bytes[], { lines, text }: Chain): Bytes[] => [
      ...lines,
      `${text} ${indentRest(["{", ...inner].join(`\n${indent}`), excerpts.step)}\n${indent}}`,
    ];
    return [...constants, ...outer.reduceRight(nest, statementLines(chain))];
  }

  private forIn(node: ForIn, indent: Bytes): Bytes[] {
    const { lines, text } = this.condition(node.array, indent);
    const parts = [node.variable, node.array];
    const head = this.headSpan(node.start, parts);
    const headText = this.excerpts.splice(head, parts, [escapeName(node.variable.name), text]);
    return [...lines, headText + this.body(head.end, node.body, indent)];
  }

  /** What cannot stay in the head moves: the setup before the loop, the condition and the steps into its body. */
  private loop(node: While | For, indent: Bytes): Bytes[] {
    const { scope, excerpts } = this;
    const { setup: setupNodes, steps: stepNodes } = node.kind === "for" ? node : { setup: [], steps: [] };
    const parts = [...setupNodes, ...(node.condition ? [node.condition] : []), ...stepNodes];
    const head = this.headSpan(node.start, parts);
    let setup = this.simpleStatements(setupNodes, indent);
    let test = node.condition ? [this.condition(node.condition, indent)] : [];
    let steps = this.simpleStatements(stepNodes, indent);
    const keepsHead = [...setup, ...test, ...steps].every(staysInHead);
    const [before, first, last]: [Bytes[], Bytes[], Bytes[]] = [[], [], []];

    if (!setup.every(staysInHead)) before.push(...setup.splice(0).flatMap(statementLines));
    if (!steps.every(staysInHead)) last.push(...steps.splice(0).flatMap(statementLines));
    if (last.length > 0 && continuesLoop(node.body)) {
      // A `continue` would skip steps at the end of the body, so they run at its start, from the second round on.
      const started = scope.temporary();
      first.push(`if (${started}) {`, ...scope.indented(last.splice(0)), "}");
      [setup, steps] = [[...setup, plain(`${started} = 0`)], [plain(`${started} = 1`)]];
    }
    if (test[0] && (first.length > 0 || !staysInHead(test[0]))) {
      first.push(...test[0].lines, `if (!${parenthesized(test[0].text)})`, ...scope.indented(["break"]));
      test = [];
    }

    const kept = [...setup, ...test, ...steps];
    const texts = (items: readonly Lowered[]): Bytes[] => items.map(({ text }) => text);
    const headText = keepsHead
      ? excerpts.splice(head, parts, texts(kept))
      : kept.length === test.length
        ? `while (${test[0]?.text ?? 1})`
        : `for (${[setup, test, steps].map((items) => texts(items).join(", ")).join("; ")})`;
    const body = this.body(head.end, node.body, indent, { first, last });
    return [...before, ...kept.flatMap(({ lines }) => lines), headText + body];
  }
}
