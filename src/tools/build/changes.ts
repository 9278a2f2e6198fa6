import type { Node, Program } from "../../syntax/tree.ts";
import { childrenOf, walk } from "../../syntax/walk.ts";
import { seesNames } from "./arguments.ts";
import { escapeName } from "./convention.ts";
import { firstFrom } from "./excerpts.ts";
import type { Keys } from "./keys.ts";
import { type Item, MAX_STRING_BYTES } from "./limits.ts";

export function nameOf(node: Node): string {
  if (node.kind === "variable") return node.name;
  return node.kind === "call" || node.kind === "definition" ? node.name.text : "";
}

/** Whether a function could tell that it was given named arguments. Top-level code gets none in the editor. */
export function receivesNames(item: Item, keys: Keys): boolean {
  let receives = false;
  if (item.kind === "definition")
    walk(item, (node, parent) => {
      receives ||= seesNames(node, parent, keys);
    });
  return receives;
}

/** The nodes of an item that must be written anew, with all that hold them. */
export function findChanges(item: Item, { extensions }: Program, keys: Keys, renames: boolean): Set<Node> {
  const changed = new Set<Node>();
  const visit = (node: Node, parent?: Node): boolean => {
    const next = extensions[firstFrom(extensions, node.start)];
    let isChanged =
      (next !== undefined && next.end <= node.end) ||
      (node.kind === "string" && node.value.length > MAX_STRING_BYTES) ||
      (item.kind === "definition" && seesNames(node, parent, keys)) ||
      (renames && escapeName(nameOf(node)) !== nameOf(node));
    for (const child of childrenOf(node)) isChanged = visit(child, node) || isChanged;
    if (isChanged) changed.add(node);
    return isChanged;
  };
  visit(item);
  return changed;
}
