import { given } from "../../editor/settings/given.ts";
import { menuPath } from "../../editor/settings/menu-names.ts";
import type { MenuItem, Menus, Settings } from "../../editor/settings/settings.ts";
import { stockLanguageModes } from "../../editor/settings/stock-language-modes.ts";
import { stockStyles } from "../../editor/settings/stock-styles.ts";
import type { Bytes } from "../../text/bytes.ts";

/** A `fileVersion` as a number that can be compared: 5.6 is 5006. Without one, a file is of the oldest format, 0. */
export function formatNumber(version: Bytes | undefined): number {
  const [, major = 0, minor = 0] = /^\s*(\d+)\.(\d+)/.exec(version ?? "") ?? [];
  return 1000 * Number(major) + Number(minor);
}

/** The stock modes and styles that the editor adds to a file from before each format. Those from 6.0 on are XNEdit's. */
const ADDITIONS: readonly { format: number; modes: readonly Bytes[]; styles: readonly Bytes[] }[] = [
  { format: 1, modes: ["PostScript", "Lex", "SQL", "Matlab"], styles: ["Label", "Storage Type1"] },
  { format: 5002, modes: ["CSS", "Regex", "XML"], styles: ["Pointer", "Regex", "Warning"] },
  { format: 5004, modes: [], styles: ["Identifier2"] },
  { format: 5006, modes: [], styles: ["Operator", "Bracket"] },
  { format: 6001, modes: ["Markdown"], styles: ["Emphasis", "Strong", "Header"] },
  { format: 6002, modes: ["Lua", "OCaml"], styles: ["Preprocessor2"] },
  { format: 6003, modes: ["Dockerfile"], styles: [] },
];

/** If it recognises their text, the editor replaces these by newer macros, which are its own and cannot be ours. */
const REPLACED_ITEMS = [
  "Complete Word",
  "Fill Sel. w/Char",
  "Comments>/* Uncomment */",
  "Comments>Bar Uncomment",
  "Make C Prototypes",
];

function upgradedMenus({ macro, background, shell }: Menus, format: number, file: string): Menus {
  // Before format 5.5, it also mends single lines wherever it finds them.
  const marked = <Item extends MenuItem>(item: Item): Item =>
    format < 5005 || (format < 5006 && REPLACED_ITEMS.includes(menuPath(item.name)))
      ? { ...item, outdatedFile: file }
      : item;
  // `#` came to stand for the line number in format 5.3.
  const quoted =
    format < 5003 ? shell.map((item) => ({ ...item, command: item.command.replaceAll("#", "##") })) : shell;
  return { macro: macro.map(marked), background: background.map(marked), shell: quoted.map(marked) };
}

/** Settings as the editor has them once it has loaded a file of an older format. */
export function upgraded(settings: Settings, format: number, file: string): Settings {
  const { editor, languageModes, styles, menus } = settings;
  const missed = ADDITIONS.filter((addition) => format < addition.format);
  const addedModes = missed
    .flatMap(({ modes }) => modes)
    .filter((name) => languageModes?.every((mode) => mode.name !== name))
    .flatMap((name) => stockLanguageModes(editor).filter((mode) => mode.name === name));
  const addedStyles = [...stockStyles(editor)].filter(([name]) => missed.some((added) => added.styles.includes(name)));
  return {
    ...settings,
    ...given<Settings>({
      languageModes: languageModes && [...languageModes, ...addedModes],
      styles: styles && new Map([...addedStyles, ...styles]),
      menus: menus && upgradedMenus(menus, format, file),
    }),
  };
}
