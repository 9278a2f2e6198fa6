import type { Random } from "../programs/random.ts";
import { quoted, snippet, WORDS } from "./texts.ts";

/** Makes one line of macro code. `at(n)` is position `n`, wrapped around to lie inside the text. */
export type Step = (random: Random) => string;

const PATTERNS = ["^", "$", "a*", "<\\l+>", "(\\l)(\\l)", "\\s+", "t.", "\\n", "^.*$", "(?<=a).", "[(]", "("];
const REPLACEMENTS = ["", "x", "cat", "[&]", "\\2\\1", "\\U&", "a\nb", "\t"];
const LITERAL_TYPES = ["literal", "case", "word", "caseWord"];

const position: Step = (random) => `at(${random.between(0, random.chance(0.8) ? 200 : 3000)})`;
const label: Step = (random) => quoted(random.pick(["a", "A", "b"]));

/** Each option word, or one of each `|` group, with some chance. */
function options(random: Random, words: readonly string[]): string[] {
  return words.filter(() => random.chance(0.4)).map((group) => quoted(random.pick(group.split("|"))));
}

/** Calls one of the blank-separated `names` with some of the option words. */
function call(names: string, ...words: string[]): Step {
  return (random) => `${random.pick(names.split(" "))}(${options(random, words).join(", ")})`;
}

function repeated(step: Step): Step {
  return (random) => `for (i = 0; i < ${random.between(2, 5)}; i++) ${step(random)}`;
}

function span(random: Random): string {
  const start = random.between(0, 200);
  return `at(${start}), at(${start + random.between(0, random.chance(0.6) ? 8 : 70)})`;
}

function searching(names: string, replaces: boolean, ...words: string[]): Step {
  return (random) => {
    const regex = random.chance(0.4);
    const pattern = random.pick(regex ? PATTERNS : [...WORDS, "a", "t", " ", "", "\n"]);
    const type = regex ? [quoted(random.pick(["regex", "regexNoCase"]))] : options(random, [LITERAL_TYPES.join("|")]);
    const strings = [pattern, ...(replaces ? [random.pick(REPLACEMENTS)] : [])].map(quoted);
    return `${random.pick(names.split(" "))}(${[...strings, ...type, ...options(random, words)].join(", ")})`;
  };
}

const rectangle: Step = (random) => {
  const left = random.between(0, 12);
  return `rectangle(${span(random)}, ${left}, ${left + random.between(0, 14)})`;
};

/** NEdit forgets a marked rectangle whose span is empty whenever it redraws text above it. */
export function marking(quotedLabel: string): string {
  return `if ($selection_start != -1 && $selection_start >= $selection_end) deselect_all()\nmark(${quotedLabel})`;
}

const DIRECTION = ["backward", "wrap|nowrap"];
/** NEdit reads outside the text if it continues a search that began beyond the present end. */
const incrementalSearch: Step = (random) => {
  const search = searching("find_incremental", false, ...DIRECTION, "continued")(random);
  return search.includes("continued") ? `find_incremental("a")\n${search}` : search;
};
const vertical = call("process_up process_down", "extend", "rect", "absolute");

export const preferences: readonly Step[] = [
  (random) => `set_wrap_text(${quoted(random.pick(["none", "auto", "continuous"]))})`,
  (random) => `set_wrap_margin(${random.pick([0, 9, 12, 20, 28, 36])})`,
  (random) => `set_tab_dist(${random.pick([1, 2, 3, 4, 4, 8, 11])})`,
  (random) => `set_em_tab_dist(${random.pick([0, 2, 3, 4, 12, 20])})`,
  (random) => `set_use_tabs(${random.between(0, 1)})`,
  (random) => `set_auto_indent(${quoted(random.pick(["on", "off"]))})`,
  (random) => `set_overtype_mode(${Number(random.chance(0.4))})`,
];

/** A sequence draws most of its steps from a few of these themes, so that related steps meet. */
export const themes: Record<string, readonly Step[]> = {
  placing: [
    (random) => `set_cursor_pos(${position(random)})`,
    (random) => `set_cursor_pos(${position(random)})`,
    (random) => `select(${span(random)})`,
    rectangle,
    call("deselect_all select_all beginning_of_selection end_of_selection end_of_selection"),
  ],
  moving: [
    call("forward_character backward_character backward_word forward_paragraph backward_paragraph", "extend", "rect"),
    call("forward_word", "extend", "rect", "tail"),
    vertical,
    repeated(vertical),
    call("beginning_of_line end_of_line process_home", "extend|EXTEND", "rect", "absolute"),
    call("beginning_of_file end_of_file page_right", "extend", "rect"),
    // At the start of a line NEdit asks whether the view is scrolled sideways, which only a screen can be.
    (random) => `set_cursor_pos($cursor)\n${call("page_left", "extend", "rect")(random)}`,
    call("process_shift_up process_shift_down", "rect", "absolute"),
    call("key_select", "left|right", "up|down", "rect"),
    call("next_page previous_page", "extend", "column"),
  ],
  typing: [
    (random) => `insert_string(${quoted(snippet(random))})`,
    (random) => `insert_string(${quoted(snippet(random))})`,
    repeated((random) => `insert_string(${quoted(random.pick(["x", " ", "ab ", " word"]))})`),
    call("newline process_return newline_and_indent newline_no_indent"),
    call("process_tab"),
    repeated(call("process_tab delete_previous_character")),
    call("delete_previous_character delete_previous_character end_of_line toggle_overstrike"),
  ],
  deleting: [
    call("delete_previous_character delete_next_character delete_previous_word delete_next_word"),
    repeated(call("delete_previous_character delete_next_character delete_previous_word delete_next_word")),
    call("delete_to_end_of_line delete_to_start_of_line", "absolute", "wrap"),
    call("delete delete_selection"),
    (random) => `replace_range(${span(random)}, ${quoted(snippet(random))})`,
    (random) => `replace_selection(${quoted(snippet(random))})`,
  ],
  blocks: [
    call("shift_left shift_right shift_left_by_tab shift_right_by_tab"),
    call("uppercase lowercase fill_paragraph fill_paragraph"),
    rectangle,
  ],
  clipboard: [
    call("copy_clipboard cut_clipboard"),
    call("paste_clipboard", "rect"),
    // Without a selection, NEdit pastes "" at a place that depends on the mouse.
    (random) => `if ($selection_start != -1) ${call("copy_primary cut_primary", "rect")(random)}`,
    // Reading an empty string back from the clipboard ends NEdit.
    (random) => `string_to_clipboard(${quoted(snippet(random) || "clip")})`,
    () => "t_print(clipboard_to_string())",
  ],
  undoing: [call("undo undo redo"), repeated(call("undo redo"))],
  finding: [
    searching("find", false, ...DIRECTION),
    incrementalSearch,
    searching("replace replace_find", true, ...DIRECTION),
    searching("replace_all replace_in_selection replace_in_selection", true),
    call("find_again find_again replace_again replace_find_again replace_find_same", ...DIRECTION),
    call("find_selection", ...DIRECTION, "case|word|regex"),
  ],
  jumping: [
    (random) => marking(label(random)),
    (random) => `goto_mark(${[label(random), ...options(random, ["extend"])].join(", ")})`,
    (random) => `goto_line_number(${random.several(1, 2, () => random.between(-2, 12)).join(", ")})`,
    (random) => `goto_line_number(${quoted(random.pick(["2:3", ",9", " 3 x 17", "-1", "+2:-", "x"]))})`,
    (random) => `find(${quoted('[\\](){}<>"/[]')}, "regex")${random.pick(["", "\ndeselect_all()"])}`,
    call("goto_matching goto_matching select_to_matching match goto_selected"),
  ],
  ranges: [
    (random) => `rangeset_add($ranges, ${span(random)})`,
    (random) => `rangeset_subtract($ranges, ${span(random)})`,
    () => "rangeset_invert($ranges)",
    (random) =>
      `rangeset_set_mode($ranges, ${quoted(random.pick(["maintain", "ins_del", "del_ins", "include", "exclude", "break"]))})`,
  ],
  settings: [...preferences, (random) => `set_locked(${Number(random.chance(0.4))})`],
};
