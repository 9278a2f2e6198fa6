import type { LanguageMode, ModePreferences } from "../../editor/settings/language-modes.ts";
import type { Preferences } from "../../editor/settings/preferences.ts";
import type { HighlightStyle } from "../../editor/settings/settings.ts";
import { type Bytes, fromBytes } from "../../text/bytes.ts";

/** Throws an Error that says what the value should be. */
type Reader<Type> = (value: Bytes) => Type;

function choice<const Type>(choices: Readonly<Record<string, Type>>): Reader<Type> {
  return (value) => {
    const found = Object.entries(choices).find(([word]) => word.toLowerCase() === value.trim().toLowerCase());
    if (found === undefined) throw new Error(`"${fromBytes(value)}" is not one of ${Object.keys(choices).join(", ")}`);
    return found[1];
  };
}

function count(lowest: number, highest: number): Reader<number> {
  return (value) => {
    const number = /^\s*[+-]?\d+\s*$/.test(value) ? Number(value) : Number.NaN;
    if (number >= lowest && number <= highest) return Math.max(number, 0);
    throw new Error(`"${fromBytes(value)}" is not a number from ${lowest} to ${highest}`);
  };
}

const verbatim: Reader<Bytes> = (value) => value;
const flag = choice({ True: true, False: false, Yes: true, No: false, On: true, Off: false, 1: true, 0: false });
const wrap = choice({ None: "none", Newline: "auto", Continuous: "continuous", True: "auto", False: "none" });
const indent = choice({ None: "off", Auto: "on", Smart: "smart", True: "on", False: "off" });
const tabs = count(1, 100);
const emulatedTabs = count(-1, 999);

/** For each preference, its resource. */
export const PREFERENCE_RESOURCES: {
  readonly [Key in keyof Preferences]?: readonly [string, Reader<Preferences[Key]>];
} = {
  tabDistance: ["tabDistance", tabs],
  emulatedTabDistance: ["emulateTabs", emulatedTabs],
  useTabs: ["insertTabs", flag],
  autoIndent: ["autoIndent", indent],
  wrap: ["autoWrap", wrap],
  wrapMargin: ["wrapMargin", count(0, 999)],
  wordDelimiters: ["wordDelimiters", verbatim],
  searchWraps: ["searchWraps", flag],
  appendNewline: ["appendLF", flag],
  rows: ["textRows", count(1, 9999)],
  columns: ["textCols", count(1, 9999)],
  highlightSyntax: ["highlightSyntax", flag],
  showMatching: [
    "showMatching",
    choice({ Off: "off", Delimiter: "delimiter", Range: "range", True: "delimiter", False: "off" }),
  ],
  matchSyntaxBased: ["matchSyntaxBased", flag],
  incrementalBackup: ["autoSave", flag],
  makeBackupCopy: ["saveOldVersion", flag],
  incrementalSearchLine: ["iSearchLine", flag],
  showLineNumbers: ["lineNumbers", flag],
  statisticsLine: ["statisticsLine", flag],
  font: ["textFont", verbatim],
  italicFont: ["italicHighlightFont", verbatim],
  boldFont: ["boldHighlightFont", verbatim],
  boldItalicFont: ["boldItalicHighlightFont", verbatim],
};

/** The lines of a table, each as its fields between colons. In a quoted field, `""` is a quote. */
function records(table: Bytes): Bytes[][] {
  const field = /[ \t]*(?:"((?:[^"]|"")*)"[ \t]*|([^:\n]*))(:|\n|$)/gy;
  const lines: Bytes[][] = [[]];
  for (const [, quoted, bare = "", separator] of table.matchAll(field)) {
    lines.at(-1)?.push(quoted?.replaceAll('""', '"') ?? bare.trim());
    if (separator !== ":") lines.push([]);
  }
  return lines.filter((fields) => fields.some((text) => text !== ""));
}

function languageMode([
  name = "",
  endings,
  pattern,
  indentation,
  wrapping,
  tab,
  emulated,
  delimiters,
]: Bytes[]): LanguageMode {
  if (name === "" || endings === undefined) throw new Error("expected a name, a colon and file endings");
  const preferences: ModePreferences = {};
  if (indentation) preferences.autoIndent = indent(indentation);
  if (wrapping) preferences.wrap = wrap(wrapping);
  if (tab) preferences.tabDistance = tabs(tab);
  if (emulated) preferences.emulatedTabDistance = emulatedTabs(emulated);
  if (delimiters) preferences.wordDelimiters = delimiters;
  return { name, endings: endings.split(/[ \t]+/).filter(Boolean), recognition: pattern || undefined, preferences };
}

export function parseLanguageModes(table: Bytes): LanguageMode[] {
  return records(table).map((fields) => {
    try {
      return languageMode(fields);
    } catch (error) {
      throw new Error(`in the mode "${fromBytes(fields[0] ?? "")}", ${(error as Error).message}`);
    }
  });
}

/** Each line is `name:color:font`, or `name:color/background:font`. */
export function parseStyles(table: Bytes): Map<Bytes, HighlightStyle> {
  return new Map(
    records(table).map(([name = "", colors = "", font = ""]) => {
      const [color = "", background = ""] = colors.split("/");
      return [name, { color, background, bold: font.includes("Bold"), italic: font.includes("Italic") }];
    }),
  );
}
