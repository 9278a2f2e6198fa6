import { execFileSync } from "node:child_process";
import { symlinkSync, writeFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { Random } from "../../scripts/fuzz/programs/random.ts";
import { folderWith } from "./nmac.ts";

const EDIT = ["-e", 'replace_all("old", "new")'];
const filled = (...names) => Object.fromEntries(names.map((name) => [name, "old\n"]));
const listed = (folder, ...args) =>
  folder
    .nmac(["run", "--check", ...EDIT, ...args])
    .stdout.split("\n")
    .slice(0, -1);

describe("a folder", () => {
  test("stands for its text files, without hidden, ignored and binary ones, and without links", () => {
    const folder = folderWith({
      ...filled("t/b.c", "t/a/z.c", "t/.hidden", "t/.d/x", "t/x.o", "t/-", "out/secret"),
      "t/.gitignore": "*.o\n",
      "t/binary": "old\0",
      "t/wide": Buffer.from("\ufeffold\n", "utf16le"),
    });
    symlinkSync("../out", folder.path("t/folder-link"));
    symlinkSync("../out/secret", folder.path("t/file-link"));
    execFileSync("mkfifo", [folder.path("t/pipe")]);
    expect(listed(folder, "t")).toEqual(["t/-", "t/a/z.c", "t/b.c", "t/wide"]);
    expect(folder.nmac(["run", "-i", ...EDIT, "."], { cwd: folder.path("t") }).status).toBe(0);
    expect(["t/-", "t/a/z.c", "t/x.o", "out/secret"].map((name) => folder.read(name))).toEqual([
      "new\n",
      "new\n",
      "old\n",
      "old\n",
    ]);
  });

  test("leaves out the macro and the backups, and edits a file that is named twice once", () => {
    const folder = folderWith({ "m.nm": 'insert_string("x")\n', a: "", "a.orig": "older" });
    expect(folder.nmac(["run", "-i", "--backup", ".orig", "m.nm", ".", "a"]).status).toBe(0);
    expect([folder.list(), folder.read("a"), folder.read("m.nm")]).toEqual([
      ["a", "a.orig", "m.nm"],
      "x",
      'insert_string("x")\n',
    ]);
  });

  test.each(["\n", "\r\n", "\r"])("may have an ignore file with the line end %j", (end) => {
    expect(listed(folderWith({ ...filled("a", "b", "c"), ".gitignore": `a${end}b${end}` }), ".")).toEqual(["c"]);
  });

  test("may hold names that are not UTF-8", () => {
    const folder = folderWith();
    for (const name of ["caf\xe9", "th\xe9"]) writeFileSync(Buffer.from(folder.path(name), "latin1"), "old\n");
    folder.write(".gitignore", Buffer.from("th\xe9\n", "latin1"));
    expect(folder.nmac(["run", "--check", ...EDIT, "."], { encoding: "latin1" }).stdout).toBe("caf\xe9\n");
  });

  test("is walked even if it is ignored, under the other rules of its repository", () => {
    const folder = folderWith({
      ...filled("build/a.c", "build/a.o", "build/a.tmp"),
      ".gitignore": "build/\n*.o\n",
      ".git/info/exclude": "*.tmp\n",
    });
    expect(listed(folder, "build")).toEqual(["build/a.c"]);
  });

  test("gives the files that git would, for random ignore files", () => {
    const patterns = [
      "*.o",
      "!k.o",
      "a/",
      "!a/",
      "/b",
      "a/b/",
      "**/b/*.c",
      "*",
      "!*/",
      "!*.c",
      "a/**",
      "K.o",
      "# k.c",
      "k.c ",
      "[k]*",
    ];
    const folders = ["", "a/", "b/", "a/b/", "a/b/a/"];
    for (let seed = 1; seed <= 15; seed++) {
      const random = new Random(seed);
      const folder = folderWith(filled(...folders.flatMap((path) => ["k.c", "k.o", "m.o"].map((name) => path + name))));
      for (const path of folders)
        folder.write(`${path}.gitignore`, random.several(0, 3, () => `${random.pick(patterns)}\n`).join(""));
      const git = (...args) =>
        execFileSync("git", ["-c", "core.excludesFile=/dev/null", ...args], {
          cwd: folder.root,
          encoding: "utf8",
          stdio: "pipe",
        });
      git("init");
      const expected = git("ls-files", "--others", "--exclude-standard")
        .split("\n")
        .filter((name) => /\.[co]$/.test(name));
      expect(listed(folder, ".").sort(), `seed ${seed}`).toEqual(expected.sort());
    }
  });

  test("with nothing to take is an error, not a run on an empty document", () => {
    const { status, stdout, stderr } = folderWith(filled("a.c")).nmac([
      "run",
      "--glob",
      "*.h",
      "-e",
      "t_print(1)",
      ".",
    ]);
    expect([status, stdout, stderr]).toEqual([2, "", expect.stringContaining("no text file that --glob takes in .")]);
  });
});

test.each([
  [["*.c"], ["s/a.c", "s/t/b.c"]],
  [
    ["*.{c,h}", "!b.*"],
    ["s/a.c", "s/a.h"],
  ],
  [["t/**"], ["s/t/b.c"]],
  [["s/*.h"], ["s/a.h"]],
  [["!*.c"], ["s/a.h"]],
])("--glob %j", (globs, expected) => {
  const folder = folderWith(filled("s/a.c", "s/a.h", "s/t/b.c"));
  expect(listed(folder, ...globs.flatMap((glob) => ["--glob", glob]), "s")).toEqual(expected);
});

describe("--check", () => {
  test.each(["1", "2"])("lists what would change, and fails only then, with --jobs %s", (jobs) => {
    const folder = folderWith({ a: "old\n", b: "new\n", c: "old\n" });
    expect(folder.nmac(["run", "--check", "-j", jobs, ...EDIT, "."])).toEqual({
      status: 1,
      stdout: "a\nc\n",
      stderr: "",
    });
    expect(folder.nmac(["run", "--check", ...EDIT, "b"])).toEqual({ status: 0, stdout: "", stderr: "" });
    expect(folder.nmac(["run", "--check", "--diff", ...EDIT, "a"])).toMatchObject({
      status: 1,
      stdout: expect.stringContaining("+new"),
    });
    expect(folder.read("a")).toBe("old\n");
  });

  test("holds back the macro's own writes too, and lists them", () => {
    const folder = folderWith({ a: "old\n", same: "x" });
    const macro =
      'set_make_backup_copy(1)\nsave()\nwrite_file("x", "same")\nwrite_file("x", "fresh")\nappend_file("x", "log")';
    expect(folder.nmac(["run", "--check", ...EDIT, "-e", macro, "a"])).toEqual({
      status: 1,
      stdout: "a\nfresh\nlog\n",
      stderr: "",
    });
    expect([folder.list(), folder.read("a")]).toEqual([["a", "same"], "old\n"]);
  });

  test("does not go with -i", () => {
    expect(folderWith({ a: "" }).nmac(["run", "--check", "-i", ...EDIT, "a"]).status).toBe(2);
  });
});
