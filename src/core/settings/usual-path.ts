import type { EditorName } from "../../editor/editor-names.ts";
import { join, resolve } from "../files/paths.ts";
import type { System } from "../files/system.ts";
/** The variable that moves each editor's settings folder. */
export const HOME_VARIABLES: Readonly<Record<EditorName, string>> = {
  nedit: "NEDIT_HOME",
  xnedit: "XNEDIT_HOME",
  "nedit-ng": "NEDIT_NG_HOME",
};

/** Where the editor itself looks. */
export function usualPath(system: System, editor: EditorName): string {
  const { home, isMac } = system;
  const shared = isMac ? join(home, "Library/Preferences") : system.getenv("XDG_CONFIG_HOME") || join(home, ".config");
  const usual = editor === "nedit-ng" ? join(shared, editor) : join(home, `.${editor}`);
  return resolve(system.directory, system.getenv(HOME_VARIABLES[editor]) || usual);
}
