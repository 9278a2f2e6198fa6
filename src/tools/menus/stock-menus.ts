// What the editors' menus hold before the user changes them, as seen in the running editors.
import type { EditorName } from "../../editor/editor-names.ts";
import type { MenuKind } from "./menu-item.ts";

const withModifiers = (modifiers: string, keys: string): string[] =>
  keys.split(" ").map((key) => `${modifiers}+${key}`);

/** The Alt keys include those that open the menus. */
const COMMON_SHORTCUTS = [
  ...withModifiers("Ctrl", "A C D E F G H I J K L M N O P Q R S T V W X Y Z 0 1 2 6 9 ' , . KP_Enter"),
  ...withModifiers("Shift+Ctrl", "F G H I M N R V Z 0 6 9"),
  ...withModifiers("Alt", "A C E F G H I K L M P R S T W X"),
  "Shift+Alt+G",
  "Ctrl+Alt+L",
];
const MOTIF_SHORTCUTS = ["Shift+Ctrl+T", "Shift+Alt+T", "Alt+N", "F10", "Shift+F10", "Menu", "Shift+Menu"];

/** The shortcuts of each editor's own commands. */
export const EDITOR_SHORTCUTS: Readonly<Record<EditorName, readonly string[]>> = {
  nedit: [...COMMON_SHORTCUTS, ...MOTIF_SHORTCUTS, "Ctrl+Alt+I"],
  xnedit: [...COMMON_SHORTCUTS, ...MOTIF_SHORTCUTS, "Shift+Ctrl+S", "Ctrl+Alt+U"],
  "nedit-ng": [
    ...COMMON_SHORTCUTS,
    ...withModifiers("Shift+Ctrl", "S Y"),
    ...withModifiers("Ctrl", "Prior Next"),
    ...["Ctrl+Alt+I", "Alt+Home", "F1", "Insert", "Delete"],
  ],
};

export interface NamedKey {
  readonly name: string;
  /** As it is stored; "" for none. */
  readonly key: string;
}

const named = (...names: string[]): NamedKey[] => names.map((name) => ({ name, key: "" }));
const commentItems = (adding: string, removing: string, modes: string): NamedKey[] =>
  named(`Comments>${adding}@${modes}`, `Comments>${removing}@${modes}`);
const lineComments = (sign: string, modes: string): NamedKey[] =>
  commentItems(`${sign} Comment`, `${sign} Uncomment`, modes);

/** The items of a menu that has never been saved. Of the Shell menu, only those with a shortcut matter. */
export const STOCK_ITEMS: Readonly<Record<MenuKind | "shell", readonly NamedKey[]>> = {
  macro: [
    { name: "Complete Word", key: "Alt+D" },
    ...named("Fill Sel. w/Char", "Quote Mail Reply", "Unquote Mail Reply", "Make C Prototypes@C@C++"),
    ...commentItems("/* Comment */", "/* Uncomment */", "C@C++@Java@CSS@JavaScript@Lex"),
    ...lineComments("//", "C@C++@Java@JavaScript"),
    ...lineComments("#", "Perl@Sh Ksh Bash@NEdit Macro@Makefile@Awk@Csh@Python@Tcl"),
    ...lineComments("--", "SQL"),
    ...lineComments("!", "X Resources"),
    ...lineComments("%", "LaTeX"),
    ...lineComments("Bar", "C"),
  ],
  background: named("Undo", "Redo", "Cut", "Copy", "Paste"),
  shell: [
    { name: "spell", key: "Alt+B" },
    { name: "make", key: "Alt+Z" },
  ],
};
