// Ways through plain code: copies with other operands or statements, and the syntax tree that it amounts to.
import type { Span } from "../../../syntax/source.ts";
import type { Block, Node, Statement, TopLevel } from "../../../syntax/tree.ts";
import { childrenOf, walk } from "../../../syntax/walk.ts";
import { assign, EMPTY_ARRAY } from "./make.ts";
import {
  type Fill,
  NOWHERE,
  type Part,
  type Phrase,
  type Plain,
  type PlainBlock,
  type PlainCall,
  type PlainLoop,
  type PlainStatement,
} from "./tree.ts";

/** The stretches of `span` before, between and after its `pieces`. */
export function gapsAround(span: Span, pieces: readonly Span[]): Span[] {
  return [...pieces, undefined].map((piece, at) => ({
    start: pieces[at - 1]?.end ?? span.start,
    end: piece?.start ?? span.end,
  }));
}

export function isFromSource({ start }: Span): boolean {
  return start !== NOWHERE.start;
}

export function operandsOf(phrase: Phrase): readonly Plain[] {
  return childrenOf(phrase) as readonly Plain[];
}

/** A node of the syntax tree whose kind NEdit knows, though its operands may need lowering. */
type Outline = Extract<Node, { kind: Phrase["kind"] }>;

function operandFields(node: Outline, operands: readonly Plain[]): object {
  const [first, ...rest] = operands;
  switch (node.kind) {
    case "number":
    case "string":
    case "variable":
    case "break":
      return {};
    case "call":
      return { arguments: operands };
    case "index":
      return { array: first, keys: rest };
    case "increment":
    case "delete":
      return { target: first };
    case "assignment":
      return { target: first, value: rest[0] };
    case "return":
      return { value: first };
    case "unary":
      return { operand: first };
    case "binary":
      return { first, links: rest.map((operand, at) => ({ ...node.links[at], operand })) };
    case "concatenation":
      return { parts: operands };
    case "parenthesized":
      return { inner: first };
  }
}

/** `node` with other operands, in the order of `childrenOf`. It keeps the author's spacing around them. */
export function withOperands<Kind extends Outline["kind"]>(
  node: Outline & { kind: Kind },
  operands: readonly Plain[],
): Extract<Phrase, { kind: Kind }> {
  const outline: Outline = node;
  const span = { start: outline.kind === "call" ? outline.name.end : node.start, end: node.end };
  const layout = isFromSource(node) ? { gaps: gapsAround(span, childrenOf(node)) } : {};
  return { ...outline, ...operandFields(node, operands), ...layout, ...NOWHERE } as Extract<Phrase, { kind: Kind }>;
}

/** Gives what stands in for a phrase, or undefined to look at its operands instead. */
export type Replace = (node: Phrase) => Phrase | undefined;

/** A phrase in which nothing is replaced stays the very same node. */
export function replaced<Kind extends Phrase>(node: Kind, replace: Replace): Kind {
  const replacement = replace(node);
  if (replacement !== undefined) return replacement as Kind;
  const old = operandsOf(node);
  const operands = old.map((operand) => replaced(operand, replace));
  return operands.every((operand, at) => operand === old[at]) ? node : (withOperands(node, operands) as Kind);
}

type MapStatements = (statements: readonly PlainStatement[]) => readonly PlainStatement[];

/** Maps the lists of statements directly within `node`, and with `replace` its own phrases. */
export function mapWithin(node: PlainStatement, map: MapStatements, replace: Replace = (same) => same): PlainStatement {
  const block = (old: PlainBlock): PlainBlock => ({ ...old, statements: map(old.statements) });
  const phrase = <Kind extends Phrase>(old: Kind): Kind => replaced(old, replace);
  const tested = <Kind extends Pick<PlainLoop, "condition" | "body">>(old: Kind): Kind => ({
    ...old,
    condition: old.condition && phrase(old.condition),
    body: block(old.body),
  });
  switch (node.kind) {
    case "comment":
      return node;
    case "original":
      return { ...node, statements: node.statements && map(node.statements) };
    case "fill": {
      const entries = node.entries.map((entry) => ({ ...entry, statements: map(entry.statements) }));
      return { ...node, array: phrase(node.array), entries };
    }
    case "if":
      return { ...node, branches: node.branches.map(tested), otherwise: node.otherwise && block(node.otherwise) };
    case "for":
      return { ...tested(node), setup: node.setup.map(phrase), steps: node.steps.map(phrase) };
    case "forIn":
      return { ...node, array: phrase(node.array), body: block(node.body) };
    default:
      return phrase(node);
  }
}

export function replaceIn(statements: readonly PlainStatement[], replace: Replace): PlainStatement[] {
  return statements.map((statement) => mapWithin(statement, (inner) => replaceIn(inner, replace), replace));
}

export function expand({ array, entries }: Fill): PlainStatement[] {
  return [assign(array, EMPTY_ARRAY), ...entries.flatMap(({ statements }) => statements)];
}

/** The tree that NEdit will read once the statements are printed. `origins` learns what each statement stands for. */
export function treeOf(statements: readonly PlainStatement[], origins?: Map<Node, Span>): TopLevel {
  const tree: Statement[] = [];
  const blockOf = (block: PlainBlock): Block => ({ ...treeOf(block.statements, origins), kind: "block" });
  const add = (node: PlainStatement): void => {
    if (node.kind === "fill") expand(node).forEach(add);
    else if (node.kind === "original" && node.statements !== undefined) {
      const from = tree.length;
      node.statements.forEach(add);
      for (const made of origins ? tree.slice(from) : []) origins?.set(made, node.source);
    } else if (node.kind === "original") tree.push(node.source);
    else if (node.kind === "for" || node.kind === "forIn") tree.push({ ...node, body: blockOf(node.body), ...NOWHERE });
    else if (node.kind === "if") {
      const branches = node.branches.map(({ condition, body }) => ({ condition, body: blockOf(body), ...NOWHERE }));
      tree.push({ kind: "if", branches, otherwise: node.otherwise && blockOf(node.otherwise), ...NOWHERE });
    } else if (node.kind !== "comment") tree.push(node);
  };
  statements.forEach(add);
  return { kind: "topLevel", braced: false, statements: tree, ...NOWHERE };
}

/** The parts that statements call, themselves or through other parts. */
export function partsOf(statements: readonly PlainStatement[]): Part[] {
  const parts: Part[] = [];
  walk(treeOf(statements), (node) => {
    const part = node.kind === "call" ? (node as PlainCall).part : undefined;
    if (part !== undefined) parts.push(part, ...partsOf(part));
  });
  return parts;
}
