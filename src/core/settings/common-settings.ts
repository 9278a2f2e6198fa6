import { given } from "../../editor/settings/given.ts";
import { MAX_TAB_DISTANCE, type Preferences } from "../../editor/settings/preferences.ts";
import type { Settings } from "../../editor/settings/settings.ts";
import { toBytes } from "../../text/bytes.ts";
import type { SettingsFile } from "./settings-file.ts";

export const WRAP_STYLES = { None: "none", Newline: "auto", Continuous: "continuous" } as const;
export const INDENT_STYLES = { None: "off", Auto: "on", Smart: "smart" } as const;
const MATCHING_STYLES = { Off: "off", Delimiter: "delimiter", Range: "range" } as const;
const SEARCH_TYPES = {
  Literal: "literal",
  CaseSense: "case",
  RegExp: "regex",
  LiteralWord: "word",
  CaseSenseWord: "caseWord",
  RegExpNoCase: "regexNoCase",
} as const;

const SCROLL_PADDING = 4;

export function asTabDistance(columns: number | undefined): number | undefined {
  return columns === undefined ? undefined : Math.min(Math.max(columns, 1), MAX_TAB_DISTANCE);
}

function negated(flag: boolean | undefined): boolean | undefined {
  return flag === undefined ? undefined : !flag;
}

function windowSize(file: SettingsFile, name: string): number | undefined {
  const size = file.integer(name);
  if (size === undefined || size > 0) return size;
  file.complain(name, `a window cannot have the size ${size}, so the default is used`);
  return undefined;
}

function readPreferences(file: SettingsFile): Partial<Preferences> {
  const [, columns, rows] = /^\s*=?(\d+)?(?:x(\d+))?/i.exec(file.text("geometry") ?? "") ?? [];
  const padding = file.integer("autoScrollVPadding") ?? SCROLL_PADDING;
  return given<Preferences>({
    tabDistance: asTabDistance(file.integer("tabDistance")),
    emulatedTabDistance: file.integer("emulateTabs"),
    useTabs: file.flag("insertTabs"),
    autoIndent: file.choice("autoIndent", INDENT_STYLES),
    wrap: file.choice("autoWrap", WRAP_STYLES),
    wrapMargin: file.integer("wrapMargin"),
    wordDelimiters: file.text("wordDelimiters"),
    searchType: file.choice("searchMethod", SEARCH_TYPES),
    searchWraps: file.flag("searchWraps"),
    undoSelects: file.flag("undoModifiesSelection"),
    appendNewline: file.flag("appendLF"),
    rows: Number(rows) || windowSize(file, "textRows"),
    columns: Number(columns) || windowSize(file, "textCols"),
    scrollPadding: file.flag("autoScroll") ? Math.max(padding, 0) : undefined,
    highlightSyntax: file.flag("highlightSyntax"),
    showMatching: file.choice("showMatching", MATCHING_STYLES),
    matchSyntaxBased: file.flag("matchSyntaxBased"),
    incrementalBackup: file.flag("autoSave"),
    makeBackupCopy: file.flag("saveOldVersion"),
    incrementalSearchLine: file.flag("iSearchLine"),
    showLineNumbers: file.flag("lineNumbers"),
    statisticsLine: file.flag("statisticsLine"),
    font: file.text("textFont"),
    italicFont: file.text("italicHighlightFont"),
    boldFont: file.text("boldHighlightFont"),
    boldItalicFont: file.text("boldItalicHighlightFont"),
  });
}

/** What the three editors keep under the same names. */
export function readCommonSettings(file: SettingsFile, loginShell: string | undefined): Settings {
  const shell = file.text("shell");
  return given<Settings>({
    preferences: readPreferences(file),
    shell: shell === "DEFAULT" ? toBytes(loginShell ?? "") || undefined : shell,
    tags: {
      files: file.text("tagFile"),
      recheckRelative: file.flag("alwaysCheckRelativeTagsSpecs"),
      smart: file.flag("smartTags"),
    },
    keepsLineEnds: negated(file.flag("forceOSConversion")),
    opensLinksOnce: negated(file.flag("honorSymlinks")),
  });
}
