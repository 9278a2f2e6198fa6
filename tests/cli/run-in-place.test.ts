import { spawnSync } from "node:child_process";
import { chmodSync, chownSync, copyFileSync, linkSync, readdirSync, statSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { folderWith, NMAC } from "./nmac.ts";

const MARK = ["-e", 'insert_string(">")'];
const IS_ROOT = process.getuid?.() === 0;
const NOBODY = 65534;

test("only files that changed are written and backed up", () => {
  const folder = folderWith({ a: "x", b: "y" });
  const before = statSync(folder.path("b"));
  const macro = 'replace_all("x", "z")\nreplace_all("y", "y")';
  expect(folder.nmac(["run", "-i", "--backup", ".orig", "-e", macro, "a", "b"])).toEqual({
    status: 0,
    stdout: "",
    stderr: "",
  });
  expect([folder.list(), folder.read("a"), folder.read("a.orig")]).toEqual([["a", "a.orig", "b"], "z", "x"]);
  expect(statSync(folder.path("b"))).toMatchObject({ ino: before.ino, mtimeMs: before.mtimeMs });
});

test("one file's failure is reported with its name, and the others go on", () => {
  const folder = folderWith({ a: "1", b: "0", c: "1" });
  const run = (...files: string[]) =>
    folder.nmac(["run", "-i", ...MARK, "-e", "x = 1 / get_character($text_length - 1)", ...files]);
  expect(run("a", "b", "c")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/division by zero.*running on b\n$/s),
  });
  expect(run("missing", "b", "c")).toMatchObject({ status: 2, stderr: expect.stringContaining("cannot read missing") });
  expect(["a", "b", "c"].map((name) => folder.read(name))).toEqual([">1", "0", ">>1"]);
});

test("a file with several names is edited once", () => {
  const folder = folderWith({ a: "" });
  symlinkSync("a", folder.path("soft"));
  linkSync(folder.path("a"), folder.path("hard"));
  const { stderr } = folder.nmac(["run", "-i", ...MARK, "soft", "a", "hard", "soft"]);
  expect(["a", "soft", "hard"].map((name) => folder.read(name))).toEqual([">", ">", ">"]);
  expect(stderr).toContain("hard is skipped, because it is the same file as soft");
});

test.each([
  ["-i", ["-i"]],
  ["save", ["-e", "save()"]],
])("%s does not overwrite a file that changed on disk, but minds no chmod", (_, write) => {
  const folder = folderWith({ a: "old\n", b: "old\n" });
  const meddle = 'shell_command("test " $file_name " = a && echo new > a; chmod u+x b", "")';
  const { status, stderr } = folder.nmac(["run", ...MARK, "-e", meddle, ...write, "a", "b"]);
  expect([status, folder.read("a"), folder.read("b")]).toEqual([1, "new\n", ">old\n"]);
  expect(stderr).toContain("a: it has changed on disk since it was read");
});

test.each([
  ["save()\ninsert_string(2)", { a: "12old\n", "a~": "old\n" }],
  ['close("nosave")', { a: "old\n" }],
  ['save_as("b")', { a: "old\n", b: "1old\n" }],
  ['shell_command("echo new > a", "")\nrevert_to_saved()\nreplace_range(0, 0, 2)', { a: "2new\n", "a~": "new\n" }],
])("-i follows a macro that goes on with %j", (macro, expected) => {
  const folder = folderWith({ a: "old\n" });
  expect(folder.nmac(["run", "-i", "--backup", "~", "-e", "insert_string(1)", "-e", macro, "a"]).status).toBe(0);
  expect(Object.fromEntries(folder.list().map((name) => [name, folder.read(name)]))).toEqual(expected);
});

describe("--together", () => {
  const swap = (text: string) => `insert_string($file_name)\nfocus_window("b")\ninsert_string("${text}")`;

  test("starts in the first file and writes them all", () => {
    const folder = folderWith({ a: "1", b: "2" });
    expect(folder.nmac(["run", "--together", "-i", "-p", "-e", swap("+"), "a", "b"]).stdout).toBe("a1+2");
    expect(folder.read("a") + folder.read("b")).toBe("a1+2");
  });

  test("writes none if one cannot be read or encoded", () => {
    const folder = folderWith({ a: "1", b: Buffer.from([0xe9]) });
    expect(folder.nmac(["run", "--together", "-i", "-e", swap("→"), "a", "b"]).status).toBe(1);
    expect(folder.nmac(["run", "--together", "-i", ...MARK, "a", "missing"]).status).toBe(2);
    expect(folder.read("a")).toBe("1");
  });
});

test("a write that runs out of room leaves the file wholly old, and nothing beside it", () => {
  const folder = folderWith({ plain: "old", linked: "old", saved: "old", small: "old" });
  linkSync(folder.path("linked"), folder.path("twin"));
  const macro = 'if ($file_name != "small") for (i = 0; i < 20; i++) insert_string(get_range(0, $text_length))';
  const args = [
    "run",
    "-i",
    ...MARK,
    "-e",
    macro,
    "-e",
    'if ($file_name == "saved") save()',
    "plain",
    "linked",
    "saved",
    "small",
  ];
  // The limit on the size of a file fails a write halfway, as a full disk does.
  const { status, stderr } = spawnSync(
    "/bin/sh",
    ["-c", 'ulimit -f 2048; exec "$@"', "sh", process.execPath, NMAC, ...args],
    {
      cwd: folder.root,
      encoding: "utf8",
    },
  );
  expect([status, stderr.match(/(plain|linked|saved): file too large/g)?.length]).toEqual([1, 3]);
  expect(folder.list().map((name) => `${name} ${folder.read(name)}`)).toEqual([
    "linked old",
    "plain old",
    "saved old",
    "small >old",
    "twin old",
  ]);
});

describe("without the rights of root", () => {
  /** Runs a copy of the command, without a code cache and in a folder that it may not write to. */
  function runAsUser(cwd: string, args: string[]) {
    const install = folderWith({ "drop.cjs": IS_ROOT ? `process.setgid(${NOBODY}); process.setuid(${NOBODY})` : "" });
    for (const name of ["nmac.cjs", "run.cjs"]) copyFileSync(join(dirname(NMAC), name), install.path(name));
    chmodSync(install.root, 0o555);
    const command = ["-r", install.path("drop.cjs"), install.path("nmac.cjs"), "run", ...args];
    const result = spawnSync(process.execPath, command, { cwd, encoding: "utf8" });
    chmodSync(install.root, 0o755);
    return result;
  }

  test("a read-only file or folder is reported, and the file can still be printed", () => {
    const folder = folderWith({ locked: "old", "sealed/a": "old" });
    chmodSync(folder.root, 0o777);
    chmodSync(folder.path("locked"), 0o444);
    chmodSync(folder.path("sealed/a"), 0o666);
    chmodSync(folder.path("sealed"), 0o555);
    const { status, stderr } = runAsUser(folder.root, ["-i", ...MARK, "locked", "sealed/a"]);
    chmodSync(folder.path("sealed"), 0o755);
    expect([status, folder.read("locked"), folder.read("sealed/a")]).toEqual([1, "old", "old"]);
    expect(stderr).toMatch(
      /cannot write locked: permission denied\n.*cannot write sealed\/a: its folder is read-only\n$/,
    );
    expect(runAsUser(folder.root, ["-p", ...MARK, "locked"]).stdout).toBe(">old");
  });

  test.runIf(IS_ROOT)("someone else's file keeps its owner", () => {
    const folder = folderWith({ theirs: "old" });
    chmodSync(folder.root, 0o777);
    chmodSync(folder.path("theirs"), 0o666);
    chownSync(folder.path("theirs"), 1234, 1234);
    expect(runAsUser(folder.root, ["-i", ...MARK, "theirs"])).toMatchObject({ status: 0, stderr: "" });
    expect([folder.read("theirs"), statSync(folder.path("theirs")).uid, readdirSync(folder.root)]).toEqual([
      ">old",
      1234,
      ["theirs"],
    ]);
  });
});
