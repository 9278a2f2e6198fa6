import { given } from "../../editor/settings/given.ts";
import type { LanguageMode, ModePreferences } from "../../editor/settings/language-modes.ts";
import type { HighlightStyle } from "../../editor/settings/settings.ts";
import { type Bytes, fromBytes } from "../../text/bytes.ts";
import { asTabDistance, INDENT_STYLES, WRAP_STYLES } from "./common-settings.ts";
import type { Notify } from "./settings-file.ts";

/** The lines of a table, each as its fields between colons. In a quoted field, `""` is a quote. */
function records(table: Bytes): Bytes[][] {
  const field = /[ \t]*(?:"((?:[^"]|"")*)"[ \t]*|([^:\n]*))(:|\n|$)/gy;
  const lines: Bytes[][] = [[]];
  for (const [, quoted, bare = "", separator] of table.matchAll(field)) {
    lines.at(-1)?.push(quoted?.replaceAll('""', '"') ?? bare.replace(/[ \t]+/g, " ").replace(/ $/, ""));
    if (separator !== ":") lines.push([]);
  }
  return lines.filter((fields) => fields.some((text) => text !== ""));
}

function style<Type>(word: Bytes | undefined, styles: Readonly<Record<string, Type>>): Type | undefined {
  if (!word) return undefined;
  if (Object.hasOwn(styles, word)) return styles[word];
  throw new Error(`"${fromBytes(word)}" is not one of ${Object.keys(styles).join(", ")}`);
}

/** -1 leaves the default. */
function distance(digits: Bytes | undefined): number | undefined {
  if (!digits) return undefined;
  if (!/^[+-]?\d+$/.test(digits)) throw new Error(`"${fromBytes(digits)}" is not a whole number`);
  return Number(digits) === -1 ? undefined : Number(digits) | 0;
}

type ModeTexts = Record<"indent" | "wrap" | "tab" | "emulatedTab" | "delimiters", Bytes | undefined>;

/** Throws an Error that says what a value should be. */
export function modePreferences({ indent, wrap, tab, emulatedTab, delimiters }: ModeTexts): ModePreferences {
  return given<ModePreferences>({
    autoIndent: style(indent, INDENT_STYLES),
    wrap: style(wrap, WRAP_STYLES),
    tabDistance: asTabDistance(distance(tab)),
    emulatedTabDistance: distance(emulatedTab),
    wordDelimiters: delimiters || undefined,
  });
}

function languageMode(fields: readonly Bytes[]): LanguageMode {
  const [name = "", endings, pattern, indent, wrap, tab, emulatedTab, delimiters, tipsFiles] = fields;
  if (name === "" || endings === undefined) throw new Error("expected a name, a colon and file endings");
  return {
    name,
    endings: endings.split(" ").filter(Boolean),
    recognition: pattern || undefined,
    tipsFiles: tipsFiles || undefined,
    preferences: modePreferences({ indent, wrap, tab, emulatedTab, delimiters }),
  };
}

/** A mode takes the place of an earlier one of its name. */
export function withoutNamesakes(modes: readonly LanguageMode[]): LanguageMode[] {
  return [...new Map(modes.map((mode) => [mode.name, mode])).values()];
}

/** `fieldCount` is how many fields the editor needs for each mode. */
export function parseLanguageModes(table: Bytes, fieldCount: number, notify: Notify): LanguageMode[] {
  const lines = records(table);
  const modes = lines.map((fields) => {
    try {
      return languageMode(fields);
    } catch (error) {
      throw new Error(`in the mode "${fromBytes(fields[0] ?? "")}", ${(error as Error).message}`);
    }
  });
  const short = lines.find((fields) => fields.length < fieldCount);
  if (short)
    notify(
      `the mode "${fromBytes(short[0] ?? "")}" has ${short.length} fields, not ${fieldCount}, ` +
        "so the editor will skip it and those after it",
    );
  return withoutNamesakes(modes);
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
