// Writes menus as the lists of `nedit.rc` and of NEdit-ng's `config.ini`. The editors' `-import` takes the same forms.
import { EDITOR_TITLES, type EditorName } from "../../editor/editor-names.ts";
import { type Bytes, toValidUnicode } from "../../text/bytes.ts";
import { type BuiltItem, MENU_KINDS, storedKey, storedName } from "./menu-item.ts";

export const MENU_RESOURCES = {
  macro: "macroCommands",
  background: "bgMenuCommands",
} as const;

function linesOf(item: BuiltItem, editor: EditorName): Bytes[] {
  const mnemonic = editor === "nedit-ng" ? [] : [""];
  const fields = [storedName(item.name, editor), storedKey(item, editor), ...mnemonic, item.needsSelection ? "R" : ""];
  // The editors take the two tabs off again, even inside a continued string.
  const body = item.code
    .split("\n")
    .slice(0, -1)
    .map((line) => `\t\t${line}`);
  return [`\t${fields.join(":")}: {`, ...body, "\t}"];
}

function escapeResource(line: Bytes): Bytes {
  return line.replaceAll("\\", "\\\\").replaceAll("\r", "\\015");
}

const INI_ESCAPES: Readonly<Record<string, string>> = { "\\": "\\\\", '"': '\\"', "\n": "\\n", "\t": "\\t" };

function escapeIni(text: Bytes): Bytes {
  const inHex = (unit: string): string => `\\x${unit.charCodeAt(0).toString(16)}`;
  // With commas and semicolons escaped, the text means the same in quotes and outside them. A hex escape has no end, so
  // the hex digits that follow one are escaped too.
  return toValidUnicode(text).replace(
    /[\\"\n\t]|(?:[,;]|[^ -~])[0-9a-fA-F]*/g,
    (found) => INI_ESCAPES[found] ?? found.split("").map(inHex).join(""),
  );
}

/** An item as it stands in its file, to follow the start of a list or another item. */
export function listEntry(item: BuiltItem, editor: EditorName): Bytes {
  const lines = linesOf(item, editor);
  if (editor === "nedit-ng") return escapeIni(`${lines.join("\n")}\n`);
  return lines.map((line) => `\\\n${escapeResource(line)}\\n`).join("");
}

/** A file for the editor's `-import`. `application` starts the names of resources. */
export function importFile(items: readonly BuiltItem[], editor: EditorName, application = "nedit"): Bytes {
  const isIni = editor === "nedit-ng";
  const lists = MENU_KINDS.flatMap((kind) => {
    const list = items.flatMap((item) => (item.menu === kind ? listEntry(item, editor) : [])).join("");
    return list === "" ? [] : `${application}.${MENU_RESOURCES[kind]}${isIni ? `="${list}"` : `: ${list}`}\n`;
  });
  const advice = `Start ${EDITOR_TITLES[editor]} with -import and this file, then choose Preferences > Save Defaults.`;
  const head = isIni
    ? `; Built by nmac. ${advice}\n[General]\n`
    : `! Built by nmac. ${advice}\n${application}.fileVersion: 5.6\n`;
  return head + lists.join("");
}
