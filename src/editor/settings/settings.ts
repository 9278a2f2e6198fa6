import type { Bytes } from "../../text/bytes.ts";
import type { EditorName } from "../editor-names.ts";
import type { LanguageMode } from "./language-modes.ts";
import type { Preferences } from "./preferences.ts";

export interface MenuItem {
  /** As the settings spell it, with `>` after each submenu and `@Mode` for each language mode. */
  readonly name: Bytes;
  /** Macro code, or a shell command. */
  readonly command: Bytes;
}

export interface MacroMenuItem extends MenuItem {
  readonly needsSelection: boolean;
  /** The settings file that holds the item, for error messages. */
  readonly file: string;
}

export interface ShellMenuItem extends MenuItem {
  readonly input: "none" | "selection" | "document" | "either";
  readonly output: "document" | "new document" | "dialog";
  readonly replacesInput: boolean;
  readonly savesFirst: boolean;
  readonly reloadsAfter: boolean;
}

export interface Menus {
  readonly macro: readonly MacroMenuItem[];
  readonly background: readonly MacroMenuItem[];
  readonly shell: readonly ShellMenuItem[];
}

export interface HighlightStyle {
  readonly color: Bytes;
  readonly background: Bytes;
  readonly bold: boolean;
  readonly italic: boolean;
}

/** What a user's editor is set up with. Whatever is left out is as in a fresh NEdit, but that has no menus here. */
export interface Settings {
  /** Whose settings these are. */
  readonly editor?: EditorName;
  /** The program that is given `-c` and a shell command. */
  readonly shell?: Bytes;
  readonly preferences?: Partial<Preferences>;
  readonly languageModes?: readonly LanguageMode[];
  readonly styles?: ReadonlyMap<Bytes, HighlightStyle>;
  readonly menus?: Menus;
}
