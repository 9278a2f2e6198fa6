import type { MacroMenuItem, MenuItem, ShellMenuItem } from "../../editor/settings/settings.ts";
import { type Bytes, fromBytes } from "../../text/bytes.ts";
import { isReadableInRc } from "../../tools/menus/shortcut.ts";
import type { Notify } from "./settings-file.ts";

const QUOTED_LENGTH = 60;

function excerpt(text: Bytes): string {
  return JSON.stringify(fromBytes(text.slice(0, QUOTED_LENGTH).split("\n", 1)[0] ?? ""));
}

/** Where the command that starts at a position ends. */
type FindEnd = (menu: Bytes, start: number, name: Bytes) => number;

/** NEdit and XNEdit give an item's mnemonic a field. NEdit-ng marks it with `&` in the name. */
export type MenuForm = "nedit" | "nedit-ng";

const HEADS: Readonly<Record<MenuForm, { fields: string; pattern: RegExp }>> = {
  nedit: {
    fields: "name:accelerator:mnemonic:flags:",
    pattern: /([ \t\n]*)(?:([^:\n]+):([^:\n]*):([^:\n]*):([^:\n]*):[ \t\n]*)?/,
  },
  "nedit-ng": { fields: "name:shortcut:flags:", pattern: /([ \t\n]*)(?:([^:\n]+):([^:\n]*):()([^:\n]*):[ \t\n]*)?/ },
};

/** An item as the list spells it, and the offsets in the list of its name's start and its command's end. */
export interface ListedItem {
  readonly name: Bytes;
  readonly key: Bytes;
  readonly flags: Bytes;
  readonly command: Bytes;
  readonly start: number;
  readonly end: number;
  /** Why the editor stops reading the list here. */
  readonly fault: string | undefined;
}

export function namesOf(name: Bytes, form: MenuForm): Pick<MenuItem, "name" | "label"> {
  return form === "nedit-ng" && name.includes("&") ? { name, label: name.replace(/&(&?)/g, "$1") } : { name };
}

/** Each item is its fields and then its command. Throws an Error that names a faulty item. */
function splitItems(menu: Bytes, form: MenuForm, knownFlags: string, findEnd: FindEnd): ListedItem[] {
  const head = new RegExp(HEADS[form].pattern, "y");
  const items: ListedItem[] = [];
  for (;;) {
    const previousEnd = head.lastIndex;
    const [, gap = "", name, key = "", mnemonic = "", flags = ""] = head.exec(menu) ?? [];
    const start = head.lastIndex;
    if (name === undefined) {
      if (start === menu.length) return items;
      throw new Error(`expected ${HEADS[form].fields} at ${excerpt(menu.slice(start))}`);
    }
    const end = findEnd(menu, start, name);
    const fault =
      ([...flags].some((flag) => !knownFlags.includes(flag)) && `the flags ${excerpt(flags)}`) ||
      (mnemonic.length > 1 && `the mnemonic ${excerpt(mnemonic)}`) ||
      (form === "nedit" && !isReadableInRc(key) && `the shortcut ${excerpt(key)}`) ||
      undefined;
    items.push({ name, key, flags, command: menu.slice(start, end), start: previousEnd + gap.length, end, fault });
    head.lastIndex = end;
  }
}

/** Finds the closing brace without parsing, so that a slip in one macro does not cost the whole menu. */
function endOfMacro(menu: Bytes, start: number, name: Bytes): number {
  if (menu[start] !== "{") throw new Error(`the macro of ${excerpt(name)} does not start with {`);
  let depth = 0;
  let inside: "code" | "string" | "comment" = "code";
  for (let at = start; at < menu.length; at++) {
    const character = menu[at];
    if (character === "\n") inside = "code";
    else if (inside === "comment") continue;
    else if (character === "\\") at++;
    else if (character === '"') inside = inside === "string" ? "code" : "string";
    else if (inside === "string") continue;
    else if (character === "#") inside = "comment";
    else if (character === "{") depth++;
    else if (character === "}" && --depth === 0) return at + 1;
  }
  throw new Error(`the macro of ${excerpt(name)} lacks its closing }`);
}

function endOfLine(menu: Bytes, start: number): number {
  const end = menu.indexOf("\n", start);
  return end < 0 ? menu.length : end;
}

export function splitMacroMenu(menu: Bytes, form: MenuForm): ListedItem[] {
  return splitItems(menu, form, "R", endOfMacro);
}

export function splitShellMenu(menu: Bytes, form: MenuForm): ListedItem[] {
  return splitItems(menu, form, "IAEWDXSL", endOfLine);
}

export function describeFault({ name, fault }: Pick<ListedItem, "name" | "fault">): string {
  return `the editor cannot read ${fault} of ${excerpt(name)}, and drops that item and all after it`;
}

function loadedAmong(items: ListedItem[], notify: Notify): ListedItem[] {
  const faulty = items.find(({ fault }) => fault !== undefined);
  if (faulty !== undefined) notify(describeFault(faulty));
  return faulty === undefined ? items : items.slice(0, items.indexOf(faulty));
}

export function parseMacroMenu(menu: Bytes, file: string, form: MenuForm, notify: Notify): MacroMenuItem[] {
  return loadedAmong(splitMacroMenu(menu, form), notify).map(({ name, flags, command }) => {
    // NEdit writes each line of a macro behind two tabs, and its closing brace behind one.
    const code = command
      .slice(1, -1)
      .replace(/\n\t\t?/g, "\n")
      .replace(/^[ \t]*\n/, "");
    return {
      ...namesOf(name, form),
      command: code.endsWith("\n") ? code : `${code}\n`,
      needsSelection: flags.includes("R"),
      file,
    };
  });
}

export function parseShellMenu(menu: Bytes, form: MenuForm, notify: Notify): ShellMenuItem[] {
  return loadedAmong(splitShellMenu(menu, form), notify).map(({ name, flags, command }) => {
    const has = (flag: string): boolean => flags.includes(flag);
    return {
      ...namesOf(name, form),
      command,
      input: has("I") ? "selection" : has("A") ? "document" : has("E") ? "either" : "none",
      output: has("W") ? "new document" : has("D") ? "dialog" : "document",
      replacesInput: has("X"),
      savesFirst: has("S"),
      reloadsAfter: has("L"),
    };
  });
}
