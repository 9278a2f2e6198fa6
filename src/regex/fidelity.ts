// Decides where a native RegExp gives NEdit's result. Each answer errs towards the backtracker, which is always right.
import { firstBytes } from "./analysis.ts";
import {
  childrenOf,
  contains,
  type GroupNode,
  isCounted,
  isExactLiteral,
  isSingleStep,
  type LookNode,
  type Node,
  nodesOf,
  widthOf,
} from "./tree.ts";

/** V8 ends the process if it runs out of stack while it compiles a pattern. */
const DEEPEST_NATIVE = 60;
/** For a text that goes on, the translation doubles at each level of look-ahead. */
const DEEPEST_LOOK = 3;
/** Bounds the recursion over a sequence of groups. */
const LONGEST_FOLLOWED = 50;

function depthOf(node: Node, counts: (node: Node) => boolean): number {
  const below = childrenOf(node).reduce((deepest, child) => Math.max(deepest, depthOf(child, counts)), 0);
  return below + (counts(node) ? 1 : 0);
}

function flatten(node: Node): Node[] {
  return node.kind === "sequence" || node.kind === "group" ? childrenOf(node).flatMap(flatten) : [node];
}

/** Whether a node can match in at most one way from any one position. */
function isUnambiguous(node: Node): boolean {
  return flatten(node).every((item, index, items) => {
    if (item.kind === "choice") {
      let seen = 0n;
      return item.items.every((option) => {
        const first = firstBytes(option);
        const distinct = widthOf(option).min > 0 && (seen & first) === 0n;
        seen |= first;
        return distinct && isUnambiguous(option);
      });
    }
    if (item.kind !== "repeat") return true;
    if (!isUnambiguous(item.body)) return false;
    if (item.min === item.max) return true;
    const next = items[index + 1];
    return next !== undefined && widthOf(next).min > 0 && (firstBytes(next) & firstBytes(item.body)) === 0n;
  });
}

/** Whether an anchor that reads the next byte can come last. */
function canEndInAnchor(node: Node): boolean {
  if (node.kind === "anchor") return node.anchor !== "lineStart" && node.anchor !== "characterEdge";
  if (node.kind !== "sequence") return node.kind !== "look" && childrenOf(node).some(canEndInAnchor);
  const solid = node.items.findLastIndex((item) => widthOf(item).min > 0);
  return node.items.slice(Math.max(solid, 0)).some(canEndInAnchor);
}

/** NEdit cuts the text off where a look-behind stands, and from each start takes only the first way to match. */
function isPlainLookBehind({ body }: LookNode): boolean {
  if (canEndInAnchor(body) || nodesOf(body).some((node) => node.kind === "look" && !node.behind)) return false;
  const { min, max } = widthOf(body);
  if (nodesOf(body).some((node) => node.kind === "anchor" && node.anchor === "notWordEdge")) return false;
  return (min === max && !contains(body, "character")) || isUnambiguous(body);
}

/** `certain` holds the groups that have surely matched, once, when the node is reached; the node adds its own. */
function agrees(node: Node, certain: Set<GroupNode>, inLoop: boolean): boolean {
  switch (node.kind) {
    case "reference":
      return !node.ignoreCase && certain.has(node.group);
    case "group":
      if (node.number > 0 && !inLoop) certain.add(node);
      return agrees(node.body, certain, inLoop);
    case "sequence":
      return node.items.every((item) => agrees(item, certain, inLoop));
    case "choice":
      return node.items.every((item) => agrees(item, new Set(certain), inLoop));
    case "look":
      return (!node.behind || isPlainLookBehind(node)) && agrees(node.body, new Set(certain), inLoop || node.behind);
    case "repeat": {
      // NEdit does not wind a group's counter back when it backtracks.
      const counted = isCounted(node) && !isSingleStep(node.body);
      if (counted && (!isUnambiguous(node.body) || (inLoop && node.lazy))) return false;
      return agrees(node.body, new Set(certain), inLoop || node.max > 1);
    }
    default:
      return true;
  }
}

/** What remains to be matched: the items of a sequence from `index` on, and then whatever follows that. */
interface Rest {
  readonly items: readonly Node[];
  readonly index: number;
  /** At a "fork", NEdit goes back to the same place after a failure; after a "counter", it may not. */
  readonly after: Rest | "match" | "fork" | "counter";
}

/** Whether `rest` fails only at the place where it starts or, once it has `moved` from there, never. */
function failsInPlace(rest: Rest["after"], moved: boolean): boolean {
  if (typeof rest === "string") return rest === "match" || (rest === "fork" && !moved);
  const { items, after } = rest;
  let hasMoved = moved;
  for (let index = rest.index; index < items.length; index++) {
    const item = items[index] as Node;
    if (item.kind === "group" || item.kind === "sequence")
      return (
        index < LONGEST_FOLLOWED &&
        failsInPlace({ items: childrenOf(item), index: 0, after: { items, index: index + 1, after } }, hasMoved)
      );
    if (item.kind === "repeat" && item.min === 0 && isSingleStep(item.body) && !item.lazy) continue;
    if (hasMoved || item.kind === "reference") return false;
    if (item.kind === "choice") return true;
    if (item.kind === "repeat") return isSingleStep(item.body) ? item.min === 1 && !item.lazy : item.min === 0;
    if (item.kind === "byte" && item.literal === "caseBlind") return false;
    hasMoved = isSingleStep(item);
    while (isExactLiteral(item) && isExactLiteral(items[index + 1])) index++;
  }
  return failsInPlace(after, hasMoved);
}

/** Whether each lazy repeat of one byte tests the right byte in NEdit, which looks where the rest failed. */
function isLazinessSound(node: Node, after: Rest["after"]): boolean {
  if (node.kind === "sequence")
    return node.items.every((item, index, items) => isLazinessSound(item, { items, index: index + 1, after }));
  if (node.kind === "look") return isLazinessSound(node.body, "match");
  if (node.kind !== "repeat") return childrenOf(node).every((child) => isLazinessSound(child, after));
  if (isSingleStep(node.body)) return !node.lazy || node.min === node.max || failsInPlace(after, false);
  return isLazinessSound(node.body, isCounted(node) ? "counter" : node.max === 1 ? after : "fork");
}

/** Whether a native RegExp finds the same start and end as NEdit. */
export function matchesNatively(tree: Node): boolean {
  if (depthOf(tree, () => true) > DEEPEST_NATIVE || !isLazinessSound(tree, "match")) return false;
  return depthOf(tree, ({ kind }) => kind === "look") <= DEEPEST_LOOK && agrees(tree, new Set(), false);
}

/** Whether it also captures the same. JavaScript forgets captures at each round of a loop and after a failed look. */
export function capturesNatively(node: Node, inLoop = false, forgettable = false): boolean {
  if (node.kind === "group" && node.number > 0 && forgettable) return false;
  const optional = node.kind === "choice" || (node.kind === "repeat" && node.min === 0);
  const loops = inLoop || (node.kind === "repeat" && node.max > 1);
  const forgets = forgettable || node.kind === "look" || (inLoop && optional);
  return childrenOf(node).every((child) => capturesNatively(child, loops, forgets));
}
