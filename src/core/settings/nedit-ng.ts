import { given } from "../../editor/settings/given.ts";
import type { Preferences } from "../../editor/settings/preferences.ts";
import type { Settings } from "../../editor/settings/settings.ts";
import type { Bytes } from "../../text/bytes.ts";
import { FileError } from "../files/file-error.ts";
import { readCommonSettings } from "./common-settings.ts";
import { INI_SPELLING, parseIni } from "./ini.ts";
import type { MacroText } from "./macro-text.ts";
import { parseMacroMenu, parseShellMenu } from "./rc-menus.ts";
import { parseLanguageModes } from "./rc-tables.ts";
import { type Notify, SettingsFile } from "./settings-file.ts";
import { readSmartIndent } from "./smart-indent.ts";

/** The file that holds each list if `config.ini` has `*` for it, or nothing. */
export const LIST_FILES = {
  macroCommands: "macros.yaml",
  bgMenuCommands: "context.yaml",
  shellCommands: "shell.yaml",
  languageModes: "languages.yaml",
} as const;

export const INDENT_FILE = "indent.yaml";

const MODE_FIELDS = 9;
const FONT = "monospace,12,-1,2,50,0,0,0,0,0";
const INCLUDE_FOLDERS = ["/usr/include/", "/usr/local/include/"];

type YamlLists = typeof import("./yaml-lists.ts");

function openIni({ name, text }: MacroText, notify: Notify): { file: SettingsFile; includeFolders: readonly Bytes[] } {
  const entries = parseIni(text);
  if (entries.size === 0 && /^[ \t]*[^\s;#[]/m.test(text))
    throw new FileError("read", name, "it holds no NEdit-ng settings, such as nedit.tabDistance=8 under [General]");
  const file = new SettingsFile(name, entries, INI_SPELLING, notify);
  for (const [key, { parts, isOpen, line }] of entries) {
    if (isOpen) throw new FileError("read", `${name}:${line}`, `${key}: its quote is never closed`);
    if (parts.length > 1 && key !== "includePaths")
      file.complain(key, "a value with a comma needs quotes, so it counts as empty, as in the editor");
  }
  return { file, includeFolders: entries.get("includePaths")?.parts.filter(Boolean) ?? INCLUDE_FOLDERS };
}

function ownPreferences(file: SettingsFile, common: Partial<Preferences> = {}): Partial<Preferences> {
  const font = common.font ?? FONT;
  return {
    wrap: "none",
    scrollBarRows: 0,
    ...common,
    ...given<Preferences>({
      smartHome: file.flag("smartHome"),
      wrapsPastedText: file.flag("autoWrapPastedText"),
      wrapMargin: common.wrapMargin && Math.max(common.wrapMargin, 0),
    }),
    font,
    italicFont: font,
    boldFont: font,
    boldItalicFont: font,
  };
}

export const FRESH_NEDIT_NG: Settings = {
  editor: "nedit-ng",
  preferences: ownPreferences(new SettingsFile("", new Map(), INI_SPELLING, () => {})),
  includeFolders: INCLUDE_FOLDERS,
};

/** Reads NEdit-ng's `config.ini`, and the YAML files that `beside` finds by name. Throws a FileError. */
export async function readNeditNg(
  ini: MacroText,
  beside: (name: string) => MacroText | undefined,
  notify: Notify,
  loginShell?: string,
): Promise<Settings> {
  const { file, includeFolders } = openIni(ini, notify);

  async function list<Type>(
    name: keyof typeof LIST_FILES,
    inline: (value: Bytes, notify: Notify) => Type,
    fromYaml: (parsers: YamlLists) => (text: Bytes, path: string) => Type,
  ): Promise<Type | undefined> {
    if ((file.text(name) ?? "*") !== "*") return file.list(name, inline);
    const yaml = beside(LIST_FILES[name]);
    return yaml && fromYaml(await import("./yaml-lists.ts"))(yaml.text, yaml.name);
  }
  const macroMenu = (name: "macroCommands" | "bgMenuCommands") =>
    list(
      name,
      (menu, complain) => parseMacroMenu(menu, ini.name, "nedit-ng", complain),
      (yaml) => yaml.parseYamlMenu,
    );

  const common = readCommonSettings(file, loginShell);
  const shell = await list(
    "shellCommands",
    (menu, complain) => parseShellMenu(menu, "nedit-ng", complain),
    (yaml) => yaml.parseYamlShellMenu,
  );
  const languageModes = await list(
    "languageModes",
    (table, complain) => parseLanguageModes(table, MODE_FIELDS, complain),
    (yaml) => yaml.parseYamlLanguageModes,
  );
  const indent = beside(INDENT_FILE);
  const indentMacros = indent && (await import("./indent-yaml.ts")).parseIndentYaml(indent.text, indent.name);
  return {
    editor: "nedit-ng",
    ...common,
    ...given<Settings>({ languageModes, smartIndent: readSmartIndent(file, indentMacros) }),
    preferences: ownPreferences(file, common.preferences),
    includeFolders,
    menus: {
      macro: (await macroMenu("macroCommands")) ?? [],
      background: (await macroMenu("bgMenuCommands")) ?? [],
      shell: shell ?? [],
    },
  };
}
