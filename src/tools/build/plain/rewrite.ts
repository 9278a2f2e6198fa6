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
    default:
      return node satisfies never;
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

/** Gives what stands in for an expression, or undefined to look at its operands instead. */
export type Replace = (value: Plain) => Plain | undefined;

/** A phrase in which nothing is replaced stays the very same node. */
export function replaceOperands<Kind extends Phrase>(phrase: Kind, replace: Replace): Kind {
  const old = operandsOf(phrase);
  const operands = old.map((operand) => replace(operand) ?? replaceOperands(operand, replace));
  return operands.every((operand, at) => operand === old[at]) ? phrase : (withOperands(phrase, operands) as Kind);
}

type MapStatements = (statements: readonly PlainStatement[]) => readonly PlainStatement[];

/** Maps the lists of statements directly within `node`, and with `replace` its own expressions. */
export function mapWithin(node: PlainStatement, map: MapStatements, replace?: Replace): PlainStatement {
  const body = (old: PlainBlock): PlainBlock => ({ ...old, statements: map(old.statements) });
  const phrase = <Kind extends Phrase>(old: Kind): Kind =>
    replace === undefined ? old : ((replace(old as Plain) as Kind | undefined) ?? replaceOperands(old, replace));
  switch (node.kind) {
    case "assignment":
    case "delete":
    case "return":
      return replace === undefined ? node : replaceOperands(node, replace);
    case "increment":
    case "call":
      return phrase(node);
    case "break":
    case "kept":
    case "comment":
      return node;
    case "rewritten":
      return { ...node, statements: map(node.statements) };
    case "fill": {
      const entries = node.entries.map((entry) => ({ ...entry, statements: map(entry.statements) }));
      return { ...node, array: phrase(node.array), entries };
    }
    case "if": {
      const branches = node.branches.map((branch) => ({
        ...branch,
        condition: branch.condition && phrase(branch.condition),
        body: body(branch.body),
      }));
      return { ...node, branches, otherwise: node.otherwise && body(node.otherwise) };
    }
    case "for": {
      const simple = <Kind extends PlainStatement>(old: Kind): Kind => mapWithin(old, map, replace) as Kind;
      const condition = node.condition && phrase(node.condition);
      return {
        ...node,
        setup: node.setup.map(simple),
        condition,
        steps: node.steps.map(simple),
        body: body(node.body),
      };
    }
    case "forIn":
      return { ...node, array: phrase(node.array), body: body(node.body) };
  }
}

export function replaceIn(statements: readonly PlainStatement[], replace: Replace): PlainStatement[] {
  return statements.map((statement) => mapWithin(statement, (inner) => replaceIn(inner, replace), replace));
}

export function expand({ array, entries }: Fill): PlainStatement[] {
  return [assign(array, EMPTY_ARRAY), ...entries.flatMap(({ statements }) => statements)];
}

function blockOf({ statements }: PlainBlock): Block {
  return { ...treeOf(statements), kind: "block" };
}

function addTree(node: PlainStatement, tree: Statement[]): unknown {
  switch (node.kind) {
    case "assignment":
    case "increment":
    case "call":
    case "delete":
    case "return":
    case "break":
      return tree.push(node);
    case "comment":
      return undefined;
    case "kept":
      return tree.push(node.source);
    case "rewritten":
    case "fill":
      for (const inner of node.kind === "fill" ? expand(node) : node.statements) addTree(inner, tree);
      return undefined;
    case "if": {
      const branches = node.branches.map(({ condition, body }) => ({ condition, body: blockOf(body), ...NOWHERE }));
      return tree.push({ kind: "if", branches, otherwise: node.otherwise && blockOf(node.otherwise), ...NOWHERE });
    }
    case "for":
    case "forIn":
      return tree.push({ ...node, body: blockOf(node.body), ...NOWHERE });
    default:
      return node satisfies never;
  }
}

/** The tree that NEdit will read once the statements are printed. */
export function treeOf(statements: readonly PlainStatement[]): TopLevel {
  const tree: Statement[] = [];
  for (const statement of statements) addTree(statement, tree);
  return { kind: "topLevel", braced: false, statements: tree, ...NOWHERE };
}

/** The parts that statements call, themselves or through other parts. */
export function partsOf(statements: readonly PlainStatement[]): Part[] {
  const parts: Part[] = [];
  walk(treeOf(statements), (node) => {
    const part = node.kind === "call" ? (node as PlainCall).part : undefined;
    if (part !== undefined) parts.push(part, ...partsOf(part.statements));
  });
  return parts;
}
