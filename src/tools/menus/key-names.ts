/** A key as NEdit and XNEdit spell it, which is X's name, and as NEdit-ng does, if that can bind it. */
export interface Key {
  readonly motif: string;
  readonly qt: string | undefined;
}

const words = (list: string): string[] => list.trim().split(/\s+/);

/** X's names of the characters from the code `first` on. */
function characters(first: number, names: string): Key[] {
  return words(names).map((motif, index) => ({ motif, qt: String.fromCharCode(first + index) }));
}

/** Each word is a name in both spellings, or `MOTIF=QT`. */
function pairs(list: string): Key[] {
  return words(list).map((word) => {
    const [motif = word, qt = motif] = word.split("=");
    return { motif, qt };
  });
}

const numbered = (stem: string, from: number, to: number): string =>
  Array.from({ length: to - from + 1 }, (_, index) => `${stem}${from + index}`).join(" ");

const KEYS: readonly Key[] = [
  ...pairs([..."ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789"].join(" ")),
  ...pairs(numbered("F", 1, 35)),
  ...pairs(`space=Space Return Tab BackSpace=Backspace Escape=Esc Insert=Ins Delete=Del Home End Prior=PgUp Next=PgDown
    Left Right Up Down KP_Enter=Enter Pause Print Menu Help Clear Scroll_Lock=ScrollLock Sys_Req=SysReq`),
  ...characters(
    0x21,
    `exclam quotedbl numbersign dollar percent ampersand apostrophe parenleft parenright asterisk plus comma minus period
    slash`,
  ),
  ...characters(0x3a, "colon semicolon less equal greater question at"),
  ...characters(0x5b, "bracketleft backslash bracketright asciicircum underscore grave"),
  ...characters(0x7b, "braceleft bar braceright asciitilde"),
  ...characters(
    0xa1,
    `exclamdown cent sterling currency yen brokenbar section diaeresis copyright ordfeminine guillemotleft notsign hyphen
    registered macron degree plusminus twosuperior threesuperior acute mu paragraph periodcentered cedilla onesuperior
    masculine guillemotright onequarter onehalf threequarters questiondown`,
  ),
  ...pairs("multiply=× ssharp=ß EuroSign=€"),
  ...characters(
    0xe0,
    `agrave aacute acircumflex atilde adiaeresis aring ae ccedilla egrave eacute ecircumflex ediaeresis igrave iacute
    icircumflex idiaeresis eth ntilde ograve oacute ocircumflex otilde odiaeresis division oslash ugrave uacute ucircumflex
    udiaeresis yacute thorn ydiaeresis`,
  ),
  ...words(`${numbered("KP_", 0, 9)} ${numbered("KP_F", 1, 4)} KP_Add KP_Subtract KP_Multiply KP_Divide KP_Decimal
    KP_Separator KP_Equal KP_Home KP_End KP_Prior KP_Next KP_Left KP_Right KP_Up KP_Down KP_Begin KP_Insert KP_Delete
    Begin Break Cancel Execute Find Linefeed Redo Select Undo`).map((motif) => ({ motif, qt: undefined })),
];

/** Further spellings, of X, of Motif's virtual keys, and of keycaps. */
const ALIASES =
  pairs(`Prior=Page_Up Prior=PageUp Prior=osfPageUp Next=Page_Down Next=PageDown Next=PgDn Next=osfPageDown
  Left=osfLeft Right=osfRight Up=osfUp Down=osfDown Insert=osfInsert Delete=osfDelete BackSpace=osfBackSpace
  Home=osfBeginLine End=osfEndLine Help=osfHelp Undo=osfUndo KP_Prior=KP_Page_Up KP_Next=KP_Page_Down
  apostrophe=quoteright grave=quoteleft`);

const BY_NAME = new Map<string, Key>();
for (const key of KEYS) for (const name of [key.motif, key.qt ?? key.motif]) BY_NAME.set(name.toLowerCase(), key);
for (const { motif, qt: alias = motif } of ALIASES) {
  const key = keyNamed(motif);
  if (key !== undefined) BY_NAME.set(alias.toLowerCase(), key);
}

export const KEY_NAMES: readonly string[] = KEYS.map(({ motif }) => motif);

/** Takes either editor's spelling, in any case. */
export function keyNamed(name: string): Key | undefined {
  return BY_NAME.get(name.toLowerCase());
}

/** X has some 2,000 names. Those that this file lacks are of other scripts, of other keyboards, or numbers. */
const FOREIGN_NAME =
  /^(XF86|Sun|osf|hp|0x[\da-f]+$|U[\dA-F]{4,6}$|[LR]\d+$)|_|.(acute|caron|ogonek|cedilla|macron|breve|stroke|dot|circumflex|tilde|ring|dash|arrow|quote|mark|Sign)$/;
const X_NAMES = new Set([...KEY_NAMES, "quoteright", "quoteleft"]);

/** Whether NEdit can read this as the last part of a shortcut. It also tries it with a small first letter. */
export function isXName(name: string): boolean {
  const spellings = [name, name.charAt(0).toLowerCase() + name.slice(1)];
  return /^[a-z]$/.test(name) || spellings.some((each) => X_NAMES.has(each)) || FOREIGN_NAME.test(name);
}
