import type { ByteSet } from "./byte-set.ts";

export type Anchor = "lineStart" | "lineEnd" | "wordStart" | "wordEnd" | "notWordEdge" | "characterEdge";

/** One byte of a set: a literal, a class or a shortcut. */
export interface ByteNode {
  readonly kind: "byte";
  readonly set: ByteSet;
  /** Set on a literal. Neighbouring literals form one run, which fails as a whole unless it is case-blind. */
  readonly literal?: "exact" | "caseBlind";
}

/** `.` on UTF-8: one byte of the set, and the rest of the character that it belongs to. */
export interface CharacterNode {
  readonly kind: "character";
  readonly set: ByteSet;
}

export interface GroupNode {
  readonly kind: "group";
  /** From 1; 0 if it captures nothing. */
  readonly number: number;
  readonly body: Node;
}

export interface RepeatNode {
  readonly kind: "repeat";
  /** Never matches the empty string. */
  readonly body: Node;
  readonly min: number;
  readonly max: number;
  readonly lazy: boolean;
}

export interface LookNode {
  readonly kind: "look";
  readonly behind: boolean;
  readonly negated: boolean;
  readonly body: Node;
}

export interface ReferenceNode {
  readonly kind: "reference";
  readonly group: GroupNode;
  readonly ignoreCase: boolean;
  /** Whether a quantifier lets the group be left out. NEdit then takes the reference for one that could be empty. */
  readonly optional: boolean;
}

/** A pattern, with its case and newline modes already worked into the sets. */
export type Node =
  | ByteNode
  | CharacterNode
  | GroupNode
  | RepeatNode
  | LookNode
  | ReferenceNode
  | { readonly kind: "anchor"; readonly anchor: Anchor }
  | { readonly kind: "sequence" | "choice"; readonly items: readonly Node[] };

export function childrenOf(node: Node): readonly Node[] {
  return "items" in node ? node.items : "body" in node ? [node.body] : [];
}

export function contains(node: Node, kind: Node["kind"]): boolean {
  return node.kind === kind || childrenOf(node).some((child) => contains(child, kind));
}

/** The node and all below it, parents first. */
export function nodesOf(node: Node, found: Node[] = []): Node[] {
  found.push(node);
  for (const child of childrenOf(node)) nodesOf(child, found);
  return found;
}

export function isSingleStep(node: Node): node is ByteNode | CharacterNode {
  return node.kind === "byte" || node.kind === "character";
}

export function isExactLiteral(node: Node | undefined): boolean {
  return node?.kind === "byte" && node.literal === "exact";
}

/** Whether a repeat needs a counter, as `*`, `+` and `?` do not. */
export function isCounted({ min, max }: RepeatNode): boolean {
  return min > 1 || (max > 1 && max < Infinity);
}

/** The fewest and the most steps that a node can take, each over one byte or character. */
export interface Width {
  readonly min: number;
  readonly max: number;
}

/** Keeps measuring linear where groups nest or refer to each other. */
const groupWidths = new WeakMap<GroupNode, Width>();

export function widthOf(node: Node): Width {
  switch (node.kind) {
    case "byte":
    case "character":
      return { min: 1, max: 1 };
    case "anchor":
    case "look":
      return { min: 0, max: 0 };
    case "reference":
      return node.optional ? { ...widthOf(node.group), min: 0 } : widthOf(node.group);
    case "group": {
      const width = groupWidths.get(node) ?? widthOf(node.body);
      groupWidths.set(node, width);
      return width;
    }
    case "repeat": {
      const { min, max } = widthOf(node.body);
      return { min: node.min === 0 ? 0 : min * node.min, max: max * node.max };
    }
    case "sequence":
      return node.items.map(widthOf).reduce((a, b) => ({ min: a.min + b.min, max: a.max + b.max }), { min: 0, max: 0 });
    case "choice":
      return node.items.map(widthOf).reduce((a, b) => ({ min: Math.min(a.min, b.min), max: Math.max(a.max, b.max) }));
  }
}

/** Roughly the memory that a node takes, with all that is compiled from it. */
export const BYTES_PER_NODE = 400;
