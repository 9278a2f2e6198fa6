// Model-written cases of settings, with what NEdit 5.7 prints. tests-nedit/settings.test.ts asks it again.

export interface SettingsCase {
  name: string;
  /** Lines of `nedit.rc`, after that of `version`. */
  rc: string;
  /** null leaves the line out. */
  version?: string | null;
  macro: string;
  input?: string;
  prints: string;
}

const TEXT = "t_print(get_range(0, $text_length))";
const TABS = "t_print($tab_dist, $em_tab_dist, $wrap_margin)";
const HUNDRED_LINES = "line\n".repeat(100);
const HEIGHTS = 't_print($n_display_lines, "")\nset_wrap_text("continuous")\nt_print($n_display_lines)';
const HASHES = String.raw`nedit.shellCommands: go:::IX:\n echo "a#b##c"\n`;
const RUN_GO = `select_all()\nshell_menu_command("go")\n${TEXT}`;
const HAS_ADDITIONS = `set_language_mode("XML")
t_print($language_mode, "")
set_language_mode("SQL")
t_print($language_mode, get_style_by_name("Warning")[] > 0, get_style_by_name("Operator")[] > 0)`;
const OWN_LISTS = "nedit.highlightSyntax: False\nnedit.languageModes: M:.m:::::::\nnedit.styles: Plain:black:Plain";

function each(name: string, macro: string, rows: [rc: string, prints: string][], input?: string): SettingsCase[] {
  return rows.map(([rc, prints]) => ({ name: `${name}: ${JSON.stringify(rc)}`, rc, macro, input, prints }));
}

function everyNumber(value: string): string {
  return ["tabDistance", "emulateTabs", "wrapMargin"].map((name) => `nedit.${name}: ${value}`).join("\n");
}

export const SETTINGS_CASES: SettingsCase[] = [
  ...each(
    "the default search type",
    `replace_all("a.", "_")\n${TEXT}\nt_print(search("A.", 0))`,
    [
      ["nedit.searchMethod: Literal", "_ _ x_x ab AB-1"],
      ["nedit.searchMethod: CaseSense", "_ A. x_x ab AB2"],
      ["nedit.searchMethod: RegExp", "_ A. x_x _ AB2"],
      ["nedit.searchMethod: LiteralWord", "_ _ xa.x ab AB5"],
      ["nedit.searchMethod: CaseSenseWord", "_ A. xa.x ab AB2"],
      ["nedit.searchMethod: RegExpNoCase", "_ _ x_x _ _-1"],
    ],
    "a. A. xa.x ab AB",
  ),
  ...each("flags", "t_print($use_tabs, $show_line_numbers)", [
    ["nedit.insertTabs: f\nnedit.lineNumbers: T", "0 1"],
    ["nedit.insertTabs: N\nnedit.lineNumbers: yes ", "0 1"],
    ["nedit.insertTabs: 1\nnedit.lineNumbers: tx", "0 0"],
  ]),
  ...each("numbers", TABS, [
    [everyNumber("1200"), "20 1200 1200"],
    [everyNumber("-4"), "1 -4 -4"],
    [everyNumber("+0 10"), "10 10 10"],
    [everyNumber("4x"), "1 0 80"],
    [everyNumber("99999999999"), "20 1215752191 1215752191"],
  ]),
  ...each("choices", "t_print($wrap_text, $auto_indent, $show_matching)", [
    ["nedit.autoWrap: True\nnedit.autoIndent: True\nnedit.showMatching: False", "continuous on off"],
    ["nedit.autoWrap: newline\nnedit.autoIndent: 1\nnedit.showMatching: Range ", "none off range"],
  ]),
  ...each("which entry counts", "t_print($tab_dist)", [
    ["nedit.tabDistance: 3\nnedit*tabDistance: 4", "3"],
    ["nedit*tabDistance: 3\nNEdit.tabDistance: 4\n*tabDistance: 5", "3"],
    ["nedit*tabDistance: 3\nnedit.TabDistance: 4", "3"],
    ["nedit.TabDistance: 4", "4"],
    ["?.tabDistance: 4\n*tabDistance: 5", "4"],
    ["*nedit.tabDistance: 4", "4"],
    ["Nedit.tabDistance: 4\nxnedit.tabDistance: 4\ntabDistance: 4\nnedit*text.tabDistance: 4", "8"],
  ]),
  ...each("language modes", `t_print($language_mode, "")\n${TABS}`, [
    ["nedit.emulateTabs: 5\nnedit.languageModes: M  N :.txt::::-1:-1::", "M N 8 5 80"],
    ["nedit.languageModes: M:.txt::::200:1200::", "M 20 1200 80"],
    [String.raw`nedit.languageModes: M:.txt::::2:::\nM:.c::::3:::`, "Plain 8 0 80"],
  ]),
  ...each("the window", `t_print($wrap_margin, "")\n${HEIGHTS}`, [
    ["nedit.textCols: 90\nnedit.geometry: 60x10+1+1", "60 10 10"],
    ["nedit.autoWrap: None\nnedit.textRows: 10", "80 10 11"],
    ["nedit.languageModes: M:.txt:::None::::", "80 22 24"],
  ]),
  ...each(
    "auto-scroll",
    'set_cursor_pos(200)\nt_print($top_line, "")\nset_cursor_pos(100)\nt_print($top_line)',
    [
      ["nedit.autoScrollVPadding: 8", "18 18"],
      ["nedit.autoScroll: True", "22 17"],
      ["nedit.autoScroll: True\nnedit.autoScrollVPadding: 20", "29 9"],
    ],
    HUNDRED_LINES,
  ),
  {
    name: "undo can leave the selection alone, and then moves the cursor only without one",
    rc: "nedit.undoModifiesSelection: False",
    macro: `replace_range(0, 2, "")\nundo()\nt_print($cursor, $selection_start, "")
replace_range(4, 6, "")\nselect(0, 1)\nundo()\nt_print($cursor, $selection_start, $selection_end)`,
    input: "abcdef",
    prints: "2 -1 2 0 1",
  },
  {
    name: "line ends can stay in a document, though not in an included file",
    rc: "nedit.forceOSConversion: False",
    macro: `include_file("doc.txt")\nt_print($file_format, "")\n${TEXT}`,
    input: "a\r\n",
    prints: "unix a\na\r\n",
  },
  ...each(
    "a link to an open file",
    'shell_command("ln -s doc.txt link", "")\nopen("link")\nfocus_window("last")\nt_print($file_name)',
    [
      ["nedit.honorSymlinks: True", "link"],
      ["nedit.honorSymlinks: False", "doc.txt"],
    ],
  ),
  {
    name: "of two items with one name the later runs",
    rc: String.raw`nedit.macroCommands: Say:::: {\nt_print(1)\n}\nSay:::: {\nt_print(2)\n}\n`,
    macro: 'macro_menu_command("Say")',
    prints: "2",
  },
  { name: "# is plain before format 5.3", version: "5.2", rc: HASHES, macro: RUN_GO, input: "x", prints: "a#b##c\n" },
  { name: "# is plain without a format", version: null, rc: HASHES, macro: RUN_GO, input: "x", prints: "a#b##c\n" },
  { name: "format 5.6 gains nothing", rc: OWN_LISTS, macro: HAS_ADDITIONS, prints: "Plain Plain 0 0" },
  { name: "format 5.5 gains styles", version: "5.5", rc: OWN_LISTS, macro: HAS_ADDITIONS, prints: "Plain Plain 0 1" },
  { name: "format 5.1 gains modes", version: "5.1", rc: OWN_LISTS, macro: HAS_ADDITIONS, prints: "XML Plain 1 1" },
  { name: "the first format gains most", version: null, rc: OWN_LISTS, macro: HAS_ADDITIONS, prints: "XML SQL 1 1" },
];

export function neditRcOf({ version = "5.6", rc }: SettingsCase): string {
  return `${version === null ? "" : `nedit.fileVersion: ${version}\n`}${rc}\n`;
}
