// Commands that meet something unusual lose nothing, go on where they can, and name the cause.

import { execFileSync, spawnSync } from "node:child_process";
import { linkSync, statSync, symlinkSync } from "node:fs";
import { expect, test, vi } from "vitest";
import { describeFailure } from "../../src/core/files/file-error.ts";
import { usualPath } from "../../src/core/settings/usual-path.ts";
import { writeFileAtomically } from "../../src/node/files/write-file.ts";
import { nodeSystem } from "../../src/node/system.ts";
import { folderWith, NMAC } from "./nmac.ts";

const OLD = "define f {\n  a = $1\n  return a\n}\n";

test.each(["fmt -", "check --fix -", "check --fix --ignore nonsense -", "check --fix -l missing.nm -"])(
  "the filter %s gives its input back after an error",
  (line) => {
    const folder = folderWith(line.endsWith("x -") || line === "fmt -" ? { "nmac.yaml": "name: p\nmian: a.nm\n" } : {});
    expect(folder.nmac(line.split(" "), { input: "x  =  1\n" })).toMatchObject({ status: 2, stdout: "x  =  1\n" });
  },
);

test.each(["check --fix --modernize .", "fmt ."])("%s edits a file with two names once", (line) => {
  const folder = folderWith({ "a.nm": OLD });
  linkSync(folder.path("a.nm"), folder.path("b.nm"));
  expect(folder.nmac(line.split(" "))).toMatchObject({ status: 0, stderr: expect.stringContaining("b.nm is skipped") });
  expect(folder.read("b.nm")).not.toBe(OLD);
});

test.each(["check", "fmt", "test"])("%s passes over a link to a pipe", (command) => {
  const folder = folderWith({ "a.test.nm": "define test_a {\n    assert(1)\n}\n" });
  execFileSync("mkfifo", [folder.path("pipe")]);
  symlinkSync("pipe", folder.path("b.test.nm"));
  expect(folder.nmac([command, "."]).status).toBe(0);
});

test.each([
  ["check", "never read"],
  ["fmt", "z.test.nm"],
  ["test", "1 passed"],
])("%s goes on after a folder that cannot be read", (command, sign) => {
  const folder = folderWith({ "z.test.nm": "define test_a {\nx = 1\n}\n" });
  // Permissions do not stop root, but a path that is too long does.
  execFileSync("sh", ["-c", `for i in $(seq 22); do mkdir ${"d".repeat(200)} && cd -P d*; done`], { cwd: folder.root });
  const result = folder.nmac([command, "."]);
  execFileSync("sh", ["-c", "rm -r d*"], { cwd: folder.root });
  expect(result).toMatchObject({ status: 2, stdout: expect.stringContaining(sign) });
  expect(result.stderr).toContain("cannot read");
});

test("a hidden folder that is named gets no notice", () => {
  const folder = folderWith({ "a.nm": "beep()\n", ".nedit/b.nm": "beep()\n" });
  expect(folder.nmac(["check", "."]).stderr).toContain(".nedit is hidden");
  for (const command of ["check", "fmt"]) expect(folder.nmac([command, ".", ".nedit"]).stderr).toBe("");
});

test("init can be tried again after it has failed", () => {
  const folder = folderWith();
  const limited = spawnSync("sh", ["-c", 'ulimit -f 0; exec "$@"', "sh", process.execPath, NMAC, "init", "p"], {
    cwd: folder.root,
  });
  expect(limited.status).toBe(2);
  expect(folder.nmac(["init", "p"]).status).toBe(0);
  execFileSync("rm", [folder.path("p/nmac.yaml")]);
  expect(folder.nmac(["init", "p"]).status).toBe(0);
  expect(folder.nmac(["init", "p"]).status).toBe(2);
});

test("a limit of memory or disk is no internal error", () => {
  const lines = Array.from({ length: 150_000 }, (_, at) => `$t["k${at}"] = "v${at}"\n`);
  const folder = folderWith({ "big.nm": lines.join("") });
  const { stderr } = folder.nmac(["check", "big.nm"], { env: { NODE_OPTIONS: "--max-old-space-size=100" } });
  expect(stderr).toMatch(/^nmac: error: out of memory/);
  expect(describeFailure(Object.assign(new Error("x"), { code: "ENOSPC" }))).toBe("the disk is full");
  expect(describeFailure(new TypeError("x"))).toBe("internal error: x");
});

test("each --editor and --filter counts, and a value that is replaced is named", () => {
  const folder = folderWith({
    "a.test.nm": "define test_a {\n}\ndefine test_b {\n}\ndefine test_c {\n}\n",
    "nmac.yaml": "name: p\n",
  });
  expect(folder.nmac(["test", "--editor", "/no/xnedit", "--editor", "nedit"]).stderr).toContain("/no/xnedit is no");
  expect(folder.nmac(["test", "-f", "test_a", "-f", "test_c"]).stdout).toContain("2 passed");
  const env = { NEDIT_HOME: folder.path("n"), XNEDIT_HOME: folder.path("x") };
  folder.nmac(["install", "--editor", "nedit", "--editor", "xnedit"], { env });
  expect(folder.list()).toEqual(expect.arrayContaining(["n", "x"]));
  expect(folder.nmac(["run", "--timeout", "1", "--timeout", "2", "-e", "beep()"])).toMatchObject({
    status: 0,
    stderr: "nmac: --timeout takes one value, so '2' replaces '1'\n",
  });
});

test("where access lists cannot be copied, a file is written in place and so keeps its own", () => {
  const folder = folderWith({ a: "old" });
  const { ino } = statSync(folder.path("a"));
  const platform = vi.spyOn(process, "platform", "get").mockReturnValue("darwin");
  try {
    writeFileAtomically(folder.path("a"), "new", { expected: "old", backup: folder.path("b") });
  } finally {
    platform.mockRestore();
  }
  expect([folder.read("a"), statSync(folder.path("a")).ino]).toEqual(["new", ino]);
  expect(statSync(folder.path("b")).mode & 0o777).toBe(0o600);
});

test("a variable before a parenthesis gets the hint that this makes a call", () => {
  const folder = folderWith({ "m.nm": 'sign = "-"\nt_print(sign (250 / 100))\n' });
  for (const command of ["run", "check"]) {
    const { stdout, stderr } = folder.nmac([command, "m.nm"]);
    expect(stdout + stderr).toContain("`(` after a name makes a call");
  }
});

test("check names a function that replaces an included one, but not a test's stand-in", () => {
  const helper = "define helper {\n    beep()\n}\n";
  const folder = folderWith({
    "a.nm": helper,
    "b.nm": helper,
    "own.nm": `include "a.nm"\n${helper}`,
    "both.nm": 'include "a.nm"\ninclude "b.nm"\n',
    "above.nm": 'include "own.nm"\n',
    "own.test.nm": `include "a.nm"\n${helper}`,
  });
  const findings = JSON.parse(folder.nmac(["check", "--format", "json", "."]).stdout);
  expect(findings.map(({ file, line, message }) => `${file}:${line}: ${message}`)).toEqual([
    "both.nm:2: helper of b.nm replaces the function of a.nm",
    "own.nm:2: helper replaces the function of a.nm",
  ]);
});

test("the pattern rules look at captures, and a safe fix does not bring the library in", () => {
  const folder = folderWith({
    "a.nm": 'include std\nt_print(captures("a", "(a")[])\n',
    "b.nm": 'x = trim({ "a" }[0])\n',
  });
  expect(folder.nmac(["check", "a.nm"]).stdout).toContain("[invalid-pattern]");
  folder.nmac(["check", "--fix", "b.nm"]);
  expect(folder.read("b.nm")).not.toContain("include");
});

test("every use of true is mended in one pass, however many there are", () => {
  const folder = folderWith({ "a.nm": "t_print(true)\n".repeat(700) });
  folder.nmac(["check", "--fix", "a.nm"]);
  expect(folder.read("a.nm")).toBe("t_print(1)\n".repeat(700));
});

test("a trace gives only the size of a long text", () => {
  const { stderr } = folderWith().nmac(["run", "--trace", "-e", 's = repeat("ab", 3000)']);
  expect(stderr).toContain("s is a text of 6000 bytes");
});

test("a test function can be called from another file, and replaces an earlier one", () => {
  const folder = folderWith({
    "lib.nm": "define test_hook {\n    return 1\n}\ndefine ask {\n    return test_hook()\n}\n",
    "a.test.nm": "define test_hook {\n    return 2\n}\ndefine test_a {\n    assert_equal(ask(), 2)\n}\n",
  });
  expect(folder.nmac(["test", "-l", "lib.nm"]).stdout).toContain("2 passed");
});

test("every item of a file before format 5.5 has the notice that the editor may change it", () => {
  const rc = (version: string) =>
    `nedit.fileVersion: ${version}\nnedit.bgMenuCommands: A:::: {\\nbeep()\\n}\nnedit.shellCommands: wc::::\\ntrue\n`;
  const folder = folderWith({ "old.rc": rc("5.3"), "new.rc": rc("5.5") });
  for (const item of ["A", "wc"]) {
    expect(folder.nmac(["run", "--config", "old.rc", "--command", item]).stderr).toContain("may run a newer version");
    expect(folder.nmac(["run", "--config", "new.rc", "--command", item]).stderr).toBe("");
  }
});

test.each([
  ["", "indent_style = space", "8 8 0"],
  ["nedit.tabDistance: 5", "indent_style = space\ntab_width = 4", "4 5 0"],
  ["nedit.emulateTabs: 3", "indent_style = space", "8 3 0"],
])("with %j, XNEdit takes %j for %s", (setting, section, expected) => {
  const rc = `nedit.fileVersion: 6.1\n${setting}\n`;
  const folder = folderWith({ "nedit.rc": rc, ".editorconfig": `root = true\n[*]\n${section}\n`, f: "" });
  const code = "t_print($tab_dist, $em_tab_dist, $use_tabs)";
  expect(folder.nmac(["run", "--config", "nedit.rc", "-e", code, "f"]).stdout).toBe(expected);
});

test("on macOS, NEdit-ng's folder is among the preferences", () => {
  const platform = vi.spyOn(process, "platform", "get").mockReturnValue("darwin");
  const path = usualPath(nodeSystem, "nedit-ng");
  platform.mockRestore();
  expect(path).toMatch(/\/Library\/Preferences\/nedit-ng$/);
});

test("in an etags file, ^ and $ are plain characters", () => {
  const folder = folderWith({
    "o.c": "int a;\nint tail; // costs 5$\n^hat x\n",
    TAGS: "\f\no.c,31\nint tail; // costs 5$\x7ftail\x012,7\n^hat\x7fhat\x013,29\n",
  });
  const find = (name: string) => `find_definition("${name}")\nfocus_window("o.c")\nt_print($line)`;
  expect(folder.nmac(["run", "-e", 'load_tags_file("TAGS")', "-e", find("tail"), "-e", find("hat")]).stdout).toBe("23");
});
