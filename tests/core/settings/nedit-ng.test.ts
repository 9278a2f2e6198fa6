// The results are those of NEdit-ng 2025.1.
import fc from "fast-check";
import { expect, test } from "vitest";
import { FileError } from "../../../src/core/files/file-error.ts";
import { readNeditNg } from "../../../src/core/settings/nedit-ng.ts";
import { runConfigured } from "./run-configured.ts";

const STATE = "t_print($language_mode, $tab_dist, $em_tab_dist, $use_tabs, $wrap_text, $auto_indent)";
const TEXT = "t_print(get_range(0, $text_length))";
const LISTS = {
  "home/macros.yaml": 'name: "&Say"\ncommand: t_print("yaml")\n',
  "home/shell.yaml": "name: go\ninput: window\nreplace_input: yes\ncommand: |\n  tr a b |\n  tr b c\n",
  "home/languages.yaml":
    "name: M\nextensions: [.txt]\ntab_distance: 3\nem_tab_distance: 2\ninsert_tabs: false\nwrap: Newline\nindent: None\n",
};
const INLINE = String.raw`nedit.macroCommands="\t&Say::: {\n\t\tt_print(\"inline\")\n\t}\n"
nedit.shellCommands="\tgo:Alt+G:AX:\n\t\ttr a z\n"
nedit.languageModes=\tN:.txt::None:Continuous:5:4::`;

function run(ini: string, macro: string, files = {}, options = {}) {
  return runConfigured({ "home/config.ini": `[General]\n${ini}\n`, ...files }, macro, options);
}

test.each([
  ["", "Plain 8 0 1 none on"],
  ["nedit.tabDistance=200\nnedit.emulateTabs=3\nnedit.insertTabs=FALSE", "Plain 20 3 0 none on"],
  ["nedit.autoWrap=1\nnedit.autoIndent=0\nnedit.insertTabs=no", "Plain 8 0 1 auto off"],
  ["nedit.autoWrap=2\nnedit.insertTabs=0", "Plain 8 0 0 continuous on"],
])("%j", async (ini, printed) => {
  expect(await run(ini, STATE)).toMatchObject({ editor: "nedit-ng", printed, notices: [] });
});

test("its own language modes differ from NEdit's", async () => {
  expect((await run("", STATE, {}, { document: "a.py" })).printed).toBe("Python 8 0 0 none on");
  expect((await run("", STATE, {}, { document: "a.hpp" })).printed).toBe("C++ 8 0 1 none on");
});

test.each([
  ["", "yaml M 3 2 0 auto offcc"],
  ["nedit.macroCommands=*\nnedit.shellCommands=*\nnedit.languageModes=*", "yaml M 3 2 0 auto offcc"],
  [INLINE, "inline N 5 4 1 continuous offzz"],
])("a list is in its YAML file unless config.ini holds it: %j", async (ini, printed) => {
  const macro = `macro_menu_command("&Say")\nt_print(" ")\n${STATE}\nshell_menu_command("go")\n${TEXT}`;
  expect(await run(ini, macro, { ...LISTS, "doc.txt": "aa" })).toMatchObject({ printed, notices: [] });
});

test("an item answers to its name without the mnemonic too, with a warning", async () => {
  expect(await run("", 'macro_menu_command("Say")', LISTS)).toMatchObject({
    printed: "yaml",
    notices: ['macro_menu_command: the editor would do nothing, since it needs the item\'s full name, "&Say"'],
  });
});

test.each([
  ["nedit.searchMethod=4", `replace_all("a", "_")\n${TEXT}`, "a A ab", "_ A ab"],
  ["nedit.smartHome=true", "for (i = 0; i < 3; i++) {\nbeginning_of_line()\nt_print($cursor)\n}", " \t a", "303"],
  [
    "nedit.autoWrapPastedText=true\nnedit.autoWrap=1\nnedit.wrapMargin=5",
    `string_to_clipboard("aaa bbb ccc")\npaste_clipboard()\n${TEXT}`,
    "",
    "aaa\nbbb\nccc",
  ],
  ["nedit.wrapMargin=-4", "t_print($wrap_margin, $n_display_lines)", "", "80 24"],
])("%j", async (ini, macro, text, printed) => {
  expect((await run(ini, macro, { "doc.txt": text })).printed).toBe(printed);
});

test("open_selected looks in each of includePaths", async () => {
  const first = await run("", "", { "headers/q.h": "found" });
  const ini = `nedit.includePaths=/nowhere, ${first.folder.path("headers")}/, /usr/include/`;
  const macro = `select_all()\nopen_selected()\nfocus_window("last")\n${TEXT}`;
  expect((await run(ini, macro, { "doc.txt": "#include <q.h>" })).printed).toBe("found");
});

test.each([
  [
    "nedit.autoWrap=Newline",
    'autoWrap: "Newline" is not one of 0 (None), 1 (Newline), 2 (Continuous), so it counts as None',
  ],
  ["nedit.wordDelimiters=.,", "wordDelimiters: a value with a comma needs quotes, so it counts as empty"],
])("%j gets a notice", async (ini, notice) => {
  expect((await run(ini, "")).notices).toEqual([expect.stringContaining(`home/config.ini:2: ${notice}`)]);
});

test.each([
  ['nedit.shell="/bin/sh\nnedit.tabDistance=4', {}, "config.ini:2: shell: its quote is never closed"],
  ["nedit.tabDistance: 4", {}, "it holds no NEdit-ng settings"],
  ["nedit.macroCommands=A:::: {}", {}, 'config.ini:2: macroCommands: the macro of "A" does not start with {'],
  ["", { "home/shell.yaml": "name: a\ncommand: b\ninput: all" }, 'shell.yaml:1: input: "all" is not one of selection'],
  ["", { "home/languages.yaml": "name: A\n---\nname: B\nwrap: Default" }, 'languages.yaml:3: "Default" is not one of'],
  ["", { "home/languages.yaml": "name: A\nextensions: .c" }, "extensions must be a list"],
  ["", { "home/languages.yaml": "name: A\ninsert_tabs: 0" }, 'insert_tabs: "0" is not true or false'],
])("%j with %j is refused", async (ini, files, reason) => {
  await expect(run(ini, "", files)).rejects.toThrow(reason);
});

test("a damaged config.ini gives settings or a FileError", async () => {
  const damage = fc.tuple(fc.nat(INLINE.length), fc.nat(9), fc.constantFrom("", "\\", "\\x", '"', ",", ";", "[", "\n"));
  const property = fc.asyncProperty(damage, async ([at, length, text]) => {
    const ini = { name: "ini", text: INLINE.slice(0, at) + text + INLINE.slice(at + length) };
    const read = await readNeditNg(ini, () => undefined, String).catch((error) => error);
    if (read instanceof FileError) expect(read.message).not.toMatch(/undefined|Cannot read/);
    else expect(read.editor).toBe("nedit-ng");
  });
  await fc.assert(property, { seed: 3, numRuns: 300 });
});
