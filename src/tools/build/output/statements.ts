// The last stage: plain code becomes text. Whatever is still the author's is copied, with its comments and spacing.
import type { Body } from "../../../analysis/names.ts";
import type { Span } from "../../../syntax/source.ts";
import type { Node, Program } from "../../../syntax/tree.ts";
import { childrenOf } from "../../../syntax/walk.ts";
import type { Bytes } from "../../../text/bytes.ts";
import { escapeName, partName } from "../convention.ts";
import { expand, gapsAround } from "../plain/rewrite.ts";
import type {
  Original,
  Part,
  Phrase,
  PlainBlock,
  PlainCall,
  PlainForIn,
  PlainIf,
  PlainLoop,
  PlainStatement,
} from "../plain/tree.ts";
import { Excerpts, glue, indentRest } from "./excerpts.ts";
import { printPhrase } from "./phrases.ts";

export interface PrintedItem {
  readonly text: Bytes;
  /** The functions that its rewritten code calls, the helpers among them. */
  readonly calls: ReadonlySet<string>;
  /** Definitions that must come before it, by name. */
  readonly parts: ReadonlyMap<string, Bytes>;
  /** What the text was printed from, and the name that each part has got. */
  readonly statements: readonly PlainStatement[];
  readonly partNames: ReadonlyMap<Part, string>;
}

function isOriginal(node: PlainStatement): node is Original {
  return node.kind === "original";
}

/** Throughout, `indent` is that of the line on which the code starts, and the caller has written it. */
class Printer {
  readonly calls = new Set<string>();
  readonly parts = new Map<string, Bytes>();
  readonly partNames = new Map<Part, string>();

  constructor(
    private readonly excerpts: Excerpts,
    private readonly step: Bytes,
  ) {}

  /** The text from `from`, where a head ends, to the end of its block. A block gains braces if it needs them. */
  block(from: number, { statements, source, isKept }: PlainBlock, indent: Bytes): Bytes {
    const { excerpts } = this;
    if (source === undefined) return this.newBlock(statements, indent);
    if (isKept) return excerpts.copy(from, source.end);
    const { braced } = source;
    const opened = braced ? source.start + 1 : from;
    const start = source.statements[0]?.start;
    const end = source.statements.at(-1)?.end ?? opened;
    const startsLine = start !== undefined && excerpts.spansLines(opened, start);
    const inner = startsLine ? excerpts.indentAt(start) : indent + this.step;
    const added = (nodes: readonly PlainStatement[]): Bytes => ["", ...this.lines(nodes, inner)].join(`\n${inner}`);

    const own = statements.filter(isOriginal);
    const ownAt = own[0] === undefined ? statements.length : statements.indexOf(own[0]);
    const [first, last] = [added(statements.slice(0, ownAt)), added(statements.slice(ownAt + own.length))];
    const series = this.series(own, inner);
    if (!braced && series.lineCount === 1 && first + last === "")
      return glue([excerpts.copy(from, source.start), series.text]);

    const brace = braced ? excerpts.copy(from, opened) : " {";
    const opening = first === "" ? brace : excerpts.withCommentBeside(brace, opened) + first;
    const lead = start === undefined ? "" : startsLine ? excerpts.copy(opened, start) : `\n${inner}`;
    const middle = last === "" && braced ? series.text : excerpts.withCommentBeside(series.text, end);
    const closing = braced && excerpts.spansLines(end, source.end) ? excerpts.copy(end, source.end) : `\n${indent}}`;
    return opening + lead + middle + last + closing;
  }

  /** Statements of the source, with the blank lines and comments between them. */
  series(statements: readonly Original[], indent: Bytes): { text: Bytes; lineCount: number } {
    const { excerpts } = this;
    let lineCount = 0;
    const texts = statements.map((node, at) => {
      const { start } = node.source;
      const end = statements[at - 1]?.source.end;
      const startsLine = end !== undefined && excerpts.spansLines(end, start);
      const own = startsLine ? excerpts.indentAt(start) : indent;
      const gap = end === undefined ? "" : startsLine ? excerpts.copy(end, start) : `\n${own}`;
      const lines = this.statement(node, own);
      const hasBecomeIf = node.source.kind !== "if" && node.statements?.[0]?.kind === "if";
      lineCount += hasBecomeIf ? 2 : lines.length;
      return gap + lines.join(`\n${own}`);
    });
    return { text: texts.join(""), lineCount };
  }

  private newBlock(statements: readonly PlainStatement[], indent: Bytes): Bytes {
    const lines = this.lines(statements, indent);
    return this.indented(lines, indent, lines.length !== 1);
  }

  private indented(lines: readonly Bytes[], indent: Bytes, isBraced: boolean): Bytes {
    const text = indentRest(["", ...lines].join(`\n${indent}`), this.step);
    return isBraced ? ` {${text}\n${indent}}` : text;
  }

  /** The statements and comments, each of which starts a line. */
  private lines(statements: readonly PlainStatement[], indent: Bytes): Bytes[] {
    const lines: Bytes[] = [];
    for (const node of statements)
      for (const line of this.statement(node, indent))
        lines.push(node.kind === "comment" && node.isBeside ? `${lines.pop()}  ${line}` : line);
    return lines;
  }

  private statement(node: PlainStatement, indent: Bytes): Bytes[] {
    const { excerpts } = this;
    switch (node.kind) {
      case "comment":
        return [excerpts.take(node.comment)];
      case "original": {
        if (node.statements === undefined) return [excerpts.copy(node.source.start, node.source.end)];
        const lines = this.lines(node.statements, indent);
        return [...excerpts.takeRest(node.source), ...lines];
      }
      case "fill":
        return this.lines(expand(node), indent);
      case "if":
        return [this.ifStatement(node, indent)];
      case "for":
        return [this.loop(node, indent)];
      case "forIn":
        return [this.forIn(node, indent)];
      default:
        return this.phrases([node], indent);
    }
  }

  /** From the keyword that starts `statement` to the `)` after the last of the `pieces` of its head. */
  private headOf({ start }: Span, pieces: readonly Node[]): { gaps: Span[]; end: number } {
    const end = this.excerpts.endOfNext(")", pieces.at(-1)?.end ?? start);
    return { gaps: gapsAround({ start, end }, pieces), end };
  }

  /** An `if` that building made. Where it has an `else`, an inner `if` needs braces so as not to claim that. */
  private newIf({ branches, otherwise }: PlainIf, indent: Bytes): Bytes {
    const heads = branches.map(({ condition }) => `if (${this.phrases([condition], indent).join("")})`);
    const bodies = [...branches.map(({ body }) => body), ...(otherwise ? [otherwise] : [])];
    const texts = bodies.map(({ statements }) => this.lines(statements, indent));
    const hasInner = bodies.some(({ statements }) => statements.some(({ kind }) => kind === "if" || kind === "forIn"));
    const isBraced = texts.some((lines) => lines.length !== 1) || (bodies.length > 1 && hasInner);
    const clauses = texts.map(
      (lines, at) =>
        [...(at > 0 ? ["else"] : []), ...heads.slice(at, at + 1)].join(" ") + this.indented(lines, indent, isBraced),
    );
    return clauses.join(isBraced ? " " : `\n${indent}`);
  }

  private ifStatement(node: PlainIf, indent: Bytes): Bytes {
    const { excerpts } = this;
    const { branches, otherwise } = node;
    let text = "";
    let end: number | undefined;
    for (const { condition, body, source } of branches) {
      if (source === undefined) return this.newIf(node, indent);
      const tests = this.phrases([condition], indent);
      const head = this.headOf(source, source.condition ? [source.condition] : []);
      text += excerpts.copy(end ?? source.start, source.start) + excerpts.splice(head.gaps, tests);
      text += this.block(head.end, body, indent);
      end = source.end;
    }
    if (otherwise === undefined || end === undefined) return text;
    const afterElse = excerpts.endOfNext("else", end);
    return text + excerpts.copy(end, afterElse) + this.block(afterElse, otherwise, indent);
  }

  private loop({ setup, condition, steps, body, source, keepsHead }: PlainLoop, indent: Bytes): Bytes {
    const { gaps, end } =
      source.kind === "doWhile"
        ? { gaps: [], end: source.start + "do".length }
        : this.headOf(source, childrenOf(source).slice(0, -1));
    const pieces = [setup, [condition], steps].map((phrases) => this.phrases(phrases, indent));
    let head = `for (${pieces.map((texts) => texts.join(", ")).join("; ")})`;
    if (keepsHead) head = this.excerpts.splice(gaps, pieces.flat());
    else if (setup.length + steps.length === 0) head = `while (${pieces.flat().join("")})`;
    return head + this.block(end, body, indent);
  }

  private forIn({ variable, array, body, source }: PlainForIn, indent: Bytes): Bytes {
    const pieces = this.phrases([variable, array], indent);
    const old = source && this.headOf(source, childrenOf(source).slice(0, -1));
    const head =
      old && source.kind === "forIn" ? this.excerpts.splice(old.gaps, pieces) : `for (${pieces.join(" in ")})`;
    return head + this.block(old?.end ?? 0, body, indent);
  }

  private phrases(nodes: readonly (Phrase | undefined)[], indent: Bytes): Bytes[] {
    const context = { excerpts: this.excerpts, continuation: indent + this.step, nameOf: this.nameOf };
    return nodes.flatMap((node) => (node === undefined ? [] : [printPhrase(node, context)]));
  }

  private readonly nameOf = ({ name, part }: PlainCall): string => {
    this.calls.add(name.text);
    if (part === undefined) return name.text;
    const body = this.step + this.lines(part, this.step).join(`\n${this.step}`);
    const hashed = partName(body);
    this.partNames.set(part, hashed);
    this.parts.set(hashed, `define ${hashed} {\n${body}\n}`);
    return hashed;
  };
}

/** The text that takes the place of `item`. `step` is the source's own step of indentation. */
export function printItem(item: Body, block: PlainBlock, program: Program, step: Bytes): PrintedItem {
  const excerpts = new Excerpts(program);
  const printer = new Printer(excerpts, step);
  const indent = excerpts.indentAt(item.start);
  let text: Bytes;
  if (item.kind === "definition") {
    const head = excerpts.copy(item.start, item.name.start) + escapeName(item.name.text);
    const end = item.parameters ? item.body.start : item.name.end;
    const definition = head + (item.parameters ? " " : "") + printer.block(end, block, indent);
    text = [...excerpts.takeRest({ start: item.name.end, end }), definition].join(`\n${indent}`);
  } else if (item.braced) text = printer.block(item.start, block, indent);
  else text = printer.series(block.statements.filter(isOriginal), indent).text;
  return {
    text,
    calls: printer.calls,
    parts: printer.parts,
    statements: block.statements,
    partNames: printer.partNames,
  };
}
