/** A node of a treap. It holds the distance from the position before it, so that moving all later ones is one change. */
interface Node {
  gap: number;
  /** The number of nodes and the sum of the gaps in this subtree. */
  size: number;
  span: number;
  left: Tree;
  right: Tree;
  readonly priority: number;
}

type Tree = Node | undefined;

const PRIORITIES = 2 ** 30;

function refresh(node: Node): Node {
  const { left, right } = node;
  node.size = 1 + (left?.size ?? 0) + (right?.size ?? 0);
  node.span = node.gap + (left?.span ?? 0) + (right?.span ?? 0);
  return node;
}

function join(left: Tree, right: Tree): Tree {
  if (left === undefined || right === undefined) return left ?? right;
  if (left.priority > right.priority) {
    left.right = join(left.right, right);
    return refresh(left);
  }
  right.left = join(left, right.left);
  return refresh(right);
}

/** The first `count` nodes, and the rest. */
function split(node: Tree, count: number): [Tree, Tree] {
  if (node === undefined) return [undefined, undefined];
  const before = node.left?.size ?? 0;
  if (count <= before) {
    const parts = split(node.left, count);
    node.left = parts[1];
    parts[1] = refresh(node);
    return parts;
  }
  const parts = split(node.right, count - before - 1);
  node.right = parts[0];
  parts[0] = refresh(node);
  return parts;
}

/** Moves the positions from `index` on. */
function shift(root: Tree, index: number, distance: number): void {
  if (root === undefined || index >= root.size) return;
  let skip = index;
  for (let node: Tree = root; node !== undefined; ) {
    node.span += distance;
    const before: number = node.left?.size ?? 0;
    if (skip === before) {
      node.gap += distance;
      return;
    }
    if (skip < before) node = node.left;
    else {
      skip -= before + 1;
      node = node.right;
    }
  }
}

/** Positions in rising order. Finding, adding, removing, and moving all later ones each take logarithmic time. */
export class PositionList {
  private root: Tree = undefined;

  get length(): number {
    return this.root?.size ?? 0;
  }

  at(index: number): number | undefined {
    let skip = index;
    let position = 0;
    for (let node = this.root; node !== undefined; ) {
      const before = node.left?.size ?? 0;
      if (skip < before) node = node.left;
      else {
        position += (node.left?.span ?? 0) + node.gap;
        if (skip === before) return position;
        skip -= before + 1;
        node = node.right;
      }
    }
    return undefined;
  }

  /** How many positions are less than `limit`. */
  countBelow(limit: number): number {
    let count = 0;
    let base = 0;
    for (let node = this.root; node !== undefined; ) {
      const position = base + (node.left?.span ?? 0) + node.gap;
      if (position >= limit) node = node.left;
      else {
        base = position;
        count += (node.left?.size ?? 0) + 1;
        node = node.right;
      }
    }
    return count;
  }

  /** Puts `positions` in place of those from index `from` up to `to`, and moves the later ones by `distance`. */
  splice(from: number, to: number, positions: readonly number[], distance = 0): void {
    if (from === to && positions.length === 0) {
      shift(this.root, from, distance);
      return;
    }
    const [front, tail] = split(this.root, to);
    const oldEnd = front?.span ?? 0;
    let [head] = split(front, from);
    for (const position of positions) {
      const gap = position - (head?.span ?? 0);
      const priority = Math.floor(Math.random() * PRIORITIES);
      head = join(head, { gap, size: 1, span: gap, left: undefined, right: undefined, priority });
    }
    shift(tail, 0, oldEnd + distance - (head?.span ?? 0));
    this.root = join(head, tail);
  }
}
