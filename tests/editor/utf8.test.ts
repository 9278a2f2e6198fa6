import { describe, expect, test } from "vitest";
import { generate, macroOf } from "../../scripts/fuzz/actions/sequence.ts";
import { engineFor } from "../../src/engine/engine.ts";
import { Machine } from "../../src/engine/machine.ts";
import { toBytes, toValidUnicode } from "../../src/text/bytes.ts";
import { characterStart } from "../../src/text/utf8.ts";

/** Runs a macro on a text in which `|` is the cursor, and returns the result in the same form. */
function edited(before: string, macro: string, encoding: "utf-8" | "bytes" = "utf-8"): string {
  const machine = new Machine({}, { utf8: encoding !== "bytes" });
  const engine = engineFor(machine);
  const { document } = machine;
  document.reload(toBytes(before.replace("|", "")));
  document.moveCursor(toBytes(before).indexOf("|"));
  engine.run(macro.replaceAll("; ", "\n"));
  return toValidUnicode(`${document.text.slice(0, document.cursor)}|${document.text.slice(document.cursor)}`);
}

describe("a character of several bytes is one character", () => {
  test.each([
    ["moving right", "|é€😀x", "forward_character(); forward_character(); forward_character()", "é€😀|x"],
    ["moving left", "é€😀|x", "backward_character(); backward_character()", "é|€😀x"],
    ["moving down", "ab|c\néé€\n", "process_down()", "abc\néé|€\n"],
    ["moving up", "é€😀\nab|c", "process_up()", "é€|😀\nabc"],
    ["in $column", "é€😀|", "insert_string($column)", "é€😀3|"],
    ["before a tab stop", "éé\t|", "insert_string($column)", "éé\t8|"],
    ["before an emulated tab", "é|", "set_em_tab_dist(4); process_tab()", "é   |"],
    ["going to a column", "|éé€x", "goto_line_number(1, 3)", "éé€|x"],
    ["deleting forward", "a|€b", "delete_next_character()", "a|b"],
    ["deleting backward", "a😀|b", "delete_previous_character()", "a|b"],
    ["overtyping", "|€éx", 'set_overtype_mode(1); insert_string("aö")', "aö|x"],
    ["Backspace while overtyping", "€|x", "set_overtype_mode(1); delete_previous_character()", "| x"],
    ["changing its case", "é|a", "uppercase()", "É|a"],
    [
      "changing to a shorter case",
      "|ıx.",
      'select(0, 3); uppercase(); replace_selection("<" get_selection() ">")',
      "|<IX>.",
    ],
    ["in a rectangle", "|äöü\na€c\n", 'select_rectangle(0, 12, 1, 2); replace_selection("é\\nx")', "|äéü\naxc\n"],
    ["in a pasted column", "é|é\nab\n", 'string_to_clipboard("€€\\nx"); paste_clipboard("rect")', "é|€€é\nax b\n"],
    ["filling", "|éé éé éé éé\n", "set_wrap_margin(8); fill_paragraph()", "|éé éé éé\néé\n"],
    [
      "keeping the cursor while filling",
      "a\n €|€\n",
      'replace_range(0, 0, "b"); set_wrap_margin(9); fill_paragraph()',
      "ba €|€\n",
    ],
    ["shortening a selection", "|€€€ab", 'select(0, 10); replace_range(9, 11, ""); replace_selection("-")', "|-€"],
    ["auto-wrapping", "|", 'set_wrap_text("auto"); set_wrap_margin(5); insert_string("éé éé éé")', "éé éé\néé|"],
    ["wrapping continuously", "|€€€€€€", "set_wrap_margin(4); end_of_line()", "€€€€|€€"],
    ["finding an empty match", "|€€", 'find("x*", "regex")', "€|€"],
    ["replacing empty matches", "|é€", 'select_all(); replace_in_selection("x*", "-", "regex")', "-é-|€"],
    ["undoing a run of typing", "|", 'insert_string("a"); insert_string("é"); insert_string("€"); undo()', "|"],
    ["undoing a run of deleting", "aé€|", "delete_previous_character(); delete_previous_character(); undo()", "aé€|"],
  ])("%s", (_, before, macro, after) => expect(edited(before, macro)).toBe(after));
});

test("a byte that is no part of a valid sequence stands alone", () => {
  const macro =
    'insert_string("\\xe2\\x82"); column = $column; delete_previous_character(); delete_previous_character()';
  expect(edited("a|", `${macro}; insert_string(column)`)).toBe("a3|");
});

test("without UTF-8 every byte is a character", () => {
  expect(edited("é€|", "insert_string($column)", "bytes")).toBe("é€5|");
});

/** Puts characters of two and three bytes among the generator's words. */
function accented(text: string): string {
  return text.replace(/\xe9|\\351/g, "€").replace(/(?<=[cC])a(?=r?t)|wind/g, "é");
}

test("no sequence of actions splits a character", () => {
  for (let seed = 1; seed <= 150; seed++) {
    const { input, lines } = generate(seed);
    const machine = new Machine({ print() {} });
    const engine = engineFor(machine);
    const { document } = machine;
    document.reload(toBytes(accented(input)));
    engine.run(macroOf({ input, lines: [], visitsMarks: false }));
    engine.define("at", ([position]) => characterStart(document.buffer, Number(position) % (document.length + 1)));
    for (const line of lines) {
      engine.run(accented(line));
      const { buffer, cursor, text } = document;
      const whole = !toValidUnicode(text).includes("\ufffd") && characterStart(buffer, cursor) === cursor;
      expect(whole, `seed ${seed}: ${line}`).toBe(true);
    }
  }
});
