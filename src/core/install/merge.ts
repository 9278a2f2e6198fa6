// Brings a project's items in a saved menu up to date.

import { sameName } from "../../editor/settings/menu-names.ts";
import type { Edit } from "../../syntax/source.ts";
import { fromBytes } from "../../text/bytes.ts";
import { type BuiltItem, storedKey } from "../../tools/menus/menu-item.ts";
import { readShortcut } from "../../tools/menus/shortcut.ts";
import { markOfItem } from "./marks.ts";
import type { SavedItem, SavedMenu } from "./saved-menu.ts";

/** Whether nmac installed an item, for this project or for any, and it is still as it was. */
export function isInstalled({ name, code }: SavedItem, project?: string): boolean {
  const mark = markOfItem(name, code);
  return mark !== undefined && !mark.isChanged && (project === undefined || mark.project === project);
}

/** Whether the user has changed an item of the project, which makes it theirs. */
export function isAdopted({ name, code }: SavedItem, project: string): boolean {
  const mark = markOfItem(name, code);
  return mark?.project === project && mark.isChanged;
}

/** A shortcut that the user has chosen for an installed item stays until the project changes its own. */
export function withChosenShortcut(item: BuiltItem, installed: readonly SavedItem[]): BuiltItem {
  const saved = installed.find(({ name }) => sameName(name, item.name));
  if (saved === undefined || markOfItem(saved.name, saved.code)?.key !== storedKey(item, "nedit")) return item;
  const shortcut = saved.key === "" ? undefined : readShortcut(fromBytes(saved.key));
  return typeof shortcut === "string" ? item : { ...item, shortcut };
}

/** The items take the places of the installed ones, in order. Further ones follow the last, or go to the menu's end. */
export function mergeEdits(menu: SavedMenu, installed: readonly SavedItem[], items: readonly BuiltItem[]): Edit[] {
  const entries = items.map(menu.entry);
  const edits = installed.map(({ start, end }, index) => ({ start, end, text: entries[index] ?? "" }));
  const end = installed.at(-1)?.end ?? menu.end;
  const further = entries.slice(installed.length).join("");
  return further === "" ? edits : [...edits, { start: end, end, text: further }];
}
