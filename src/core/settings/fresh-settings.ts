import type { EditorName } from "../../editor/editor-names.ts";
import type { Settings } from "../../editor/settings/settings.ts";
import { FRESH_NEDIT_NG } from "./nedit-ng.ts";
import { parseNeditRc } from "./nedit-rc.ts";
/** The settings of an editor that has never saved any. Its menus are its own, and not known here. */
export function freshSettings(editor: EditorName): Settings {
  if (editor === "nedit") return {};
  const { menus: _menus, ...settings } =
    editor === "xnedit" ? parseNeditRc("", "", undefined, { isXnedit: true }) : FRESH_NEDIT_NG;
  return settings;
}
