import { EDITOR_TITLES, type EditorName } from "../../editor/editor-names.ts";
import { didYouMean } from "../../text/spelling.ts";
import { isXName, KEY_NAMES, type Key, keyNamed } from "./key-names.ts";

// NEdit drops an item whose shortcut it cannot read, and every item after it. NEdit-ng silently binds nothing. So a
// shortcut is never passed on as it was typed.

export interface Shortcut {
  /** The modifiers in a fixed order, and then the key. */
  readonly keys: readonly Key[];
}

const MODIFIERS: readonly Key[] = [
  { motif: "Shift", qt: "Shift" },
  { motif: "Lock", qt: undefined },
  { motif: "Ctrl", qt: "Ctrl" },
  { motif: "Alt", qt: "Alt" },
  { motif: "Mod2", qt: undefined },
  { motif: "Mod3", qt: undefined },
  { motif: "Mod4", qt: "Meta" },
  { motif: "Mod5", qt: undefined },
];

function modifierNamed(name: string): Key | undefined {
  const wanted = name
    .toLowerCase()
    .replace(/^control$/, "ctrl")
    .replace(/^super$/, "meta");
  return MODIFIERS.find(({ motif, qt }) => motif.toLowerCase() === wanted || qt?.toLowerCase() === wanted);
}

/** Reads a shortcut such as `Ctrl+Alt+A` in the spelling of any editor. A string says what is wrong with it. */
export function readShortcut(text: string): Shortcut | string {
  // A `+` at the end is the key itself.
  const names = text.split(/ *\+ *(?=\S)/);
  const last = names.pop() ?? "";
  const unknown = names.find((name) => modifierNamed(name) === undefined);
  if (unknown !== undefined) return `"${unknown}" is no modifier; there are Shift, Ctrl, Alt and Meta`;
  const key = keyNamed(last);
  if (key === undefined)
    return `there is no key "${last}"; ${didYouMean(last, KEY_NAMES) ?? "a shortcut looks like Ctrl+Alt+A or Shift+F5"}`;
  return { keys: [...MODIFIERS.filter((modifier) => names.some((name) => modifierNamed(name) === modifier)), key] };
}

/** Why an editor cannot have this shortcut, if it cannot. */
export function shortcutProblem({ keys }: Shortcut, editor: EditorName): string | undefined {
  const lacking = editor === "nedit-ng" ? keys.find(({ qt }) => qt === undefined) : undefined;
  return lacking && `${EDITOR_TITLES[editor]} cannot have ${lacking.motif} in a shortcut`;
}

/** Two shortcuts are the same if they are spelled the same. */
export function spellShortcut({ keys }: Shortcut, editor: EditorName): string {
  return keys.map(({ motif, qt }) => (editor === "nedit-ng" ? (qt ?? motif) : motif)).join("+");
}

/** Whether NEdit and XNEdit can read a shortcut as it stands in their settings. */
export function isReadableInRc(text: string): boolean {
  const names = text.split("+");
  return (
    text === "" || (isXName(names.pop() ?? "") && names.every((name) => MODIFIERS.some(({ motif }) => motif === name)))
  );
}

/** On a US keyboard, the characters that need Shift, and the keys that they are on. */
const [SHIFTED, UNSHIFTED] = ['~!@#$%^&*()_+{}|:"<>?', "`1234567890-=[]\\;',./"];

/** NEdit and XNEdit want Shift named with a character that needs it, and NEdit-ng wants it left out. */
export function whyShortcutNeverFires({ keys }: Shortcut, editor: EditorName): string | undefined {
  const character = keys.at(-1)?.qt ?? "";
  const plain = character.length === 1 ? keyNamed(UNSHIFTED.charAt(SHIFTED.indexOf(character))) : undefined;
  const shift = MODIFIERS[0] as Key;
  if (plain === undefined || keys.includes(shift) !== (editor === "nedit-ng")) return undefined;
  const better = { keys: [...new Set([shift, ...keys.slice(0, -1)]), plain] };
  return (
    `on a US keyboard, ${spellShortcut({ keys }, "nedit-ng")} never fires in ${EDITOR_TITLES[editor]}, ` +
    `since ${character} needs Shift; ${spellShortcut(better, "nedit-ng")} works in every editor`
  );
}
