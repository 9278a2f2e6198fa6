// Options and examples of the common built-ins, for hover, `:help` and docs/builtins.md, whose tests run them.
// They are not declared with the routines, because `nmac run` would load them at every start.
import type { SearchType } from "../../regex/search.ts";

interface Guide {
  /** Each with what it does. */
  readonly options?: Readonly<Record<string, string>>;
  readonly example: string;
  /** What it prints on an empty document. One that needs a file, the shell or a dialog has none. */
  readonly output?: string;
}

const MENU: Readonly<Record<SearchType, string>> = {
  literal: "plain text, in either case",
  case: "plain text, in the same case",
  word: "a whole word, in either case",
  caseWord: "a whole word, in the same case",
  regex: "a regular expression, in the same case",
  regexNoCase: "a regular expression, in either case",
};
const TYPES = { ...MENU, literal: `${MENU.literal}; the default` };
const SEARCH = {
  ...TYPES,
  forward: "the first match that starts at `start` or later; the default",
  backward: "the last match that starts at `start` or earlier",
  nowrap: "stops at the end of the text; the default",
  wrap: "goes on at the other end",
};
const FIND = { ...MENU, backward: "searches towards the start", nowrap: "stops at the end of the text" };
const COPY = { ...TYPES, copy: 'gives the string, and not "", when nothing matches' };
const CASE = { case: "capitals come before small letters; the default", nocase: "ignores case" };

export const GUIDES: Readonly<Record<string, Guide>> = {
  t_print: {
    example: 't_print("total:", 2 + 3, "lines\\n")',
    output: "total: 5 lines",
  },
  length: {
    example: 't_print(length("tidy"), length("é"))',
    output: "4 2",
  },
  substring: {
    example: 't_print(substring("macro", 1, 3), substring("macro", -2))',
    output: "ac ro",
  },
  replace_substring: {
    example: 't_print(replace_substring("macro", 1, 2, "i"))',
    output: "micro",
  },
  string_compare: {
    options: CASE,
    example: 't_print(string_compare("a", "B"), string_compare("a", "B", "nocase"))',
    output: "1 -1",
  },
  toupper: {
    example: 't_print(toupper("Nedit"))',
    output: "NEDIT",
  },
  tolower: {
    example: 't_print(tolower("NEdit"))',
    output: "nedit",
  },
  valid_number: {
    example: 't_print(valid_number(" -12"), valid_number("1.5"), valid_number(""))',
    output: "1 0 1",
  },
  min: {
    example: "t_print(min(3, 1, 2))",
    output: "1",
  },
  max: {
    example: "t_print(max(3, 1, 2))",
    output: "3",
  },
  search: {
    options: SEARCH,
    example:
      'insert_string("one two three")\nstart = search("<t\\\\l+", 0, "regex")\nif (start != -1)\n    t_print(start, get_range(start, $search_end))',
    output: "4 two",
  },
  search_string: {
    options: SEARCH,
    example: 't_print(search_string("a.b.c", ".", 5, "backward"), search_string("abc", "x", 0))',
    output: "3 -1",
  },
  replace_in_string: {
    options: COPY,
    example: 't_print(replace_in_string("Ada Byron", "(\\\\w+) (\\\\w+)", "\\\\2, \\\\1", "regex", "copy"))',
    output: "Byron, Ada",
  },
  split: {
    options: TYPES,
    example: 'fields = split("a, b,c", ", *", "regex")\nt_print(fields[], fields[0], fields[2])',
    output: "3 a c",
  },
  get_range: {
    example: 'insert_string("one two three")\nt_print(get_range(4, 7))',
    output: "two",
  },
  get_character: {
    example: 'insert_string("one two three")\nt_print(get_character($cursor - 1))',
    output: "e",
  },
  replace_range: {
    example: 'insert_string("one two three")\nreplace_range(4, 7, "2")\nt_print(get_range(0, $text_length))',
    output: "one 2 three",
  },
  get_selection: {
    example: 'insert_string("one two three")\nselect(0, 3)\nt_print(get_selection())',
    output: "one",
  },
  replace_selection: {
    example:
      'insert_string("one two three")\nselect(0, 3)\nreplace_selection(toupper(get_selection()))\nt_print(get_range(0, $text_length))',
    output: "ONE two three",
  },
  select: {
    example: 'insert_string("one two three")\nselect(4, 7)\nt_print($selection_start, $selection_end, get_selection())',
    output: "4 7 two",
  },
  select_rectangle: {
    example: 'insert_string("abc\\ndef")\nselect_rectangle(0, $text_length, 1, 2)\nt_print(get_selection())',
    output: "b\ne",
  },
  set_cursor_pos: {
    example: 'insert_string("one\\ntwo")\nset_cursor_pos(5)\nt_print($line, $column)',
    output: "2 1",
  },
  string_to_clipboard: {
    example: 'string_to_clipboard("kept")\nt_print(clipboard_to_string())',
    output: "kept",
  },
  forward_word: {
    example:
      'insert_string("one two three")\nbeginning_of_file()\nforward_word("tail", "extend")\nt_print(get_selection())',
    output: "one",
  },
  beginning_of_line: {
    example: 'insert_string("one\\ntwo")\nbeginning_of_line("absolute", "extend")\nt_print(get_selection())',
    output: "two",
  },
  end_of_line: {
    example: 'insert_string("one\\ntwo")\nbeginning_of_file()\nend_of_line("absolute")\nt_print($cursor)',
    output: "3",
  },
  goto_line_number: {
    example: 'insert_string("one\\ntwo\\nthree")\ngoto_line_number(2, 1)\nt_print($cursor)',
    output: "5",
  },
  insert_string: {
    example: 'insert_string("()")\nbackward_character()\ninsert_string("x")\nt_print(get_range(0, $text_length))',
    output: "(x)",
  },
  shift_right: {
    example: 'insert_string("one\\n")\nselect_all()\nshift_right()\nt_print("[" get_range(0, 4) "]")',
    output: "[ one]",
  },
  fill_paragraph: {
    example:
      'insert_string("one two three")\nset_wrap_margin(8)\nfill_paragraph()\nt_print(get_range(0, $text_length))',
    output: "one two\nthree",
  },
  undo: {
    example: 'insert_string("one two three")\nreplace_range(0, 3, "1")\nundo()\nt_print(get_range(0, $text_length))',
    output: "one two three",
  },
  find: {
    options: FIND,
    example: 'insert_string("one two three")\nfind("T\\\\l+", "regexNoCase", "backward")\nt_print(get_selection())',
    output: "three",
  },
  replace: {
    options: FIND,
    example:
      'insert_string("one two three")\nbeginning_of_file()\nreplace("t", "T", "case")\nt_print(get_range(0, $text_length))',
    output: "one Two three",
  },
  replace_all: {
    options: MENU,
    example:
      'insert_string("one two three")\nreplace_all("<\\\\l", "\\\\u&", "regex")\nt_print(get_range(0, $text_length))',
    output: "One Two Three",
  },
  replace_in_selection: {
    options: MENU,
    example:
      'insert_string("one two three")\nselect(4, $text_length)\nreplace_in_selection("e", "E", "case")\nt_print(get_range(0, $text_length))',
    output: "one two thrEE",
  },
  rangeset_create: {
    example:
      'insert_string("one two three")\nmarks = rangeset_create()\nrangeset_add(marks, 4, 7)\nrangeset_set_color(marks, "yellow")\nreplace_range(0, 0, "zero ")\nrange = rangeset_range(marks, 1)\nt_print(range.start, get_range(range.start, range.end))',
    output: "9 two",
  },
  focus_window: {
    example:
      'home = $file_path $file_name\nnew()\nfocus_window("last")\ninsert_string("a report")\nfocus_window(home)\nt_print($text_length)',
    output: "0",
  },
  open: {
    example: 'open("notes.txt")\nif (focus_window("notes.txt") != "")\n    end_of_file()',
  },
  read_file: {
    example: 'text = read_file($file_path "header.txt")\nif ($read_status)\n    replace_range(0, 0, text)',
  },
  write_file: {
    example:
      'if (!write_file(get_selection(), $file_path "excerpt.txt"))\n    dialog("The excerpt could not be saved.")',
  },
  append_file: {
    example: 'append_file($file_name ":" $line "\\n", getenv("HOME") "/bookmarks.txt")',
  },
  shell_command: {
    example:
      'sorted = shell_command("sort", get_selection())\nif ($shell_cmd_status == 0)\n    replace_selection(sorted)',
  },
  filter_selection: {
    example: 'select_all()\nfilter_selection("sort -u")',
  },
  dialog: {
    example: 'if (dialog("Delete the selection?", "Delete", "Cancel") == 1)\n    delete_selection()',
  },
  string_dialog: {
    example:
      'name = string_dialog("Which tag?", "Insert", "Cancel")\nif ($string_dialog_button == 1)\n    insert_string("<" name ">")',
  },
  list_dialog: {
    example:
      'day = list_dialog("Which day?", "Monday\\nTuesday", "Insert", "Cancel")\nif ($list_dialog_button == 1)\n    insert_string(day)',
  },
  load_macro_file: {
    example: 'load_macro_file(getenv("HOME") "/.nedit/strings.nm")',
  },
};

/** In Markdown. */
export function guideTo(name: string): string | undefined {
  const guide = Object.hasOwn(GUIDES, name) ? GUIDES[name] : undefined;
  if (guide === undefined) return undefined;
  const options = Object.entries(guide.options ?? {}).map(([option, effect]) => `- \`"${option}"\`: ${effect}`);
  return [
    ...(options.length > 0 ? ["The options are:", options.join("\n")] : []),
    `\`\`\`nm\n${guide.example}\n\`\`\``,
    ...(guide.output === undefined ? [] : ["It prints:", `\`\`\`output\n${guide.output}\n\`\`\``]),
  ].join("\n\n");
}
