import type { Bytes } from "../../text/bytes.ts";

export interface MenuItem {
  /** With `>` between submenus, and `@` before each language mode. */
  readonly name: Bytes;
  /** Such as "Ctrl+K", or "". */
  readonly key: string;
}

/** Reads `NAME` or `NAME:KEY`; undefined if NEdit could not store that. */
export function readMenuItem(text: Bytes): MenuItem | undefined {
  const [, name, key = ""] = /^([^:\x00-\x1f]+)(?::((?:(?:Shift|Lock|Ctrl|Alt|Mod[2-5])\+)*\w+))?$/.exec(text) ?? [];
  const path = name?.split("@")[0]?.split(">") ?? [""];
  return name === undefined || /^ /.test(name) || path.includes("") ? undefined : { name, key };
}

const IMPORT_HEAD = `! Built by nmac. Start NEdit with -import and this file, then choose Preferences > Save Defaults.
nedit.fileVersion: 5.6
nedit.macroCommands: `;

function menuEntry({ name, key }: MenuItem, code: Bytes): Bytes {
  // NEdit takes the two tabs off again, even inside a continued string.
  const body = code
    .split("\n")
    .slice(0, -1)
    .map((line) => `\t\t${line}`);
  const lines = [`\t${name}:${key}::: {`, ...body, "\t}"];
  return lines.map((line) => `\\\n${line.replaceAll("\\", "\\\\")}\\n`).join("");
}

/** A file for `nedit -import`. Each item has its macro at the same index: code without `define` that ends its last line. */
export function importFile(items: readonly MenuItem[], macros: readonly Bytes[]): Bytes {
  return `${IMPORT_HEAD}${items.map((item, index) => menuEntry(item, macros[index] ?? "")).join("")}\n`;
}
