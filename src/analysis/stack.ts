// How the editors use their stack of values. The figures are measured: tests recurse to the brim with each construct.

import type { Node } from "../syntax/tree.ts";
import { childrenOf } from "../syntax/walk.ts";
import { isArgs } from "./arguments.ts";
import { standsAlone } from "./control.ts";
import type { Body } from "./names.ts";
import { isLogical } from "./operators.ts";

export const STACK_SLOTS = 1024;
/** What a call takes, apart from its arguments and locals. */
export const FRAME_SLOTS = 4;

export interface SlotUse {
  /** The values that lie on the stack while a node runs. */
  readonly below: number;
  /** With those, the most that the node itself has there. */
  readonly peak: number;
}

/** How many values of a node wait on the stack while its child at `index` runs. */
function waiting(node: Node, index: number): number {
  if (node.kind === "call") return index;
  if (node.kind === "index") return isArgs(node.array) ? 0 : index;
  if (node.kind === "binary" || node.kind === "concatenation") return Math.min(index, 1);
  if (node.kind !== "assignment" || index === 0) return 0;
  return node.target.kind === "index" ? 1 + node.target.keys.length : Number(node.operator !== "=");
}

function ownSlots(node: Node, parent: Node | undefined): number {
  if (node.kind === "call") return standsAlone(node, parent) ? 0 : 1;
  if (node.kind === "binary") return isLogical(node.links[0]?.operator) ? 2 : 1;
  if (node.kind === "increment")
    return node.target.kind === "index" ? 2 + node.target.keys.length : standsAlone(node, parent) ? 1 : 2;
  if (node.kind === "assignment" && node.operator !== "=")
    return waiting(node, 1) + (node.target.kind === "index" ? 2 : 1);
  return node.kind === "variable" || node.kind === "number" || node.kind === "string" || node.kind === "index" ? 1 : 0;
}

export function slotUses(body: Body): Map<Node, SlotUse> {
  const uses = new Map<Node, SlotUse>();
  function visit(node: Node, parent: Node | undefined, below: number): void {
    uses.set(node, { below, peak: below + ownSlots(node, parent) });
    for (const [index, child] of childrenOf(node).entries()) visit(child, node, below + waiting(node, index));
  }
  visit(body, undefined, 0);
  return uses;
}

/** A frame without its arguments. Each `for … in` has a local of its own. */
export function frameSlots(uses: ReadonlyMap<Node, SlotUse>, locals: number): number {
  return FRAME_SLOTS + locals + [...uses.keys()].filter(({ kind }) => kind === "forIn").length;
}
