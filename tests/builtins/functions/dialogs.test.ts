import { expect, test } from "vitest";
import { createEngine } from "../../../src/core/running/engines.ts";
import { runInMemory } from "../memory-host.ts";

test("an unanswered message is a warning, and returns 1", () => {
  expect(runInMemory('t_print(dialog("Done"), dialog("Sure", "Fine"))')).toMatchObject({
    printed: "1 1",
    warnings: ["Done", "Sure"],
  });
});

test.each([
  'dialog("Q", "A", "B")',
  'string_dialog("Q")',
  'list_dialog("Q", "a")',
  "filename_dialog()",
  "find_dialog()",
])("an unanswered %s is an error", (macro) => expect(runInMemory(macro).error).toMatch(/nobody is there to answer$/));

test.each([
  ['dialog("Q", "A", "B")', "B", "2"],
  ['string_dialog("Q", "OK", "Back"), $string_dialog_button', "Back:x", "x 2"],
  ['list_dialog("Q", "a\\n\\nb\\n"), $list_dialog_button', "2", "b 1"],
  ['list_dialog("Q", "caf\\xe9")', "1", "caf\xe9"],
  ["filename_dialog()", "a.txt", "/project/a.txt"],
  ['filename_dialog("Q", "new", "sub")', "a.txt", "/project/sub/a.txt"],
  ['"[" filename_dialog() "]"', "", "[]"],
])("%s answered with %j", (call, answer, printed) => {
  expect(runInMemory(`t_print(${call})`, { answers: [answer] }).printed).toBe(printed);
});

test.each([
  ['find_dialog("case")\ninsert_string("_")', ["A"], "a _ a\n"],
  ["replace_dialog()", ["a", "All:b"], "b b b\n"],
  ["replace_dialog()", ["a", "Cancel"], "a A a\n"],
  ["include_file_dialog()", ["doc.txt"], "a A a\na A a\n"],
  ["include_file_dialog()", [""], "a A a\n"],
  ['goto_line_number_dialog()\ninsert_string("_")', ["1,2"], "a _A a\n"],
  ["control_code_dialog()", ["0x0c"], "\fa A a\n"],
  ['insert_string("_")\nrevert_to_saved_dialog()', ["OK"], "a A a\n"],
  ['insert_string("_")\nrevert_to_saved_dialog()', ["Cancel"], "_a A a\n"],
])("%j answered with %j", (macro, answers, text) => {
  expect(runInMemory(macro, { text: "a A a\n", answers })).toMatchObject({ text, error: undefined });
});

test("a host may answer later, but only with a button that there is", async () => {
  const engine = createEngine({ dialog: async () => ({ button: 2 }) });
  expect(await engine.runAsync('return dialog("Q", "A", "B")')).toBe(2);
  await expect(engine.runAsync('dialog("Q")')).rejects.toThrow("dialog has no button 2");
});
