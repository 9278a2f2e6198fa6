import type { MacroMenuItem, ShellMenuItem } from "../../editor/settings/settings.ts";
import { type Bytes, fromBytes } from "../../text/bytes.ts";

const QUOTED_LENGTH = 60;

function excerpt(text: Bytes): string {
  return JSON.stringify(fromBytes(text.slice(0, QUOTED_LENGTH).split("\n", 1)[0] ?? ""));
}

/** Where the command that starts at a position ends. */
type FindEnd = (menu: Bytes, start: number, name: Bytes) => number;

/** Each item is `name:accelerator:mnemonic:flags:` and then its command. Throws an Error that names a faulty item. */
function splitItems(menu: Bytes, findEnd: FindEnd): { name: Bytes; flags: Bytes; command: Bytes }[] {
  const head = /[ \t\n]*(?:([^:\n]+):[^:\n]*:[^:\n]*:([^:\n]*):[ \t\n]*)?/y;
  const items = [];
  for (;;) {
    const [, name, flags = ""] = head.exec(menu) ?? [];
    const start = head.lastIndex;
    if (name === undefined) {
      if (start === menu.length) return items;
      throw new Error(`expected name:accelerator:mnemonic:flags: at ${excerpt(menu.slice(start))}`);
    }
    head.lastIndex = findEnd(menu, start, name);
    items.push({ name, flags, command: menu.slice(start, head.lastIndex) });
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

export function parseMacroMenu(menu: Bytes, file: string): MacroMenuItem[] {
  return splitItems(menu, endOfMacro).map(({ name, flags, command }) => {
    // NEdit writes each line of a macro behind two tabs, and its closing brace behind one.
    const code = command
      .slice(1, -1)
      .replace(/\n\t\t?/g, "\n")
      .replace(/^[ \t]*\n/, "");
    return { name, command: code.endsWith("\n") ? code : `${code}\n`, needsSelection: flags.includes("R"), file };
  });
}

export function parseShellMenu(menu: Bytes): ShellMenuItem[] {
  return splitItems(menu, endOfLine).map(({ name, flags, command }) => {
    const has = (flag: string): boolean => flags.includes(flag);
    return {
      name,
      command,
      input: has("I") ? "selection" : has("A") ? "document" : has("E") ? "either" : "none",
      output: has("W") ? "new document" : has("D") ? "dialog" : "document",
      replacesInput: has("X"),
      savesFirst: has("S"),
      reloadsAfter: has("L"),
    };
  });
}
