import { explainMissingItem, runShellItem, sourceOfItem, warnIfOutdated } from "../../builtins/actions/menus.ts";
import { answersTo, findMenuItem } from "../../editor/settings/menu-names.ts";
import type { MacroMenuItem, Menus, ShellMenuItem } from "../../editor/settings/settings.ts";
import type { CallArguments, Machine } from "../../engine/machine.ts";
import { Fault } from "../../runtime/fault.ts";
import type { Steps } from "../../runtime/steps.ts";
import type { Bytes } from "../../text/bytes.ts";

function menusInOrder(menus: Menus | undefined): (readonly (MacroMenuItem | ShellMenuItem)[])[] {
  return menus ? [menus.macro, menus.background, menus.shell] : [];
}

/** Why a name is of no use in any language mode; undefined if some menu has it. */
export function unknownCommand(menus: Menus | undefined, name: Bytes): Bytes | undefined {
  const items = menusInOrder(menus).flat();
  return items.some((item) => answersTo(item, name)) ? undefined : explainMissingItem(items, name, "");
}

/** Runs an item of any menu, as `--command` does. One that requires a selection gets the whole text if there is none. */
export function* runMenuCommand(machine: Machine, name: Bytes, args: CallArguments): Steps<void> {
  const { document, workspace } = machine;
  const menus = menusInOrder(workspace.settings.menus);
  const mode = document.preferences.languageMode;
  // The later of two items counts, but the earlier of two menus.
  const item = findMenuItem(menus.toReversed().flat(), name, mode);
  if (item === undefined)
    throw new Fault(
      explainMissingItem(menus.flat(), name, mode),
      "its full name, with the @ parts, runs it in any mode",
    );
  if (("input" in item ? item.input === "selection" : item.needsSelection) && !document.selection.active) {
    if (document.length === 0) return;
    document.select(0, document.length);
  }
  // No macro comes after the item to look into a new window, so what would go there is printed.
  if ("input" in item) return yield* runShellItem(machine, item, (_context, output) => machine.print(output));
  warnIfOutdated(machine, item);
  yield* machine.load(sourceOfItem(item), args);
}
