import { given } from "../../editor/settings/given.ts";
import type { Preferences, UndoLimits } from "../../editor/settings/preferences.ts";
import type { FileFilter, Settings } from "../../editor/settings/settings.ts";
import { type Bytes, fromBytes } from "../../text/bytes.ts";
import type { System } from "../files/system.ts";
import type { SettingsFile } from "./settings-file.ts";

const FONT = "Monospace:size=11";
const FONTS: Partial<Preferences> = {
  font: FONT,
  italicFont: `${FONT}:slant=italic`,
  boldFont: `${FONT}:weight=bold`,
  boldItalicFont: `${FONT}:weight=bold:slant=italic`,
};

function undoLimits(file: SettingsFile): UndoLimits {
  const limit = (name: string, most: number, kept: number): UndoLimits["steps"] => ({
    most: file.integer(`undo${name}Limit`) ?? most,
    kept: file.integer(`undo${name}TrimTo`) ?? kept,
  });
  return { steps: limit("Op", 600, 200), large: limit("Worry", 8_000_000, 5), huge: limit("Purge", 50_000_000, 1) };
}

/** Each line is `name;file pattern;ending;command for reading;command for writing`. */
function parseFilters(table: Bytes): FileFilter[] {
  return table.split("\n").flatMap((line) => {
    const [name = "", , , reading = "", writing = ""] = line.replace(/^[ \t]+/, "").split(";");
    return name === "" ? [] : [{ name, reading, writing }];
  });
}

function charset(file: SettingsFile, name: string, system: System | undefined): string | undefined {
  const value = fromBytes(file.text(name) ?? "").trim();
  if (value === "" || value === "locale") return undefined;
  const encoding = system?.encodingNamed(value);
  if (encoding === undefined) file.complain(name, `"${value}" is no known encoding, so it is ignored`);
  return encoding === "utf-8" ? undefined : encoding;
}

/** Adds what XNEdit has beyond NEdit. */
export function withXneditSettings(settings: Settings, file: SettingsFile, system: System | undefined): Settings {
  return {
    ...settings,
    preferences: { ...FONTS, undoLimits: undoLimits(file), ...settings.preferences },
    usesEditorConfig: file.flag("editorConfig") ?? true,
    ...given<Settings>({
      filters: file.list("filter", parseFilters),
      fallbackEncoding: charset(file, "defaultCharset", system) ?? charset(file, "fallbackCharset", system),
    }),
  };
}
