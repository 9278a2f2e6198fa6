// The results are those of XNEdit, with the settings format 6.3.
import { gunzipSync, gzipSync } from "node:zlib";
import { afterEach, expect, test, vi } from "vitest";
import { runConfigured } from "./run-configured.ts";

const VERSION = "nedit.fileVersion: 6.3\n";
const STATE = "t_print($tab_dist, $em_tab_dist, $use_tabs, $file_format, $text_length)";
const bytes = (text: string) => Buffer.from(text, "latin1");

function run(rc: string, macro: string, files = {}, options = {}) {
  return runConfigured({ "home/nedit.rc": `${VERSION}${rc}\n`, ...files }, macro, options);
}

afterEach(() => vi.unstubAllEnvs());

test.each([
  ["home", "", "nedit.fileVersion: 5.6\nnedit.tabDistance: 3", "nedit", "3"],
  ["home", "mine", "nedit.fileVersion: 5.6\nnedit.tabDistance: 3", "nedit", "3"],
  [".xnedit", "", "nedit.fileVersion: 5.6\nnedit.tabDistance: 3", "xnedit", "3"],
  ["home", "", `${VERSION}XNEdit.tabDistance: 3\nNEdit.tabDistance: 4`, "xnedit", "3"],
  ["home", "mine", `${VERSION}mine.tabDistance: 3\nnedit.tabDistance: 4`, "xnedit", "3"],
  ["home", "", "mine.fileVersion: 6.3\nmine.tabDistance: 3", "xnedit", "3"],
  ["home", "", "xnedit.tabDistance: 3", "xnedit", "3"],
])("in %s, with XNEDIT_APPNAME=%s, %j is for %s", async (config, appName, rc, editor, printed) => {
  vi.stubEnv("XNEDIT_APPNAME", appName);
  const files = { [`${config}/nedit.rc`]: rc };
  expect(await runConfigured(files, "t_print($tab_dist)", { config })).toMatchObject({ editor, printed });
});

test("it has more language modes, and adds them to an older file", async () => {
  expect((await run("", STATE, {}, { document: "a.ml" })).printed).toBe("8 2 1 unix 0");
  const rc = "nedit.fileVersion: 6.1\nnedit.languageModes: M:.m:::::::";
  const macro = 't_print($language_mode)\nset_language_mode("Markdown")\nt_print($language_mode)';
  expect((await run(rc, macro, {}, { document: "a.lua" })).printed).toBe("LuaPlain");
});

test.each([
  ["", "0"],
  ["nedit.undoOpLimit: 20\nnedit.undoOpTrimTo: 10", "968"],
])("the undo limits %j", async (rc, printed) => {
  const macro =
    'for (i = 0; i < 494; i++)\ninsert_string("ab")\nfor (i = 0; i < 494; i++)\nundo()\nt_print($text_length)';
  expect((await run(rc, macro)).printed).toBe(printed);
});

test.each([
  ["indent_style = space", "8 2 0 unix 3"],
  ["indent_size = 3", "3 3 1 unix 3"],
  ["indent_style = tab\ntab_width = 50", "50 2 1 unix 3"],
  ["indent_size = tab\ntab_width = 5", "5 2 1 unix 3"],
  ["indent_size = 3\ntab_width = 5\n[*.c]\nindent_size = 7", "5 3 1 unix 3"],
  ["indent_size = 3\n[doc.*]\nindent_size = unset", "8 2 1 unix 3"],
  ["end_of_line = CRLF", "8 2 1 dos 3"],
  ["charset = latin1", "8 2 1 unix 5"],
])(".editorconfig with %j", async (lines, printed) => {
  const files = { ".editorconfig": `root = true\n[*]\n${lines}\n`, "src/doc.txt": "é\n" };
  expect((await run("nedit.emulateTabs: 2", STATE, files, { document: "src/doc.txt" })).printed).toBe(printed);
});

test(".editorconfig beats the language mode, and counts only for XNEdit and only if wanted", async () => {
  const files = { ".editorconfig": "root = true\n[*]\ntab_width = 5\n" };
  const width = async (rc: string) => (await run(rc, "t_print($tab_dist)", files, { document: "Makefile" })).printed;
  expect([await width(""), await width("nedit.editorConfig: False")]).toEqual(["5", "8"]);
  const nedit = await runConfigured({ ...files, "home/nedit.rc": "nedit.fileVersion: 5.6" }, "t_print($tab_dist)");
  expect(nedit.printed).toBe("8");
});

test.each([
  ["\xb1\n", "\xc4\x85\n"],
  ["\xc3\xa9\n", "\xc3\xa9\n"],
])("fallbackCharset is for what is not UTF-8: %j", async (stored, printed) => {
  const outcome = await run("nedit.fallbackCharset: ISO-8859-2", "t_print(get_range(0, 9))", {
    "doc.txt": bytes(stored),
  });
  expect(outcome).toMatchObject({ printed, notices: [] });
});

test.each([
  ['"", "", "", 1, "", ""', "\xc3\xa9 bc\r\n"],
  ['"writebom", "", "", 2, "UTF-8"', "\xef\xbb\xbf\xc3\xa9 bc\r"],
  ['"", "writebom", "", 0, "ISO-8859-1", ""', "\xe9 bc\n"],
  ['"", "", "", 0, "UTF-16LE", ""', "\xe9\0 \0b\0c\0\n\0"],
  ['"", "", "", 0, "UTF-16", ""', "\xff\xfe\xe9\0 \0b\0c\0\n\0"],
  ['"", "", "wrapped", 0, "UTF-8", ""', "\xc3\xa9\nbc\n"],
  ['"wrapped", "", "", 0, "UTF-8", ""', "\xc3\xa9 bc\n"],
  ['"", "", "", 0, "UTF-8", "up"', "\xc3\xa9 BC\n"],
])("save_as(path, %s)", async (options, stored) => {
  const rc = "nedit.wrapMargin: 3\nnedit.filter: up;*.up;.up;tr A-Z a-z;tr a-z A-Z";
  const { folder } = await run(rc, `save_as("out", ${options})`, { "doc.txt": "\ufeffé bc\n" });
  expect(folder.read("out", "latin1")).toBe(stored);
});

test.each([
  ['"bogus"', '"bogus" is no known encoding'],
  ['"ASCII"', 'ascii cannot hold "é"'],
  ['"", "broken"', 'its filter "exit 3" failed with status 3'],
])("save_as in %s is an error", async (options, reason) => {
  const macro = `save_as("out", "", "", "", 0, ${options})`;
  await expect(run("nedit.filter: broken;;;;exit 3", macro, { "doc.txt": "é\n" })).rejects.toThrow(reason);
});

test("the encoding and the filter of open hold for revert_to_saved and save", async () => {
  const macro = `open("a.gz", "ISO-8859-2", "gzip")
focus_window("last")
for (i = 0; i < 2; i++) {
  revert_to_saved()
  replace_range(0, 0, get_range(0, 2))
  save()
}
t_print(get_range(0, 2))`;
  const { printed, folder } = await run("", macro, { "a.gz": gzipSync(bytes("\xb1\n")) });
  expect(printed).toBe("\xc4\x85");
  expect(gunzipSync(bytes(folder.read("a.gz", "latin1")))).toEqual(bytes("\xb1\xb1\xb1\n"));
});

test("with NEdit's settings, the further arguments are ignored as they are there", async () => {
  const files = { "home/nedit.rc": "nedit.fileVersion: 5.6", "doc.txt": "a\n" };
  const { folder } = await runConfigured(files, 'save_as("out", "writebom", "", "", 1, "UTF-8", "")');
  expect(folder.read("out")).toBe("a\n");
});
