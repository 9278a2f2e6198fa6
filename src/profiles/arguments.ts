import { Unavailable } from "../runtime/fault.ts";
import { parse } from "../syntax/parser.ts";
import { Source } from "../syntax/source.ts";
import { numericValue } from "../text/numeric.ts";
import { ALL, always, type Difference, FORKS, MOTIF, NG, NOT_XNEDIT, type Written } from "./difference.ts";

const KEY_OPTION = /^(nobell|extend|rect|absolute|wrap|tail|stutter|scrollbar|column|copy|overlay|left|right|up|down)$/;
const TAKE_ANY_OPTION = /^(self_insert|find_again|find_selection|start_incremental_find|replace_find_(again|same))$/;
const SWITCHES = `set_use_tabs set_overtype_mode set_locked set_make_backup_copy set_incremental_backup
  set_highlight_syntax set_match_syntax_based set_incremental_search_line set_show_line_numbers set_statistics_line`;

const isNoNumber = (argument: Written["args"][number]): boolean =>
  typeof argument === "string" && !/^\s*[+-]?\d+\s*$/.test(argument);

const isUnknownOption = (argument: Written["args"][number]): boolean =>
  argument !== undefined && !KEY_OPTION.test(`${argument}`);

function fixedCount({ parameters }: Written): number {
  return parameters.length - Number(parameters.at(-1)?.type === "named");
}

function hasUnknownOption({ name, parameters, args }: Written): boolean {
  const isKey = parameters.length === 1 && parameters[0]?.kind === "option" && !TAKE_ANY_OPTION.test(name);
  return isKey && args.some(isUnknownOption);
}

export const ARGUMENTS: readonly Difference[] = [
  {
    id: "blank-number",
    editors: FORKS,
    what: "an empty or blank text is no number for a built-in",
    remedy: "give 0; `text + 0` is a number everywhere",
    example: 't_print(substring("abc", ""))',
    textAsNumber: (text) => text.trim() === "",
  },
  {
    id: "signed-number",
    editors: NG,
    what: "a built-in takes a text with a sign for a number",
    remedy: "`text + 0` is a number everywhere",
    example: 't_print(substring("abc", "-1"))',
    prints: "c",
    textAsNumber: (text) => /^\s*[+-]\d+\s*$/.test(text) && (numericValue(text) ?? 0),
  },
  {
    id: "surplus-ignored",
    editors: NG,
    what: "many functions ignore a surplus argument, which is an error elsewhere",
    remedy: "remove it",
    example: 't_print(toupper("a", "b"))',
    refuses: {
      [`length replace_substring toupper tolower valid_number get_range get_character replace_range replace_selection select
        select_rectangle set_cursor_pos string_to_clipboard rangeset_invert rangeset_info rangeset_get_by_name read_file
        write_file append_file getenv shell_command get_pattern_by_name get_pattern_at_pos get_style_at_pos
        get_style_by_name`]: (call) => call.args.length > fixedCount(call),
    },
  },
  {
    id: "strict-actions",
    editors: NG,
    what: "an action with a missing, surplus or unknown argument is an error",
    remedy: "give just the arguments that docs/builtins.md lists, with options in lower case",
    example: 'goto_matching("nobell")',
    refuses: {
      "*action": (call) =>
        call.args.length < call.parameters.filter(({ presence }) => presence === "required").length ||
        hasUnknownOption(call),
      [`select_all goto_selected goto_matching select_to_matching delete shift_left shift_right shift_left_by_tab
        shift_right_by_tab uppercase lowercase fill_paragraph undo redo`]: ({ args }) => args.length > 0,
      [`goto_mark show_tip new new_opposite open_selected open_copied save save_all revert_to_saved execute_command_line
        scroll_down scroll_up split_pane`]: (call) => call.args.length > fixedCount(call),
      [`${SWITCHES} set_em_tab_dist scroll_up scroll_down scroll_left scroll_right scroll_to_line`]: ({ args }) =>
        isNoNumber(args[0]),
      "scroll_up scroll_down scroll_left scroll_right scroll_to_line": ({ args }) => args.length === 0,
      process_cancel: ({ args }) => args.some(isUnknownOption),
      "scroll_up scroll_down": ({ args }) => args[1] !== undefined && !/^(page|line)/.test(`${args[1]}`),
      repeat_macro: ({ args }) =>
        args.length !== 2 || (isNoNumber(args[0]) && !/^(to_end|in_selection)$/.test(`${args[0]}`)),
    },
  },
  {
    id: "replace-again",
    editors: NG,
    what: "`replace_again` is an error",
    remedy: "call `replace` with the pattern and the replacement",
    example: 'replace("a", "b")\nreplace_again()',
    refuses: { replace_again: always },
  },
  {
    id: "file-options",
    editors: NOT_XNEDIT,
    what: "`open` and `save_as` take no encoding, format or filter",
    remedy: "only XNEdit has those arguments",
    example:
      'write_file("\\xe9\\n", "a.txt")\nopen($file_path "a.txt", "ISO8859-1")\nfocus_window("last")\nt_print($text_length)',
    refuses: { open: ({ args }) => args.length > 1, save_as: ({ args }) => args.length > 2 },
  },
  {
    id: "missing-arguments",
    editors: MOTIF,
    what: "`min()` and `max()` without arguments read garbage, and `replace_find` with too few waits at a dialog",
    remedy: "give them two",
    example: 'replace_find("a")',
    refuses: { "min max": ({ args }) => args.length === 0, replace_find: ({ args }) => args.length < 2 },
  },
  {
    id: "bad-repeated-code",
    editors: ALL,
    what: "a syntax error in the code of `repeat_macro` is only a message, and the macro goes on",
    remedy: "mend the code",
    example: 'repeat_macro(1, "0")',
    refuses: {
      repeat_macro: ({ args }) =>
        args.length === 2 && args[1] !== undefined && parse(new Source("", `${args[1]}\n`)).diagnostics.length > 0,
    },
  },
  {
    id: "own-menus",
    editors: ALL,
    what: "the menus have items of their own, which are not known here",
    remedy: "name the settings with `--config`",
    example: 'macro_menu_command("Fill Sel. w/Char")',
    atFault: (fault) => fault instanceof Unavailable && fault.message.endsWith("no menus are loaded"),
  },
];
