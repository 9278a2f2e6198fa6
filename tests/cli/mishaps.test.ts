// Commands that meet something unusual lose nothing, go on where they can, and name the cause.
import { execFileSync, spawnSync } from "node:child_process";
import { linkSync, statSync, symlinkSync } from "node:fs";
import { expect, test, vi } from "vitest";
import { describeFailure } from "../../src/node/files/file-error.ts";
import { writeFileAtomically } from "../../src/node/files/write-file.ts";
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
