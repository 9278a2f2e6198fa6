import { spawnSync } from "node:child_process";
import { symlinkSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { folderWith } from "./nmac.ts";

const OLD = 'days[0] = "Mo" # d\xe9but\r\ndays[1] = "Tu"\r\nt_print(days[1], true)\r\n';
const NEW = 'days = {\r\n    "Mo", # d\xe9but\r\n    "Tu",\r\n}\r\nt_print(days[1], 1)\r\n';

describe("check --fix", () => {
  test("keeps the encoding and the line ends, and says that the result needs building", () => {
    const folder = folderWith({ "m.nm": Buffer.from(OLD, "latin1") });
    const { status, stderr } = folder.nmac(["check", "--fix", "--modernize", "m.nm"]);
    expect([status, folder.read("m.nm", "latin1")]).toEqual([0, NEW]);
    expect(stderr).toContain("mended 2 places in m.nm\nnmac: m.nm now needs `nmac build`");
    expect(folder.nmac(["check", "--fix", "--modernize", "m.nm"]).stderr).not.toContain("mended");
  });

  test("with --diff changes nothing, and prints a patch that does the same", () => {
    const folder = folderWith({ "m.nm": Buffer.from(OLD, "latin1") });
    const { stdout } = folder.nmac(["check", "--fix", "--modernize", "--diff", "."], { encoding: "latin1" });
    expect(folder.read("m.nm", "latin1")).toBe(OLD);
    spawnSync("patch", ["-p1", "--binary"], { cwd: folder.root, input: Buffer.from(stdout, "latin1") });
    expect(folder.read("m.nm", "latin1")).toBe(NEW);
  });

  test("filters standard input, and reports what is left at its new place", () => {
    const { status, stdout, stderr } = folderWith().nmac(["check", "--fix", "-"], { input: "x = 1\nnone()\n" });
    expect([status, stdout]).toEqual([1, "none()\n"]);
    expect(stderr).toContain("<stdin>:1:1: error: unknown function none");
  });

  test("is offered in the summary", () => {
    const { stderr } = folderWith({ "m.nm": "t_print(true, lenght(1))\n" }).nmac(["check", "m.nm"]);
    expect(stderr).toBe("2 errors and 0 warnings in 1 file; --fix mends 1; --fix --unsafe has a guess for 1\n");
  });

  test.each([
    [["--unsafe", "."], "needs --fix"],
    [["--modernize", "--target", "nedit", "."], "--target nedit refuses"],
    [["--fix", "--modernize", "--config", "."], "needs a PATH"],
    [["--diff", "--format", "json", "."], "cannot share"],
  ])("refuses %j", (args, reason) => {
    expect(folderWith().nmac(["check", ...args])).toMatchObject({ status: 2, stderr: expect.stringContaining(reason) });
  });
});

describe("check passes nothing over in silence", () => {
  test("it names a hidden or linked folder that holds macros", () => {
    const folder = folderWith({ "a.nm": "beep()\n", ".nedit/macros/b.nm": "none()\n", ".cache/c": "" });
    symlinkSync(".nedit", folder.path("link"));
    expect(folder.nmac(["check", "."]).stderr.split("\n")).toEqual([
      "nmac: .nedit is hidden, so its macros are left out; name it to take them in",
      "nmac: link is a link, so its macros are left out; name it to take them in",
      "",
    ]);
    expect(folder.nmac(["check", ".nedit"]).status).toBe(1);
  });

  test("--config checks the files that autoload.nm loads", () => {
    const folder = folderWith({
      "c/autoload.nm": 'load_macro_file(getenv("HOME") "/.nedit/lib/a.nm")\n',
      "c/lib/a.nm": 'load_macro_file("b.nm")\n',
      "c/lib/b.nm": "none()\n",
    });
    expect(folder.nmac(["check", "--config", "c"])).toMatchObject({
      status: 1,
      stdout: expect.stringContaining("b.nm:1:1: error"),
    });
  });
});

test("a stub that a loaded file replaces may give a value", () => {
  const stub = "define size {\n}\ndefine show {\nt_print(size())\n}\n";
  const folder = folderWith({
    "stub.nm": stub,
    "real.nm": "define size { return 1 }\n",
    "open.nm": `${stub}load_macro_file($file_name)\n`,
  });
  expect(folder.nmac(["check", "stub.nm", "real.nm"]).stdout).toBe("");
  expect(folder.nmac(["check", "open.nm"]).stdout).toBe("");
  expect(folder.nmac(["check", "stub.nm"]).stdout).toContain("[no-value]");
});

test.each([
  ['t_print(sprintf("%d", 1))', "`format` of the standard library"],
  ['prnt("a")', "if another file defines it"],
  ["line = 1", "hint: remove it\n"],
])("the hint for %j can be followed", (code, hint) => {
  expect(folderWith().nmac(["check", "-"], { input: `${code}\n` }).stdout).toContain(hint);
});

test("fmt --diff changes nothing, and keeps the rows of a table", () => {
  const folder = folderWith({ "m.nm": "t={ .a=x, .b={1},\n.c=-y,.d=4 }\n" });
  const { status, stdout } = folder.nmac(["fmt", "--diff", "m.nm"]);
  expect([status, folder.read("m.nm")]).toEqual([0, "t={ .a=x, .b={1},\n.c=-y,.d=4 }\n"]);
  expect(stdout).toContain("+t = {\n+    .a = x, .b = { 1 },\n+    .c = -y, .d = 4,\n+}\n");
  expect(folder.nmac(["fmt", "--diff", "--check", "m.nm"]).status).toBe(1);
});
