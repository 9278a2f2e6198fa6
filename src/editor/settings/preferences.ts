import type { Bytes } from "../../text/bytes.ts";

/** A document's settings. The defaults are those of a fresh NEdit. */
export class Preferences {
  tabDistance = 8;
  /** The distance that the Tab key moves; 0 if it inserts a real tab. */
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
  /** Whether `find` and `replace` go on from the other end of the text. */
  searchWraps = true;
  /** Whether saving adds a missing final newline. */
  appendNewline = true;
  /** The size of the window, in characters. */
  rows = 24;
  columns = 80;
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
