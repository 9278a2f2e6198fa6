import type { Bytes } from "../../text/bytes.ts";

/** An edit copies its leaf, so leaves are small. One may grow to twice this before it is cut. */
export const LEAF_LENGTH = 1024;
const BRANCHING = 16;
export const UNCOUNTED = -1;

/** The number of newlines in `text` from `start` up to `end`. */
export function countNewlines(text: Bytes, start: number, end: number): number {
  let count = 0;
  if (start < end)
    for (let at = text.indexOf("\n", start); at >= 0 && at < end; at = text.indexOf("\n", at + 1)) count++;
  return count;
}

/** A node of a B-tree of text: a leaf with its text, or a branch whose leaves all lie equally deep. */
export class TextNode {
  length: number;
  /** Counted only once somebody asks about lines. Below a counted node, all are counted. */
  newlines = UNCOUNTED;

  constructor(
    public text: Bytes,
    readonly children: readonly TextNode[] | undefined,
  ) {
    this.length = children === undefined ? text.length : children.reduce((sum, child) => sum + child.length, 0);
  }

  countNewlines(): number {
    if (this.newlines === UNCOUNTED)
      this.newlines =
        this.children?.reduce((sum, child) => sum + child.countNewlines(), 0) ??
        countNewlines(this.text, 0, this.length);
    return this.newlines;
  }

  newlinesBefore(position: number): number {
    if (this.children === undefined) return countNewlines(this.text, 0, position);
    let count = 0;
    let rest = position;
    for (const child of this.children) {
      if (rest < child.length) return count + child.newlinesBefore(rest);
      count += child.countNewlines();
      rest -= child.length;
    }
    return count;
  }

  /** The position after newline number `count`, from 1; undefined if there are fewer. */
  afterNewline(count: number): number | undefined {
    let position = 0;
    let rest = count;
    if (this.children === undefined) {
      do position = this.text.indexOf("\n", position) + 1;
      while (position > 0 && --rest > 0);
      return position > 0 ? position : undefined;
    }
    for (const child of this.children) {
      if (rest <= child.countNewlines()) return position + (child.afterNewline(rest) as number);
      rest -= child.newlines;
      position += child.length;
    }
    return undefined;
  }

  /** Adds the text from `start` up to `end`, which may reach outside this node, to `pieces`. */
  collect(start: number, end: number, pieces: Bytes[]): void {
    if (this.children === undefined) {
      pieces.push(this.text.substring(start, end));
      return;
    }
    let offset = 0;
    for (const child of this.children) {
      if (offset >= end) return;
      if (offset + child.length > start) child.collect(start - offset, end - offset, pieces);
      offset += child.length;
    }
  }

  /** The nodes of the same height, perhaps none, that take this one's place after an edit. */
  replaced(start: number, end: number, text: Bytes): TextNode[] {
    if (this.children === undefined) return leavesOf(this.text.substring(0, start) + text + this.text.substring(end));
    const children: TextNode[] = [];
    let offset = 0;
    let inserted = false;
    for (const child of this.children) {
      const next = offset + child.length;
      if (next < start || (inserted && offset >= end)) children.push(child);
      else if (!inserted || next > end) {
        for (const node of child.replaced(start - offset, end - offset, inserted ? "" : text)) children.push(node);
        inserted = true;
      }
      offset = next;
    }
    return branchesOf(children);
  }
}

/** Cuts `length` units into even shares of about `size`; up to twice `size` stay together. */
function divide(length: number, size: number, make: (start: number, end: number) => TextNode): TextNode[] {
  const share = length <= 2 * size ? length : Math.ceil(length / Math.ceil(length / size));
  const nodes: TextNode[] = [];
  for (let start = 0; start < length; start += share) nodes.push(make(start, start + share));
  return nodes;
}

export function leavesOf(text: Bytes): TextNode[] {
  return divide(text.length, LEAF_LENGTH, (start, end) => new TextNode(text.slice(start, end), undefined));
}

function branchesOf(nodes: readonly TextNode[]): TextNode[] {
  return divide(nodes.length, BRANCHING, (start, end) => new TextNode("", nodes.slice(start, end)));
}

/** The lowest tree that holds `nodes`, which are of one height. */
export function treeOf(nodes: readonly TextNode[]): TextNode {
  if (nodes.length > 1) return treeOf(branchesOf(nodes));
  const root = nodes[0] ?? new TextNode("", undefined);
  return root.children?.length === 1 ? treeOf(root.children) : root;
}
