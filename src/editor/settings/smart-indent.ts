import type { Bytes } from "../../text/bytes.ts";

/** Macro code that a settings file holds. */
export interface SettingsMacro {
  readonly file: string;
  /** Tells it from the other macros of that file, as "C newline macro" does. */
  readonly title: Bytes;
  readonly code: Bytes;
}

export interface IndentMacros {
  readonly initialisation: SettingsMacro | undefined;
  readonly newline: SettingsMacro;
  readonly typeIn: SettingsMacro | undefined;
}

/** "stock" stands for NEdit's own macros, which its settings call `Default`. Its licence keeps them out of this package. */
export interface SmartIndentSettings {
  readonly common: SettingsMacro | "stock" | undefined;
  readonly modes: ReadonlyMap<Bytes, IndentMacros | "stock">;
}

export const STOCK_SMART_INDENT: SmartIndentSettings = {
  common: "stock",
  modes: new Map(["C", "C++", "Python", "Matlab"].map((mode) => [mode, "stock"])),
};

/** What the stock common initialisation defines, and so a user's own macros may call. */
export const STOCK_INDENT_FUNCTIONS: readonly string[] = [
  "startOfLine",
  "measureIndent",
  "makeIndentString",
  "defaultIndent",
  "defaultContIndent",
  "findBalancingParen",
  "cSkipBlankSpace",
  "cFindIndentAnchorPoint",
  "cBraceOrPound",
  "cFindSmartIndentDist",
  "cCalcContinueIndent",
];

export const STOCK_INDENT_VARIABLES: readonly string[] = [
  "$cIndentDist",
  "$cContinuationIndent",
  "$cMaxSearchBackLines",
];

export function ownIndentMacros({ common, modes }: SmartIndentSettings = STOCK_SMART_INDENT): SettingsMacro[] {
  const ofModes = [...modes.values()].flatMap((macros) =>
    macros === "stock" ? [] : [macros.initialisation, macros.newline, macros.typeIn],
  );
  return [common, ...ofModes].filter((macro) => typeof macro === "object");
}
