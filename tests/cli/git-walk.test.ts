import { execFileSync } from "node:child_process";
import { symlinkSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { walkTree } from "../../src/node/files/walk-tree.ts";
import { folderWith } from "./nmac.ts";

const git = (cwd: string, ...args: string[]) =>
  execFileSync("git", ["-c", "user.name=a", "-c", "user.email=a@example.org", ...args], { cwd, encoding: "utf8" });

function walked(root: string) {
  const fail = (problem: unknown) => expect.unreachable(String(problem));
  const files = walkTree(root, { takes: () => true, isWide: false, onError: fail, notify: fail });
  return files.map((path) => path.slice(root.length + 1)).sort();
}

/** git lists a repository inside another as one entry. */
function listed(root: string): string[] {
  return git(root, "ls-files", "-z", "--cached", "--others", "--exclude-standard")
    .split("\0")
    .filter((path) => path !== "" && !/(^|\/)\./.test(path))
    .flatMap((path) => (path.endsWith("/") ? listed(`${root}/${path}`).map((inner) => path + inner) : [path]))
    .sort();
}

const folder = fc.constantFrom("", "src/", "src/out/", "Out/", "lib/", "lib/x y/");
const file = fc.tuple(folder, fc.constantFrom("a.c", "b.log", "C.LOG", "keep.log", "é")).map((parts) => parts.join(""));
const rules = fc
  .array(fc.constantFrom("*.log", "!keep.log", "out/", "/a.c", "src/*", "!src/out", "**/x y", "é", "lib", "*", "!*/"))
  .map((lines) => `${lines.slice(0, 3).join("\n")}\n`);

test("a walk takes the files that git lists", () => {
  const tree = fc.record({
    files: fc.uniqueArray(file, { minLength: 6, maxLength: 14 }),
    tracked: fc.nat(4),
    ignoreFiles: fc.array(fc.tuple(folder, rules), { maxLength: 3 }),
    exclude: rules,
    ignoresCase: fc.boolean(),
    isWorktree: fc.boolean(),
    nests: fc.boolean(),
  });
  const property = fc.property(tree, ({ files, tracked, ignoreFiles, exclude, ignoresCase, isWorktree, nests }) => {
    const top = folderWith();
    git(top.root, "init", "-q", "main");
    git(top.path("main"), "commit", "-q", "--allow-empty", "-m", "start");
    git(top.path("main"), "config", "core.ignorecase", `${ignoresCase}`);
    top.write("main/.git/info/exclude", exclude);
    if (isWorktree) git(top.path("main"), "worktree", "add", "-q", "../other");
    const name = isWorktree ? "other" : "main";
    for (const path of files) top.write(`${name}/${path}`, "x\n");
    for (const [path, text] of ignoreFiles) top.write(`${name}/${path}.gitignore`, text);
    if (nests) git(top.path(name), "init", "-q", "lib");
    const added = files.slice(0, tracked).filter((path) => !(nests && path.startsWith("lib/")));
    if (added.length > 0) git(top.path(name), "add", "-f", ...added);
    expect(walked(top.path(name))).toEqual(listed(top.path(name)));
  });
  fc.assert(property, { seed: 21, numRuns: 60 });
});

test("without git, the ignore files still count, and that is said", () => {
  const top = folderWith({ ".gitignore": "*.log\n", "a.c": "x", "b.log": "x", "bin/.keep": "" });
  git(top.root, "init", "-q");
  symlinkSync(process.execPath, top.path("bin/node"));
  const result = top.nmac(["run", "-e", "t_print($file_name)", "."], { env: { PATH: top.path("bin") } });
  expect(result).toMatchObject({ stdout: "a.c", stderr: expect.stringContaining("git cannot list") });
});

test("a repository's monitor does not run, and a hook's variables do not mislead", () => {
  const top = folderWith({ ".gitignore": "*.log\n", "sub/a.log": "x", "sub/b.log": "x" });
  git(top.root, "init", "-q");
  git(top.root, "add", "-f", "sub/a.log");
  git(top.root, "config", "core.fsmonitor", "touch ran");
  const env = { GIT_DIR: ".git", GIT_INDEX_FILE: ".git/index" };
  expect(top.nmac(["run", "-e", "t_print($file_name)", "sub"], { env }).stdout).toBe("a.log");
  expect(top.list()).not.toContain("ran");
});

test.each([
  ["!vendor/", "a.c src/b.c src/vendor"],
  ["!vendor", "a.c src/b.c"],
  ["!/vendor/**", "a.c lib/vendor/w.c src/b.c src/vendor"],
  ["!/vendor/", "a.c lib/vendor/w.c src/b.c src/vendor"],
  ["!lib/vendor", "a.c src/b.c src/vendor vendor/v.c"],
  ["/*.c", "a.c"],
  ["vendor/", "lib/vendor/w.c vendor/v.c"],
])("--glob %s reads as in .gitignore", (glob, expected) => {
  const top = folderWith({ "a.c": "", "src/b.c": "", "src/vendor": "", "vendor/v.c": "", "lib/vendor/w.c": "" });
  const { stdout } = top.nmac(["run", "--check", "--glob", glob, "-e", 'insert_string("x")', "."]);
  expect(stdout.trim().split("\n").join(" ")).toBe(expected);
});
