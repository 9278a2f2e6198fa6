import type { Bytes } from "../../text/bytes.ts";
import type { EditorName } from "../editor-names.ts";
import type { PatternSet } from "../highlighting/pattern-set.ts";
import type { LanguageMode } from "./language-modes.ts";
import type { Preferences } from "./preferences.ts";
import type { SmartIndentSettings } from "./smart-indent.ts";

export interface MenuItem {
  /** As the settings spell it, with `>` after each submenu and `@Mode` for each language mode. */
  readonly name: Bytes;
  /** The name without the `&` that marks a mnemonic in NEdit-ng, if it has one. */
  readonly label?: Bytes;
  /** Macro code, or a shell command. */
  readonly command: Bytes;
  /** The settings file, if that is so old that the editor may change the item as it loads it. */
  readonly outdatedFile?: string;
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

/** Shell commands through which XNEdit's `open` and `save_as` can pass a file, such as to compress it. */
export interface FileFilter {
  readonly name: Bytes;
  readonly reading: Bytes;
  readonly writing: Bytes;
}

export interface TagSettings {
  /** The tags files to load, with colons between them. */
  readonly files?: Bytes | undefined;
  /** Whether relative ones are also sought beside each file that is opened; true if left out. */
  readonly recheckRelative?: boolean | undefined;
  /** Whether the nearest of several matches is taken without asking; true if left out. */
  readonly smart?: boolean | undefined;
}

export const STOCK_FILTERS: readonly FileFilter[] = [
  { name: "gzip", reading: "gzip -d", writing: "gzip" },
  { name: "bzip2", reading: "bzip2 -d", writing: "bzip2" },
];

/** What a user's editor is set up with. Whatever is left out is as in a fresh NEdit, but that has no menus here. */
export interface Settings {
  /** Whose settings these are. */
  readonly editor?: EditorName;
  /** The program that is given `-c` and a shell command. */
  readonly shell?: Bytes;
  readonly preferences?: Partial<Preferences>;
  readonly languageModes?: readonly LanguageMode[];
  readonly styles?: ReadonlyMap<Bytes, HighlightStyle>;
  /** By language mode. */
  readonly highlightPatterns?: ReadonlyMap<Bytes, PatternSet>;
  readonly menus?: Menus;
  readonly smartIndent?: SmartIndentSettings | undefined;
  readonly tags?: TagSettings;
  /** Whether the line ends of DOS and Macintosh files stay in their documents' text. */
  readonly keepsLineEnds?: boolean;
  /** Whether a file counts as open when a link to it is. */
  readonly opensLinksOnce?: boolean;
  /** Where `open_selected` looks for `#include <file>`. */
  readonly includeFolders?: readonly Bytes[];
  readonly usesEditorConfig?: boolean;
  /** The encoding of documents that are not UTF-8. */
  readonly fallbackEncoding?: string;
  readonly filters?: readonly FileFilter[];
}
