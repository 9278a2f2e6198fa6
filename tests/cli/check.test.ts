import { describe, expect, test } from "vitest";
import { check } from "../../src/tools/lint/index.ts";
import { folderWith, nmac } from "./nmac.ts";

const LIBRARY = "$width = 8\ndefine pad {\n  return $1 $width\n}\n";
const USER = "t_print(pad($width))\n";

function found(folder: ReturnType<typeof folderWith>, args: string[]) {
  const findings = JSON.parse(folder.nmac(["check", "--format", "json", ...args]).stdout);
  return findings.map(({ file, line, rule }) => `${file}:${line} ${rule}`);
}

test("a finding shows its place, line, hint and rule, and an error gives status 1", () => {
  expect(folderWith({ "a.nm": 't_print("é", $curser)\n' }).nmac(["check", "a.nm"])).toEqual({
    status: 1,
    stdout: `a.nm:1:14: error: $curser is neither built in nor ever set [unknown-variable]
 1 | t_print("é", $curser)
   |              ^^^^^^^
hint: did you mean $cursor?

`,
    stderr: "1 error and 0 warnings in 1 file; --fix --unsafe has a guess for 1\n",
  });
});

test("warnings give status 1 only with --strict, and --ignore drops them", () => {
  const run = (...args: string[]) => nmac(["check", ...args, "-"], { input: "x = 1\n" });
  expect(run()).toMatchObject({ status: 0, stdout: expect.stringContaining("<stdin>:1:1: warning") });
  expect(run("--strict").status).toBe(1);
  expect(run("--strict", "--ignore", "unused-variable")).toEqual({ status: 0, stdout: "", stderr: "" });
});

test("JSON holds what the library returns, in any encoding and with any line ends", () => {
  const code = '# é\r\na = { "é", $curser }\r\n';
  const folder = folderWith({
    "a.nm": code,
    "b.nm": Buffer.from(`\ufeff${code}`, "utf16le"),
    "c.nm": Buffer.from(code, "latin1"),
  });
  const { stdout, stderr } = folder.nmac(["check", "--target", "nedit", "--format", "json", "."]);
  expect(JSON.parse(stdout)).toEqual(
    ["a.nm", "b.nm", "c.nm"].flatMap((name) => check(code, { name, target: "nedit" })),
  );
  expect(stderr).toBe(`nmac: c.nm is not UTF-8, so it is read as Windows-1252\n`);
});

test("a class in a Latin-1 file is right for NEdit, which reads it as it is", () => {
  const folder = folderWith({ "a.nm": Buffer.from('search("[äö]", 0, "regex")\n', "latin1") });
  expect(found(folder, ["a.nm"])).toEqual(["a.nm:1 non-ascii-class"]);
  expect(found(folder, ["--target", "nedit", "a.nm"])).toEqual([]);
});

describe("other files", () => {
  test("count if they are checked too, or named with --load", () => {
    const folder = folderWith({ "lib/pad.nm": LIBRARY, "user.nm": USER });
    expect(found(folder, ["user.nm"])).toEqual(["user.nm:1 unknown-function", "user.nm:1 unknown-variable"]);
    expect(found(folder, ["."])).toEqual([]);
    expect(found(folder, ["-l", "lib/pad.nm", "user.nm"])).toEqual([]);
  });

  test.each([
    '"macros/first.nm"',
    '"first.nm"',
    '"/home/somebody/.nedit/macros/first.nm"',
    'getenv("HOME") "/.nedit/macros/first.nm"',
  ])("are followed through load_macro_file(%s), in circles too", (path) => {
    const folder = folderWith({
      "macros/user.nm": `load_macro_file(${path})\n${USER}pad()\ngone()\n`,
      "macros/first.nm": 'load_macro_file("second.nm")\n',
      "macros/second.nm": `load_macro_file("first.nm")\n${LIBRARY}`,
    });
    expect(found(folder, ["macros/user.nm"])).toEqual([
      "macros/user.nm:3 argument-count",
      "macros/user.nm:4 unknown-function",
    ]);
  });

  test("that cannot be found may define anything, and missing-file says so", () => {
    const folder = folderWith({
      "a.nm": `load_macro_file("gone.nm")\n${USER}t_prnt(1)\n`,
      "b.nm": `write_file("", "made.nm")\nload_macro_file("made.nm")\n${USER}`,
    });
    expect(found(folder, ["."])).toEqual(["a.nm:1 missing-file", "a.nm:3 unknown-function"]);
    expect(folder.nmac(["check", "."]).status).toBe(0);
  });

  test("may replace a built-in, or have a function of the same name", () => {
    const folder = folderWith({
      "a.nm": "define helper {\n  return $1\n}\nt_print(helper(1), beep())\n",
      "b.nm": "define helper {\n  return $1 $2\n}\ndefine beep {\n  return 1\n}\nhelper(1)\n",
    });
    expect(found(folder, ["."])).toEqual(["b.nm:7 argument-count"]);
  });

  test("do not lend the stand-ins of their tests", () => {
    expect(found(folderWith({ "a.nm": "pad(1)\n", "b.test.nm": LIBRARY }), ["."])).toEqual(["a.nm:1 unknown-function"]);
  });

  test("know the built-ins of tests if a test loads them", () => {
    const folder = folderWith({
      "a.nm": "assert(1)\n",
      "b.nm": "assert(1)\n",
      "c.test.nm": 'load_macro_file("b.nm")\n',
    });
    expect(found(folder, ["."])).toEqual(["a.nm:1 unknown-function"]);
  });

  test("come from --config, which alone checks the editor's own macros", () => {
    const folder = folderWith({
      "settings/autoload.nm": 'load_macro_file("pad.nm")\n',
      "settings/pad.nm": LIBRARY,
      "settings/nedit.rc":
        "nedit.macroCommands: \\\n\tPad/Trim:::: {\\n\\\n\t\tpad(1)\\n\\\n\t\ttrim(1)\\n\\\n\t}\\n\n",
      "user.nm": USER,
    });
    expect(found(folder, ["--config", "settings", "user.nm"])).toEqual([]);
    expect(found(folder, ["--config", "settings"])).toEqual(["settings/nedit.rc (Pad/Trim):2 unknown-function"]);
  });
});

test("an unreadable file gives status 2, and the others are still checked", () => {
  const { status, stdout, stderr } = folderWith({ "a.nm": "gone()\n" }).nmac(["check", "missing.nm", "a.nm"]);
  expect([status, stdout.split(":", 1)[0]]).toEqual([2, "a.nm"]);
  expect(stderr).toContain("cannot read missing.nm: no such file");
});

test.each([
  [[], "check needs a file or a folder"],
  [["."], "holds no .nm file"],
  [["--ignore", "unused-variabel", "."], "did you mean unused-variable?"],
  [["--target", "vim", "."], "nedit"],
  [["--encoding", "klingon", "."], "klingon"],
])("check %j is refused", (args, message) => {
  expect(folderWith().nmac(["check", ...args])).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});
