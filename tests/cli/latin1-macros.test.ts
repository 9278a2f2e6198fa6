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
    "a.test.nm": latin1('define test_a { assert_equal(length("\xe9"), 1) }\n'),
    "b.test.nm": 'define test_a { load_macro_file("m.nm") }\ndefine test_b { load_macro_file("m.nm") }\n',
    "auto/autoload.nm": latin1(PRINT),
    "menu/nedit.rc": latin1(
      'nedit.fileVersion: 5.6\nnedit.macroCommands: \\\n\tM:::: {\\n\\\n\t\tt_print(length("\xe9"))\\n\\\n\t}\\n\n',
    ),
  });

test.each([
  "run m.nm",
  "run loader.nm",
  "run -l m.nm -e return",
  "run --config auto -e return",
  "run --config menu --command M",
  "repl -l m.nm",
  "check m.nm",
  "check --config auto",
  "build m.nm",
  "test a.test.nm",
  "test b.test.nm",
])("%s says once that strings change, and --encoding bytes ends that", (line) => {
  const folder = macros();
  expect(folder.nmac(line.split(" ")).stderr.split(CHANGED)).toHaveLength(2);
  const exact = folder.nmac([...line.split(" "), "--encoding", "bytes"]);
  expect(exact).toMatchObject({ status: 0, stderr: "" });
  if (line.startsWith("run")) expect(exact.stdout).toBe("1");
});

test("a comment or an escape changes no string", () => {
  const folder = folderWith({ "m.nm": latin1('# "caf\xe9"\nt_print(length("\\xe9"))') });
  expect(folder.nmac(["run", "m.nm"])).toMatchObject({ stdout: "1", stderr: `nmac: m.nm ${READ}\n` });
});

test("--encoding bytes prints what NEdit 5.7 does", () => {
  const macro = `t_print(length("\xe9") " " toupper("\xe9") search_string("a\xe9b", "b", 0))
t_print(replace_in_string("a\xe9b", "a.b", "X", "regex") ("\xe9" == "\\xe9"))`;
  const folder = folderWith({ "m.nm": latin1(macro) });
  expect(folder.nmac(["run", "--encoding", "bytes", "m.nm"], { encoding: "latin1" }).stdout).toBe("1 \xe92X1");
});
