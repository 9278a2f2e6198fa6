import type { EditorName } from "../../editor/editor-names.ts";
import { menuPath } from "../../editor/settings/menu-names.ts";
import { type Bytes, toBytes } from "../../text/bytes.ts";
import { readShortcut, type Shortcut, spellShortcut } from "./shortcut.ts";

export const MENU_KINDS = ["macro", "background"] as const;
export type MenuKind = (typeof MENU_KINDS)[number];

/** What a menu item is besides its macro. */
export interface ItemHead {
  /** With `>` between submenus, and `@` before each language mode. */
  readonly name: Bytes;
  readonly shortcut: Shortcut | undefined;
  readonly needsSelection: boolean;
  readonly menu: MenuKind;
}

export interface BuiltItem extends ItemHead {
  /** Plain code without `define`, which ends its last line. */
  readonly code: Bytes;
}

/** Why the editors could not store this name, if they could not. */
export function itemNameProblem(name: Bytes): string | undefined {
  if (name.includes(":")) return "the name of a menu item cannot hold a colon";
  if (/[\x00-\x1f\x7f]/.test(name)) return "the name of a menu item cannot hold a line break, tab or control character";
  if (name.startsWith(" ")) return "the name of a menu item cannot start with a blank";
  if (menuPath(name).split(">").includes("")) return "a menu item and each of its submenus need a name";
  return undefined;
}

/** Reads `NAME` or `NAME:KEY` as an item of the Macro menu. A string says what is wrong with it. */
export function readItemHead(text: string): ItemHead | string {
  const colon = text.indexOf(":");
  const name = toBytes(colon < 0 ? text : text.slice(0, colon));
  const shortcut = colon < 0 ? undefined : readShortcut(text.slice(colon + 1));
  if (typeof shortcut === "string") return shortcut;
  return itemNameProblem(name) ?? { name, shortcut, needsSelection: false, menu: "macro" };
}

/** In NEdit-ng an `&` marks the mnemonic, and `&&` is the character. */
export function storedName(name: Bytes, editor: EditorName): Bytes {
  return editor === "nedit-ng" ? name.replaceAll("&", "&&") : name;
}

export function storedKey({ shortcut }: ItemHead, editor: EditorName): Bytes {
  return shortcut === undefined ? "" : toBytes(spellShortcut(shortcut, editor));
}
