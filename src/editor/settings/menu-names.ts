import { type Bytes, fromBytes } from "../../text/bytes.ts";
import type { MenuItem } from "./settings.ts";

/** An item's name without its language modes: `Comments>Add` of `Comments>Add@C@C++`. */
export function menuPath(name: Bytes): Bytes {
  return name.split("@", 1)[0] ?? name;
}

/** The language modes that an item is limited to. `*` stands for those that have no item of this name. */
export function modesOf(name: Bytes): Bytes[] {
  return name.split("@").slice(1);
}

/** An accent may be typed as one character and stored as two. */
export function sameName(one: Bytes, other: Bytes): boolean {
  return one === other || fromBytes(one).normalize() === fromBytes(other).normalize();
}

/** An item's name as the menu shows it, but with its language modes. */
export function labelOf({ name, label }: MenuItem): Bytes {
  return label ?? name;
}

/** Whether `name` is an item's, in full or without what the menu does not show. */
export function answersTo(item: MenuItem, name: Bytes): boolean {
  return [item.name, labelOf(item)].some((own) => sameName(own, name) || sameName(menuPath(own), name));
}

/**
 * The item with exactly this name, or else the one that the menu shows under it in a language mode.
 * Of two that fit equally, the later counts.
 */
export function findMenuItem<Item extends MenuItem>(
  items: readonly Item[],
  name: Bytes,
  mode: Bytes,
): Item | undefined {
  const namesakes = items.filter((item) => answersTo(item, name));
  return (
    namesakes.findLast((item) => sameName(item.name, name)) ??
    namesakes.findLast((item) => sameName(labelOf(item), name)) ??
    namesakes.findLast((item) => modesOf(item.name).includes(mode)) ??
    namesakes.findLast((item) => modesOf(item.name).includes("*"))
  );
}
