import type { Bytes } from "../../text/bytes.ts";
import { announceAllocation, flatten } from "../../text/memory.ts";
import { countNewlines, LEAF_LENGTH, leavesOf, type TextNode, treeOf, UNCOUNTED } from "./text-tree.ts";

/** What a leaf takes besides its text. */
const LEAF_BYTES = 96;

/**
 * A document's text, apart from the latest run of edits. Its methods mean what those of `TextBuffer` do.
 *
 * The text is one string until an edit or a question about lines cuts it into a tree of short leaves. It keeps
 * its place in the tree, so work near the last place needs no descent.
 */
export class SettledText {
  windowStart = 0;
  private size = 0;
  private root: TextNode | undefined = undefined;
  /** The nodes from the root down to the current leaf. */
  private path: TextNode[] = [];
  private leaf: Bytes = "";
  private leafStart = 0;
  /** A stretch of the text in one piece, kept until the next edit. Without a tree, it is the whole text. */
  private joined: Bytes = "";
  private joinedStart = 0;

  constructor(text: Bytes = "") {
    this.reset(text);
  }

  get length(): number {
    return this.size;
  }

  slice(from: number, to: number): Bytes {
    if (from >= to) return "";
    const text = this.window(from, to);
    return text.slice(from - this.windowStart, to - this.windowStart);
  }

  window(start: number, end: number): Bytes {
    if (start < this.joinedStart || end > this.joinedStart + this.joined.length) {
      if (start < this.leafStart || start >= this.leafStart + this.leaf.length) this.visit(start);
      if (end <= this.leafStart + this.leaf.length) {
        this.windowStart = this.leafStart;
        return this.leaf;
      }
      this.join(start, end);
    }
    this.windowStart = this.joinedStart;
    return this.joined;
  }

  replace(start: number, end: number, text: Bytes): void {
    const growth = text.length - (end - start);
    if (text.length > LEAF_LENGTH && 2 * text.length > this.size + growth) {
      this.reset(flatten(this.slice(0, start) + text + this.slice(end, this.size)));
      return;
    }
    if (text.length > LEAF_LENGTH) announceAllocation(2 * text.length);
    if (this.path.length === 0 || start < this.leafStart || end > this.leafStart + this.leaf.length) this.visit(start);
    const length = this.leaf.length + growth;
    if (end <= this.leafStart + this.leaf.length && length > 0 && length <= 2 * LEAF_LENGTH)
      this.replaceInLeaf(start - this.leafStart, end - this.leafStart, text);
    else this.plant(treeOf(this.tree().replaced(start, end, text)));
    this.size += growth;
    this.joined = "";
    this.joinedStart = 0;
  }

  lineStart(position: number): number {
    // Most lines start within two leaves, and then no lines need counting.
    let end = position;
    for (let leaves = 0; leaves < 2 && end > 0; leaves++) {
      const text = this.leafAt(end - 1);
      const newline = text.lastIndexOf("\n", end - 1 - this.leafStart);
      if (newline >= 0) return this.leafStart + newline + 1;
      end = this.leafStart;
    }
    return end === 0 ? 0 : (this.startOfLine(this.lineAt(end)) as number);
  }

  lineEnd(position: number): number {
    let start = position;
    for (let leaves = 0; leaves < 2 && start < this.size; leaves++) {
      const text = this.leafAt(start);
      const newline = text.indexOf("\n", start - this.leafStart);
      if (newline >= 0) return this.leafStart + newline;
      start = this.leafStart + text.length;
    }
    return start >= this.size ? this.size : (this.startOfLine(this.lineAt(start) + 1) ?? this.size + 1) - 1;
  }

  lineAt(position: number): number {
    return this.tree().newlinesBefore(position) + 1;
  }

  startOfLine(line: number): number | undefined {
    return line <= 1 ? 0 : this.tree().afterNewline(line - 1);
  }

  private reset(text: Bytes): void {
    this.plant(undefined);
    this.size = text.length;
    this.joined = text;
    this.joinedStart = 0;
  }

  private plant(root: TextNode | undefined): void {
    this.root = root;
    this.path = [];
    this.leaf = "";
    this.leafStart = 0;
  }

  private tree(): TextNode {
    if (this.root === undefined) {
      announceAllocation(((this.size / LEAF_LENGTH) * LEAF_BYTES) | 0);
      this.root = treeOf(leavesOf(this.joined));
    }
    return this.root;
  }

  private join(start: number, end: number): void {
    announceAllocation(end - start);
    const pieces: Bytes[] = [];
    this.tree().collect(start, end, pieces);
    this.joined = pieces.join("");
    this.joinedStart = start;
    // Dropping the leaves saves holding the text twice.
    if (this.joined.length === this.size) this.plant(undefined);
  }

  private leafAt(position: number): Bytes {
    if (position < this.leafStart || position >= this.leafStart + this.leaf.length) this.visit(position);
    return this.leaf;
  }

  /** Moves to the leaf that holds `position`, or to the last one. */
  private visit(position: number): void {
    let node = this.tree();
    let start = 0;
    let depth = 0;
    for (let children = node.children; children !== undefined; children = node.children) {
      this.path[depth++] = node;
      node = children[0] as TextNode;
      for (let index = 1; index < children.length && position >= start + node.length; index++) {
        start += node.length;
        node = children[index] as TextNode;
      }
    }
    this.path[depth] = node;
    this.leaf = node.text;
    this.leafStart = start;
  }

  private replaceInLeaf(start: number, end: number, text: Bytes): void {
    const { path, leaf } = this;
    const last = path[path.length - 1] as TextNode;
    const growth = text.length - (end - start);
    const newlines =
      last.newlines === UNCOUNTED ? 0 : countNewlines(text, 0, text.length) - countNewlines(leaf, start, end);
    for (let depth = 0; depth < path.length; depth++) {
      const node = path[depth] as TextNode;
      node.length += growth;
      if (node.newlines !== UNCOUNTED) node.newlines += newlines;
    }
    last.text = leaf.slice(0, start) + text + leaf.slice(end);
    this.leaf = last.text;
  }
}
