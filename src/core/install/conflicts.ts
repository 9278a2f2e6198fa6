// What a project's items and functions would meet in the editor.

import { EDITOR_TITLES, type EditorName } from "../../editor/editor-names.ts";
import { modesOf } from "../../editor/settings/menu-names.ts";
import type { Settings } from "../../editor/settings/settings.ts";
import { stockLanguageModes } from "../../editor/settings/stock-language-modes.ts";
import { parse } from "../../syntax/parser.ts";
import { Source } from "../../syntax/source.ts";
import { type Bytes, fromBytes } from "../../text/bytes.ts";
import { didYouMean } from "../../text/spelling.ts";
import { isBuiltStdName, isSharedName, WHERE } from "../../tools/build/convention.ts";
import { type ItemHead, storedKey } from "../../tools/menus/menu-item.ts";
import { readShortcut, spellShortcut, whyShortcutNeverFires } from "../../tools/menus/shortcut.ts";
import { EDITOR_SHORTCUTS, type NamedKey } from "../../tools/menus/stock-menus.ts";
import type { SavedItem } from "./saved-menu.ts";
import type { UserFile } from "./user-file.ts";

export function quoted(name: Bytes): string {
  return `"${fromBytes(name)}"`;
}

/** Whether some language mode shows both items. One for `@*` gives way to its namesakes. */
function appearTogether(one: Bytes, other: Bytes): boolean {
  const [first, second] = [modesOf(one), modesOf(other)];
  const isGeneral = (modes: Bytes[]): boolean => modes.length === 0 || modes.includes("*");
  if (first.length > 0 && second.length > 0 && one.split("@")[0] === other.split("@")[0])
    return first.some((mode) => second.includes(mode));
  return isGeneral(first) || isGeneral(second) || first.some((mode) => second.includes(mode));
}

export function shortcutWarnings(
  items: readonly ItemHead[],
  others: readonly NamedKey[],
  editor: EditorName,
): string[] {
  const title = EDITOR_TITLES[editor];
  return items.flatMap((item, index) => {
    if (item.shortcut === undefined) return [];
    const spelling = spellShortcut(item.shortcut, editor);
    if (editor === "nedit-ng" && item.menu === "background")
      return `${spelling} will not run ${quoted(item.name)}: ${title} has no shortcuts in the background menu`;
    const dead = whyShortcutNeverFires(item.shortcut, editor);
    if (dead !== undefined) return `${quoted(item.name)}: ${dead}`;
    const isSame = (key: Bytes): boolean => {
      const shortcut = readShortcut(fromBytes(key));
      return typeof shortcut !== "string" && spellShortcut(shortcut, editor) === spelling;
    };
    const earlier = items.slice(0, index).map((own) => ({ name: own.name, key: storedKey(own, editor) }));
    const holder = [...others, ...earlier].find(({ name, key }) => isSame(key) && appearTogether(name, item.name));
    if (holder === undefined && !EDITOR_SHORTCUTS[editor].some(isSame)) return [];
    return `the shortcut ${spelling} of ${quoted(item.name)} is taken by ${holder ? quoted(holder.name) : `${title} itself`}`;
  });
}

/** An item for a language mode that the editor lacks is in no menu. */
export function modeWarnings(items: readonly ItemHead[], { editor, languageModes }: Settings): string[] {
  const known = (languageModes ?? stockLanguageModes(editor)).map(({ name }) => name);
  return items.flatMap(({ name }) =>
    modesOf(name)
      .filter((mode) => mode !== "*" && !known.includes(mode))
      .map((mode) => {
        const advice = didYouMean(fromBytes(mode), known.map(fromBytes)) ?? "add it to the editor first";
        return `these settings have no language mode ${quoted(mode)}, so ${quoted(name)} does not show for it; ${advice}`;
      }),
  );
}

/** The editors stop reading a menu at the first item that they cannot parse. */
export function unreadableItem(items: readonly SavedItem[]): SavedItem | undefined {
  return items.find(({ code, fault }) => {
    const { diagnostics, extensions } = parse(new Source("", code));
    return fault !== undefined || diagnostics.length + extensions.length > 0;
  });
}

function functionsOf(code: Bytes): string[] {
  const definitions = parse(new Source("", code)).items.filter((item) => item.kind === "definition");
  return definitions
    .map(({ name }) => name.text)
    .filter((name) => !isSharedName(name) && !isBuiltStdName(name) && name !== WHERE);
}

/** All macro files share one set of function names, and the definition that is loaded last wins. */
export function functionWarnings(code: Bytes, others: readonly Pick<UserFile, "path" | "text">[]): string[] {
  const own = new Set(functionsOf(code));
  return others.flatMap(({ path, text }) => {
    const shared = [...new Set(functionsOf(text))].filter((name) => own.has(name));
    return shared.length === 0 ? [] : `${path} also defines ${shared.join(", ")}; the one that is loaded last wins`;
  });
}
