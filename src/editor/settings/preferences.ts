import type { SearchType } from "../../regex/search.ts";
import type { Bytes } from "../../text/bytes.ts";

export const MAX_TAB_DISTANCE = 20;

/** Past the `most` steps, or bytes for `large` and `huge`, only so many of the latest steps are `kept`. */
export type UndoLimits = Readonly<Record<"steps" | "large" | "huge", { readonly most: number; readonly kept: number }>>;

const UNDO_LIMITS: UndoLimits = {
  steps: { most: 400, kept: 200 },
  large: { most: 2_000_000, kept: 5 },
  huge: { most: 15_000_000, kept: 1 },
};

/** A document's settings. The defaults are those of a fresh NEdit. */
export class Preferences {
  tabDistance = 8;
  /** The distance that the Tab key moves; 0 or less if it inserts a real tab. */
  emulatedTabDistance = 0;
  /** Whether padding and indentation may contain tabs. */
  useTabs = true;
  autoIndent: "off" | "on" | "smart" = "on";
  wrap: "none" | "auto" | "continuous" = "continuous";
  /** 0 wraps at the edge of the window. */
  wrapMargin = 0;
  overtype = false;
  /** Space, tab and newline always delimit words, too. */
  wordDelimiters: Bytes = ".,/\\`'!|@#%^&*()-=+{}[]\":;<>?";
  /** How `find`, `replace` and their kin search if they are not told. */
  searchType: SearchType = "literal";
  /** Whether `find` and `replace` go on from the other end of the text. */
  searchWraps = true;
  /** Whether `undo` and `redo` select the text that they bring back. */
  undoSelects = true;
  undoLimits = UNDO_LIMITS;
  /** Whether `beginning_of_line` goes to the end of the indentation first. */
  smartHome = false;
  /** Whether auto-wrap applies to pasted text as to typed text. */
  wrapsPastedText = false;
  /** Whether saving adds a missing final newline. */
  appendNewline = true;
  /** The size of the window, in characters. */
  rows = 24;
  columns = 80;
  /** How many of the rows a horizontal scroll bar hides. */
  scrollBarRows = 2;
  /** How many rows scrolling keeps between the cursor and the window's top and bottom. */
  scrollPadding = 0;
  languageMode: Bytes = "Plain";
  highlightSyntax = false;
  showMatching: "off" | "delimiter" | "range" = "delimiter";
  matchSyntaxBased = true;
  incrementalBackup = false;
  makeBackupCopy = false;
  incrementalSearchLine = false;
  showLineNumbers = false;
  statisticsLine = false;
  font: Bytes = "-*-courier-medium-r-normal--14-*-*-*-*-iso8859-1";
  italicFont: Bytes = "-*-courier-medium-o-normal--14-*-*-*-*-iso8859-1";
  boldFont: Bytes = "-*-courier-bold-r-normal--14-*-*-*-*-iso8859-1";
  boldItalicFont: Bytes = "-*-courier-bold-o-normal--14-*-*-*-*-iso8859-1";
}

/** Whether the window has a horizontal scroll bar. Continuous wrap can make it needless. */
export function hasScrollBar({ wrap, wrapMargin, columns }: Preferences): boolean {
  return wrap !== "continuous" || wrapMargin >= columns;
}
