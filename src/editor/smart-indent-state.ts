import type { Document } from "./document.ts";
import type { Preferences } from "./settings/preferences.ts";
import type { Settings } from "./settings/settings.ts";
import {
  type IndentMacros,
  ownIndentMacros,
  type SettingsMacro,
  type SmartIndentSettings,
  STOCK_SMART_INDENT,
} from "./settings/smart-indent.ts";

/** Whether an editor is likely to have loaded the stock functions, which it does as smart indent first comes on. */
export function usesStockIndentFunctions({
  smartIndent = STOCK_SMART_INDENT,
  preferences,
  languageModes = [],
}: Settings): boolean {
  const modes = languageModes.filter(({ name }) => smartIndent.modes.has(name));
  const isOn = [preferences, ...modes.map((mode) => mode.preferences)].some((each) => each?.autoIndent === "smart");
  return smartIndent.common === "stock" && (isOn || ownIndentMacros(smartIndent).length > 0);
}

/** Which smart-indent macros a workspace has, and which of them are due or running. The built-ins run them. */
export class SmartIndentState {
  /** Whether there is any macro to run. */
  readonly hasOwnMacros: boolean;
  /** The documents whose initialisation is due, each with the way it indented before. */
  readonly due = new Map<Document, Preferences["autoIndent"]>();
  /** The documents whose newline or type-in macro is running. Neither is run from within itself. */
  readonly running = { newline: new Set<Document>(), typeIn: new Set<Document>() };
  private commonIsDue = true;

  constructor(readonly settings: SmartIndentSettings = STOCK_SMART_INDENT) {
    this.hasOwnMacros = settings !== STOCK_SMART_INDENT && ownIndentMacros(settings).length > 0;
  }

  /** The macros of a document, if it has smart indent on. */
  macrosOf({ preferences }: Document): IndentMacros | "stock" | undefined {
    return preferences.autoIndent === "smart" ? this.settings.modes.get(preferences.languageMode) : undefined;
  }

  /** To be called when a document's language mode or way of indenting has changed. */
  restart(document: Document, before: Preferences["autoIndent"]): void {
    if (!this.hasOwnMacros || this.macrosOf(document) === undefined) this.due.delete(document);
    else this.due.set(document, before === "smart" ? "on" : before);
  }

  /** What is to run as smart indent starts in a document. The common initialisation runs only the first time. */
  takeInitialisation(document: Document): SettingsMacro[] {
    const macros = this.macrosOf(document);
    const common = this.commonIsDue ? this.settings.common : undefined;
    this.due.delete(document);
    this.commonIsDue = false;
    const own = macros === "stock" ? undefined : macros?.initialisation;
    return [common, own].filter((macro) => typeof macro === "object");
  }
}
