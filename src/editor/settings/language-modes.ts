import { DEFAULT_DELIMITERS, searchFor } from "../../regex/search.ts";
import type { Bytes } from "../../text/bytes.ts";
import type { EditorName } from "../editor-names.ts";
import { Preferences } from "./preferences.ts";
import type { Sign } from "./signs.ts";
import { showsSign } from "./signs.ts";

export const PLAIN = "Plain";
/** How much of a text's start may give its language away. */
export const RECOGNITION_LENGTH = 200;

export type ModePreferences = Partial<
  Pick<Preferences, "autoIndent" | "wrap" | "tabDistance" | "emulatedTabDistance" | "useTabs" | "wordDelimiters">
>;

export interface LanguageMode {
  readonly name: Bytes;
  /** How the names of its files end. */
  readonly endings: readonly Bytes[];
  /** What the start of its texts holds; as text, a pattern in NEdit's dialect. */
  readonly recognition?: Sign | Bytes | undefined;
  readonly preferences: ModePreferences;
  /** The calltips files that are loaded while a document is in this mode, with colons between them. */
  readonly tipsFiles?: Bytes | undefined;
}

function occursIn(text: Bytes, pattern: Sign | Bytes): boolean {
  if (typeof pattern !== "string") return showsSign(text, pattern);
  return searchFor(pattern, "regex", DEFAULT_DELIMITERS, false).find(text, 0) >= 0;
}

/** The name decides before the text does, and the first mode that fits wins. */
export function detectLanguageMode(
  modes: readonly LanguageMode[],
  fileName: Bytes,
  textStart: Bytes,
  editor?: EditorName,
): LanguageMode | undefined {
  const byName = () => modes.find(({ endings }) => endings.some((ending) => fileName.endsWith(ending)));
  const byText = () => modes.find(({ recognition }) => recognition !== undefined && occursIn(textStart, recognition));
  return editor === "nedit-ng" ? (byText() ?? byName()) : (byName() ?? byText());
}

function inMode(defaults: Preferences, mode: LanguageMode | undefined): Preferences {
  return mode === undefined ? defaults : Object.assign(new Preferences(), defaults, mode.preferences);
}

/** Moves from one mode to another. A setting that differs from the old mode's was made on purpose, and stays. */
export function switchLanguageMode(
  preferences: Preferences,
  defaults: Preferences,
  from: LanguageMode | undefined,
  to: LanguageMode | undefined,
  hasSmartIndent: (mode: Bytes) => boolean,
): void {
  const before = inMode(defaults, from);
  const after = inMode(defaults, to);
  const name = to?.name ?? PLAIN;
  if (preferences.wrap === before.wrap) preferences.wrap = after.wrap;
  if (preferences.tabDistance === before.tabDistance) preferences.tabDistance = after.tabDistance;
  if (preferences.useTabs === before.useTabs) preferences.useTabs = after.useTabs;
  if (preferences.emulatedTabDistance === before.emulatedTabDistance)
    preferences.emulatedTabDistance = after.emulatedTabDistance;

  const smartWasRefused = before.autoIndent === "smart" && preferences.autoIndent === "on";
  if (preferences.autoIndent === before.autoIndent || (smartWasRefused && !hasSmartIndent(from?.name ?? PLAIN)))
    preferences.autoIndent = after.autoIndent;
  if (preferences.autoIndent === "smart" && !hasSmartIndent(name)) preferences.autoIndent = "on";

  // Plain text is never highlighted, so being off there says nothing about the user's wish.
  if (from === undefined) preferences.highlightSyntax = defaults.highlightSyntax;
  if (to === undefined) preferences.highlightSyntax = false;
  preferences.wordDelimiters = after.wordDelimiters;
  preferences.languageMode = name;
}
