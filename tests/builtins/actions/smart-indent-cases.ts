/** Model-written cases. `tests-nedit/smart-indent.test.ts` checks that NEdit gives these results too. */

export interface Macros {
  common?: string;
  init?: string;
  newline?: string;
  typeIn?: string;
  /** The default of `nedit.autoIndent`. */
  style?: "Smart" | "Auto";
}

interface Case extends Macros {
  name: string;
  macro: string;
  input?: string;
  prints?: string;
  text?: string;
}

function resourceLines(code: string) {
  const lines = code === "" ? [] : code.split("\n");
  return lines.map((line) => `\t${line.replaceAll("\\", "\\\\")}\\n\\\n`).join("");
}

/** Settings in which `.txt` files have the mode Notes with these macros, Outline has others, and Bare has none. */
export function rcWith({ common = "", init = "", newline = "return -1", typeIn = "", style = "Smart" }: Macros) {
  const mode = (name: string, ...macros: string[]) =>
    resourceLines(`${name}:`) + macros.map((code) => resourceLines(code) + resourceLines("--End-of-Macro--")).join("");
  return `nedit.fileVersion: 5.6
nedit.autoIndent: ${style}
nedit.languageModes: Notes:.txt:::::::\\nOutline:.out:::::::\\nBare:.bare:::::::
nedit.smartIndentInitCommon: ${resourceLines(common)}
nedit.smartIndentInit: ${mode("Notes", init, newline, typeIn)}${mode("Outline", 't_print("outline|")', "return 1", "")}
`;
}

export const FILES = { "b.txt": "other\n", "c.out": "" };

const TRACED = { common: 't_print("common|")', init: 't_print("init " $file_name, $auto_indent "|")' };
const STARTED = "common|init doc.txt on|";
const TRACE_NEWLINE = 't_print("newline " $n_args, $1 "|")\nreturn 3';
const TRACE_TYPE_IN = 't_print("typed " $n_args, $1, $2 "|")';
const IN_WORD = { input: "  abcd", macro: "set_cursor_pos(4)\nnewline()" };
const TYPING = { input: "  abcd", macro: 'set_cursor_pos(4)\ninsert_string("x")\ninsert_string("y")' };
const WRAPPING = 'set_wrap_text("auto")\nset_wrap_margin(10)\nset_cursor_pos(8)\n';
const LINES = "x\n aa bb";

export const CASES: Case[] = [
  { name: "the initialisation runs before the macro", ...TRACED, macro: 't_print("go")', prints: `${STARTED}go` },
  {
    name: "its functions and variables can be used",
    common: "define shout {\nreturn toupper($1)\n}",
    init: "$step = 3",
    macro: 'insert_string(shout("hi") $step)',
    text: "HI3",
  },
  { name: "without smart indent nothing runs", ...TRACED, style: "Auto", ...IN_WORD, text: "  ab\n  cd" },
  {
    name: "each opened file is initialised once, and the common code runs only for the first",
    ...TRACED,
    macro: 'open("b.txt")\nopen("b.txt")\nopen("c.out")\nt_print($file_name)',
    prints: `${STARTED}init b.txt on|outline|doc.txt`,
  },
  {
    name: "turned on by a macro, the mode's code runs before the common code",
    ...TRACED,
    style: "Auto",
    macro: 'set_auto_indent("smart")\nset_auto_indent("smart")\nset_auto_indent("on")\nset_auto_indent("smart")',
    prints: "init doc.txt smart|common|init doc.txt smart|",
  },
  {
    name: "in another document the order is the usual one",
    ...TRACED,
    style: "Auto",
    macro: 'open("b.txt")\nfocus_window("last")\nset_auto_indent("smart")\nfocus_window("next")',
    prints: "common|init b.txt on|",
  },
  {
    name: "a new language mode brings its macros",
    ...TRACED,
    macro: `set_language_mode("Notes")\nset_language_mode("Outline")\nnewline()
      set_language_mode("Bare")\nt_print($auto_indent "|")\nset_language_mode("Notes")`,
    prints: `${STARTED}outline|on|init doc.txt smart|`,
    text: "\n ",
  },
  { name: "so does a new name", ...TRACED, macro: 'save_as("d.out")', prints: `${STARTED}outline|` },

  {
    name: "the newline macro gets the position",
    newline: TRACE_NEWLINE,
    ...IN_WORD,
    prints: "newline 1 4|",
    text: "  ab\n   cd",
  },
  { name: "-1 asks for auto-indent", newline: "return -1", ...IN_WORD, text: "  ab\n  cd" },
  { name: "0 is no indentation", newline: "return 0", ...IN_WORD, text: "  ab\ncd" },
  { name: "the indentation has tabs", newline: "return 20", ...IN_WORD, text: "  ab\n\t\t    cd" },
  {
    name: "auto-indent goes by the old place",
    newline: "set_cursor_pos(0)\nreturn -1",
    ...IN_WORD,
    text: "\n    abcd",
  },
  {
    name: "auto-indent sees the macro's edits",
    newline: 'replace_range(0, 0, "    ")\nreturn -1',
    ...IN_WORD,
    text: "      ab\n    cd",
  },
  {
    name: "a newline within the newline macro is bare",
    newline: "newline()\nreturn 1",
    ...IN_WORD,
    text: "  ab\n\n cd",
  },
  {
    name: "which keys run which macro",
    newline: TRACE_NEWLINE,
    typeIn: TRACE_TYPE_IN,
    macro: `insert_string("ab")\nnewline_and_indent()\nnewline_no_indent()\nprocess_tab()
      string_to_clipboard("p")\npaste_clipboard()\ninsert_string("\\n")`,
    prints: "typed 2 0 ab|newline 1 2|typed 2 9 \n|",
    text: "ab\n   \n\tp\n",
  },
  {
    name: "a locked document runs neither",
    newline: TRACE_NEWLINE,
    typeIn: TRACE_TYPE_IN,
    macro: 'set_locked(1)\ninsert_string("x")\nnewline()',
  },
  {
    name: "Backspace takes the indentation for emulated tabs",
    newline: "return 6",
    macro: "set_em_tab_dist(4)\nnewline()\ndelete_previous_character()",
    text: "\n    ",
  },

  {
    name: "the type-in macro is not run from within itself",
    typeIn: 'insert_string("<")',
    ...TYPING,
    text: "  ab<x<ycd",
  },
  {
    name: "text goes where the type-in macro leaves the cursor",
    typeIn: "set_cursor_pos(0)",
    ...TYPING,
    text: "yx  abcd",
  },
  {
    name: "the type-in macro may run the newline macro",
    typeIn: "newline()",
    newline: "return 1",
    ...TYPING,
    text: "  ab\n x\n ycd",
  },
  {
    name: "the focus of the type-in macro is its own",
    typeIn: 'focus_window("last")',
    macro: 'new()\ninsert_string("x")\nt_print($file_name)',
    prints: "doc.txt",
    text: "x",
  },

  {
    name: "auto-wrap asks the newline macro about its first break only",
    newline: TRACE_NEWLINE,
    input: LINES,
    macro: `${WRAPPING}insert_string("dde fff ggg hhh\\n kkk lll mmm")`,
    prints: "newline 1 12|",
    text: "x\n aa bbdde\n   fff ggg\n   hhh\n kkk lll\n mmm",
  },
  {
    name: "auto-wrap does not ask about later lines",
    newline: TRACE_NEWLINE,
    input: LINES,
    macro: `${WRAPPING}insert_string("d\\naaa bbb ccc")`,
    text: "x\n aa bbd\naaa bbb\nccc",
  },
  {
    name: "auto-wrap leaves out an indentation that gains no room",
    newline: "return 9",
    input: LINES,
    macro: `${WRAPPING}insert_string("dde fff")`,
    text: "x\n aa bbdde\nfff",
  },
  {
    name: "a tab can wrap",
    newline: TRACE_NEWLINE,
    input: LINES,
    macro: `${WRAPPING}process_tab()\nprocess_tab()`,
    prints: "newline 1 9|",
    text: "x\n aa bb\t\n   ",
  },
];
