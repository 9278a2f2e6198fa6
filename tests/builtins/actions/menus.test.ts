import { expect, test } from "vitest";
import { runInMemory } from "../memory-host.ts";

const item = (name: string, word: string) => ({
  name,
  command: `t_print("${word}")\n`,
  needsSelection: false,
  file: "rc",
});
const macro = [item("Comments>Add@C@C++", "c"), item("Comments>Add@*", "any"), item("Run@Perl", "perl")];
const settings = { menus: { macro, background: [item("Undo", "undo")], shell: [] } };

test.each([
  ['macro_menu_command("Comments>Add")', "any"],
  ['set_language_mode("C++")\nmacro_menu_command("Comments>Add")', "c"],
  ['macro_menu_command("Run@Perl")', "perl"],
  ['bg_menu_command("Undo")', "undo"],
])("%j", (code, printed) => {
  expect(runInMemory(code, { settings }).printed).toBe(printed);
});

test.each([
  ["Run", 'the menu command "Run" is for the language modes Perl, not Plain'],
  ["Coments>Add", 'no menu command is named "Coments>Add"; near it: "Comments>Add"'],
  ["add", 'no menu command is named "add"; near it: "Comments>Add"'],
  ["Sort", 'no menu command is named "Sort"; there are "Comments>Add", "Run"'],
])("the missing item %s is explained", (name, warning) => {
  expect(runInMemory(`macro_menu_command("${name}")`, { settings }).warnings).toEqual([warning]);
});

test("without settings, a menu command is an error", () => {
  expect(runInMemory('macro_menu_command("Quote")').error).toContain("no menus are loaded");
});

const shout = { name: "shout", command: "upper", input: "either", output: "document", replacesInput: true };

test.each([
  [{}, "", { text: "AB\n" }],
  [{}, "select(1, 2)", { text: "aB\n" }],
  [{ input: "selection" }, "", { text: "ab\n" }],
  [{ replacesInput: false }, "set_cursor_pos(1)", { text: "aAB\nb\n" }],
  [{ output: "dialog" }, "", { text: "ab\n", warnings: ["AB"] }],
  [{ output: "new document" }, "", { text: "ab\n", open: ["doc.txt", "Untitled"] }],
  [{ savesFirst: true }, 'insert_string("c")', { text: "CAB\n", disk: { "doc.txt": "cab\n" } }],
  [{ reloadsAfter: true }, "", { text: "ab\n" }],
])("a shell item with %j after %j", (options, before, outcome) => {
  const host = { shell: ({ input }) => ({ output: input.toUpperCase(), errors: "", status: 0 }) };
  const menus = { macro: [], background: [], shell: [{ ...shout, ...options }] };
  const code = `${before}\nshell_menu_command("shout")`;
  expect(runInMemory(code, { text: "ab\n", host, settings: { menus } })).toMatchObject({
    error: undefined,
    ...outcome,
  });
});
