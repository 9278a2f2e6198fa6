import { explainMissingItem, runShellItem, sourceOfItem } from "../../builtins/actions/menus.ts";
import { findMenuItem, menuPath, sameName } from "../../editor/settings/menu-names.ts";
import type { MacroMenuItem, Menus, ShellMenuItem } from "../../editor/settings/settings.ts";
import type { CallArguments, Machine } from "../../engine/machine.ts";
import { Fault } from "../../runtime/fault.ts";
import type { Steps } from "../../runtime/steps.ts";
import type { Bytes } from "../../text/bytes.ts";

function allItems(menus: Menus | undefined): (MacroMenuItem | ShellMenuItem)[] {
  return menus ? [...menus.macro, ...menus.background, ...menus.shell] : [];
}

/** Why a name is of no use in any language mode; undefined if some menu has it. */
export function unknownCommand(menus: Menus | undefined, name: Bytes): Bytes | undefined {
  const items = allItems(menus);
  const known = items.some((item) => sameName(item.name, name) || sameName(menuPath(item.name), name));
  return known ? undefined : explainMissingItem(items, name, "");
}

/** Runs an item of any menu, as `--command` does. One that requires a selection gets the whole text if there is none. */
export function* runMenuCommand(machine: Machine, name: Bytes, args: CallArguments): Steps<void> {
  const { document, workspace } = machine;
  const items = allItems(workspace.settings.menus);
  const mode = document.preferences.languageMode;
  const item = findMenuItem(items, name, mode);
  if (item === undefined)
    throw new Fault(explainMissingItem(items, name, mode), "its full name, with the @ parts, runs it in any mode");
  if (("input" in item ? item.input === "selection" : item.needsSelection) && !document.selection.active) {
    if (document.length === 0) return;
    document.select(0, document.length);
  }
  yield* "input" in item ? runShellItem(machine, item) : machine.load(sourceOfItem(item), args);
}
