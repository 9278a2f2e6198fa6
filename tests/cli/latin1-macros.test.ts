import { expect, test } from "vitest";
import { folderWith } from "./nmac.ts";

const latin1 = (text: string) => Buffer.from(text, "latin1");
const READ = "is not UTF-8, so it is read as Windows-1252";
const CHANGED = `${READ}, which changes its strings: length("é") is 2 here and 1 in NEdit; --encoding bytes reads it as NEdit does\n`;
const PRINT = 't_print(length("\xe9"))\n';

const macros = () =>
  folderWith({
    "m.nm": latin1(PRINT),
    "loader.nm": 'load_macro_file("m.nm")\n',
    "includer.nm": 'include "m.nm"\n',
    "utf8.txt": "é",
    "b.test.nm": 'define test_a { load_macro_file("m.nm") }\ndefine test_b { load_macro_file("m.nm") }\n',
    "auto/autoload.nm": latin1(PRINT),
    "menu/nedit.rc": latin1(
      'nedit.fileVersion: 5.6\nnedit.macroCommands: \\\n\tM:::: {\\n\\\n\t\tt_print(length("\xe9"))\\n\\\n\t}\\n\n',
    ),
  });

test.each([
  "run m.nm",
  "run includer.nm",
  "run -l m.nm -e return",
  "run --config auto -e return",
  "run --config menu --command M",
  "repl -l m.nm",
])("%s takes Latin-1 as NEdit does", (line) => {
  expect(macros().nmac(line.split(" "))).toEqual({ status: 0, stdout: "1", stderr: "" });
});

test.each(["run loader.nm", "run m.nm utf8.txt", 'run -l m.nm -e x="é"', "repl -l m.nm utf8.txt", "test b.test.nm"])(
  "%s says once that strings change, and --encoding bytes ends that",
  (line) => {
    const folder = macros();
    expect(folder.nmac(line.split(" ")).stderr.split(CHANGED)).toHaveLength(2);
    const exact = folder.nmac([...line.split(" "), "--encoding", "bytes"]);
    expect(exact).toMatchObject({ status: 0, stderr: "" });
    if (line.startsWith("run")) expect(exact.stdout).toBe("1");
  },
);

test("a comment or an escape changes no string", () => {
  const folder = folderWith({ "m.nm": latin1('# "caf\xe9"\nt_print(length("\\xe9"))'), "utf8.txt": "é" });
  expect(folder.nmac(["run", "m.nm", "utf8.txt"])).toMatchObject({ stdout: "1", stderr: `nmac: m.nm ${READ}\n` });
});

test("each document of a mixed folder keeps its encoding, and a pair is run as NEdit would", () => {
  const folder = folderWith({
    "m.nm": latin1('replace_all("\xe4", "\xf6")\nreplace_all("[\xfc]x", "ue", "regex")\n'),
    "d/old.txt": latin1("\xe4 \xfcx"),
    "d/new.txt": "ä",
    "m.before.txt": latin1("\xfcx"),
    "m.after.txt": "ue",
    "a.test.nm": latin1('define test_a { assert_equal(length("\xe9"), 1) }\n'),
  });
  expect(folder.nmac(["run", "-i", "m.nm", "d"]).status).toBe(0);
  expect([folder.read("d/old.txt", "latin1"), folder.read("d/new.txt")]).toEqual(["\xf6 ue", "ö"]);
  expect(folder.nmac(["test"])).toMatchObject({ stdout: expect.stringContaining("2 passed"), stderr: "" });
});

test("--encoding bytes prints what NEdit 5.7 does", () => {
  const macro = `t_print(length("\xe9") " " toupper("\xe9") search_string("a\xe9b", "b", 0))
t_print(replace_in_string("a\xe9b", "a.b", "X", "regex") ("\xe9" == "\\xe9"))`;
  const folder = folderWith({ "m.nm": latin1(macro) });
  expect(folder.nmac(["run", "--encoding", "bytes", "m.nm"], { encoding: "latin1" }).stdout).toBe("1 \xe92X1");
});
