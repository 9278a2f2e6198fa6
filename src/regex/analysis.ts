import { ALL_BYTES, type ByteSet, CONTINUATION_BYTES } from "./byte-set.ts";
import { childrenOf, contains, type Node, nodesOf, type Width, widthOf } from "./tree.ts";

/** The most bytes in one UTF-8 character. */
const LONGEST_CHARACTER = 4;

/** The nodes that can consume the first byte of a match. */
function firstSteps(node: Node): Node[] {
  if (node.kind === "look" || node.kind === "anchor") return [];
  // A lazy repeat may test one byte and take another, so it counts as a step of its own that takes any byte.
  if (node.kind === "repeat" && node.lazy && node.min === 0) return [node, ...firstSteps(node.body)];
  if (node.kind !== "sequence") return "set" in node || "group" in node ? [node] : childrenOf(node).flatMap(firstSteps);
  const solid = node.items.findIndex((item) => widthOf(item).min > 0);
  return (solid < 0 ? node.items : node.items.slice(0, solid + 1)).flatMap(firstSteps);
}

/** At least the bytes that a match which is not empty can start with. */
export function firstBytes(node: Node): ByteSet {
  return firstSteps(node).reduce((set, step) => set | ("set" in step ? step.set : ALL_BYTES), 0n);
}

/** Whether a match could start inside a UTF-8 character although no class or literal asks for such a byte. */
export function couldSplitCharacter(node: Node): boolean {
  const first = node.kind === "sequence" ? node.items[0] : node;
  if (first?.kind === "anchor" && first.anchor !== "notWordEdge") return false;
  const steps = firstSteps(node);
  if (steps.some((step) => step.kind === "byte" && (step.set & CONTINUATION_BYTES) !== 0n)) return false;
  return widthOf(node).min === 0 || steps.some((step) => step.kind === "character");
}

/** At least the bytes that any part of a node can pass over. */
export function consumableBytes(node: Node): ByteSet {
  return nodesOf(node).reduce((set, part) => set | ("set" in part ? part.set : "group" in part ? ALL_BYTES : 0n), 0n);
}

/** The most bytes that a node can consume. */
export function mostBytes(node: Node): number {
  const wide = contains(node, "character") || contains(node, "reference");
  return widthOf(node).max * (wide ? LONGEST_CHARACTER : 1);
}

function withEdgesAsBytes(node: Node): Node {
  if (node.kind === "anchor" && node.anchor === "notWordEdge") return { kind: "byte", set: 0n };
  if ("items" in node) return { ...node, items: node.items.map(withEdgesAsBytes) };
  return "body" in node && node.kind !== "look" ? { ...node, body: withEdgesAsBytes(node.body) } : node;
}

/** How many bytes back NEdit starts the body of a look-behind. It counts each `\B` as a byte. */
export function lookBehindSpan(body: Node): Width {
  const measured = withEdgesAsBytes(body);
  return { min: widthOf(measured).min, max: mostBytes(measured) };
}

/** How many bytes an attempt to match can read, at most, before its start and from there on. */
export function reachOf(tree: Node): { behind: number; ahead: number } {
  // Anchors read beside their position.
  let behind = LONGEST_CHARACTER;
  let ahead = LONGEST_CHARACTER + mostBytes(tree);
  for (const node of nodesOf(tree)) {
    if (node.kind !== "look") continue;
    if (node.behind) behind += lookBehindSpan(node.body).max;
    else ahead += mostBytes(node.body);
  }
  return { behind, ahead };
}
