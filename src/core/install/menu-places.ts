import type { MenuKind } from "../../tools/menus/menu-item.ts";
import { MENU_RESOURCES } from "../../tools/menus/menu-lists.ts";
import { join } from "../files/paths.ts";
import { LIST_FILES } from "../settings/nedit-ng.ts";
import { readListMenu } from "./list-menu.ts";
import type { SavedMenu } from "./saved-menu.ts";
import type { SettingsFolder } from "./settings-folder.ts";
import type { UserFile } from "./user-file.ts";
import { readYamlMenu } from "./yaml-menu.ts";

/** A file in which a menu may be saved. */
export interface MenuPlace {
  readonly path: string;
  /** Undefined if the menu is not saved there. Throws a FileError. */
  read(file: UserFile): SavedMenu | undefined;
}

/** The editor takes the first place that holds the menu, or else its built-in one. */
export function menuPlaces({ editor, path, preferences }: SettingsFolder, kind: MenuKind | "shell"): MenuPlace[] {
  const resource = kind === "shell" ? "shellCommands" : MENU_RESOURCES[kind];
  const list: MenuPlace = { path: preferences, read: (file) => readListMenu(file, editor, resource) };
  return editor === "nedit-ng" ? [list, { path: join(path, LIST_FILES[resource]), read: readYamlMenu }] : [list];
}
