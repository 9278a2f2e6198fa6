import { selectedText } from "../../editor/selection/selected-text.ts";
import { answersTo, findMenuItem, labelOf, menuPath, modesOf, sameName } from "../../editor/settings/menu-names.ts";
import type { MacroMenuItem, MenuItem, Menus, ShellMenuItem } from "../../editor/settings/settings.ts";
import { Unavailable } from "../../runtime/fault.ts";
import type { Steps } from "../../runtime/steps.ts";
import { Source } from "../../syntax/source.ts";
import { type Bytes, fromBytes, toBytes } from "../../text/bytes.ts";
import { nearestNames } from "../../text/spelling.ts";
import { action, type Effect, type Routine } from "../declare/builtin.ts";
import type { Context } from "../declare/context.ts";
import { text } from "../declare/parameters.ts";
import { expandCommand } from "../host/expand-command.ts";
import { putOutput, putOutputAtSelection, runFilter, runShell } from "../host/run-shell.ts";
import { revert, save } from "../host/save-documents.ts";

const NAMES_SHOWN = 8;

const sources = new WeakMap<MacroMenuItem, Source>();

/** The same object each time, so that an item is compiled once. */
export function sourceOfItem(item: MacroMenuItem): Source {
  const source = sources.get(item) ?? new Source(`${item.file} (${fromBytes(menuPath(labelOf(item)))})`, item.command);
  sources.set(item, source);
  return source;
}

/** Says why no item answers to a name: it is for other language modes, or these names are near. */
export function explainMissingItem(items: readonly MenuItem[], name: Bytes, mode: Bytes): Bytes {
  const modes = items.filter((item) => answersTo(item, name)).flatMap((item) => modesOf(item.name));
  if (modes.length > 0) return `the menu command "${name}" is for the language modes ${modes.join(", ")}, not ${mode}`;
  const paths = [...new Set(items.map((item) => menuPath(labelOf(item))))];
  const parts = menuPath(name).toLowerCase().split(">").filter(Boolean);
  const related = paths.filter((path) => parts.some((part) => path.toLowerCase().includes(part)));
  const near = [...new Set([...nearestNames(menuPath(name), paths), ...related])];
  const offered = near.length > 0 ? near : paths;
  const shown = offered.slice(0, NAMES_SHOWN).map((path) => `"${path}"`);
  const list = shown.join(", ") + (offered.length > shown.length ? ` and ${offered.length - shown.length} more` : "");
  const advice = paths.length === 0 ? "the menu is empty" : near.length > 0 ? `near it: ${list}` : `there are ${list}`;
  return `no menu command is named "${name}"; ${advice}`;
}

function intoNewDocument({ workspace, document }: Context, output: Bytes): void {
  putOutput(workspace.addUntitled(document.path), 0, 0, output);
}

/** `showApart` takes the output that is meant for a new window. */
export function* runShellItem(context: Context, item: ShellMenuItem, showApart = intoNewDocument): Steps<void> {
  const routine = "shell_menu_command";
  const { document } = context;
  warnIfOutdated(context, item);
  const selected = selectedText(document);
  const fromSelection = item.input === "selection" || (item.input === "either" && selected !== "");
  if ((fromSelection && selected === "") || (item.output === "document" && document.readOnly)) return;
  const input = fromSelection ? selected : item.input === "none" ? undefined : document.text;
  const command = expandCommand(item.command, document, context.workspace.settings.shell);
  if (item.savesFirst && !(yield* save(context, routine, document))) return;

  const output =
    input === undefined
      ? (yield* runShell(context, routine, command, "", true)).output
      : yield* runFilter(context, routine, command, input);
  if (output === undefined) return;
  if (item.output === "dialog") {
    if (output !== "") context.warn(output.replace(/\n+$/, ""));
  } else if (item.output === "new document") showApart(context, output);
  else if (item.replacesInput && input !== undefined && !fromSelection) putOutput(document, 0, document.length, output);
  else putOutputAtSelection(document, output);
  if (item.reloadsAfter) revert(context, routine, document);
}

export function warnIfOutdated(context: Pick<Context, "warn">, item: MenuItem): void {
  if (item.outdatedFile === undefined) return;
  context.warn(
    `${toBytes(item.outdatedFile)} is older than format 5.6, so the editor may run a newer version of ` +
      `"${menuPath(item.name)}" than this one; Preferences > Save Defaults upgrades the file`,
  );
}

function runMacroItem(context: Context, item: MacroMenuItem): Steps<void> {
  warnIfOutdated(context, item);
  return context.load(sourceOfItem(item));
}

function menuCommand<Item extends MenuItem>(
  name: string,
  title: string,
  effect: Effect,
  itemsOf: (menus: Menus) => readonly Item[],
  run: (context: Context, item: Item) => Steps<void>,
): Routine {
  return action({
    name,
    aliases: name === "bg_menu_command" ? [] : [name.replaceAll("_", "-")],
    summary: `Runs an item of the ${title} menu of the editor whose settings \`--config\` names.`,
    parameters: [text("item")],
    effects: [effect],
    tooFew: `${name} requires item-name argument`,
    *steps(context, wanted) {
      const { menus } = context.workspace.settings;
      if (menus === undefined)
        throw new Unavailable("settings", `${name} cannot run "${wanted}", because no menus are loaded`);
      const mode = context.document.preferences.languageMode;
      const item = findMenuItem(itemsOf(menus), wanted, mode);
      if (item === undefined) return context.warn(explainMissingItem(itemsOf(menus), wanted, mode));
      if (!sameName(item.name, wanted))
        context.warn(`${name}: the editor would do nothing, since it needs the item's full name, "${item.name}"`);
      yield* run(context, item);
    },
  });
}

export const menuBuiltins = [
  menuCommand("macro_menu_command", "Macro", "runsMacros", (menus) => menus.macro, runMacroItem),
  menuCommand("bg_menu_command", "window background", "runsMacros", (menus) => menus.background, runMacroItem),
  menuCommand("shell_menu_command", "Shell", "outside", (menus) => menus.shell, runShellItem),
];
