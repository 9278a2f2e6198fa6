import { spawn } from "node:child_process";
import { linkSync, renameSync, symlinkSync } from "node:fs";
import { expect, onTestFinished, test, vi } from "vitest";
import { folderWith, NMAC } from "./nmac.ts";

test("several files become one", () => {
  const folder = folderWith({ "a.nm": "define f { return $args.n }", "b.nm": "t_print(f(.n = { 7 }[0]))" });
  expect(folder.nmac(["build", "a.nm", "b.nm", "-o", "out.nm"])).toEqual({ status: 0, stdout: "", stderr: "" });
  expect(folder.nmac(["run", "out.nm"]).stdout).toBe("7");
});

test("an error names its place, and leaves the output alone", () => {
  const folder = folderWith({ "a.nm": "x = 1\n", "b.nm": "\nx = { 1\n", "out.nm": "old" });
  const { status, stderr } = folder.nmac(["build", "a.nm", "b.nm", "-o", "out.nm"]);
  expect([status, folder.read("out.nm")]).toEqual([1, "old"]);
  expect(stderr).toMatch(/^b\.nm:2:\d+: error: syntax error/);
});

test.each([
  ["by another path", "./a.nm", () => {}],
  ["through a symbolic link", "link.nm", symlinkSync],
  ["through a hard link", "link.nm", linkSync],
])("an input is not overwritten %s", (_, output, link) => {
  const folder = folderWith({ "a.nm": "x = {}\n" });
  link(folder.path("a.nm"), folder.path(output));
  const { status, stderr } = folder.nmac(["build", "a.nm", "-o", output]);
  expect([status, folder.read("a.nm")]).toEqual([2, "x = {}\n"]);
  expect(stderr).toContain("it is the input a.nm");
});

test.each([
  ["Windows-1252 and DOS line ends stay", Buffer.from('x = {"\xe9"}\r\n', "latin1"), 'x[0] = "\xe9"\r\n'],
  ["a byte-order mark goes", Buffer.from('\ufeffx = {"é"}\n'), 'x[0] = "\xc3\xa9"\n'],
  ["UTF-16 becomes UTF-8", Buffer.from('\ufeffx = {"é"}\n', "utf16le"), 'x[0] = "\xc3\xa9"\n'],
])("%s", (_, input, ending) => {
  const { stdout } = folderWith().nmac(["build", "-"], { input, encoding: "latin1" });
  expect([stdout.slice(0, 7), stdout.slice(-ending.length)]).toEqual(["# Built", ending]);
});

test("--menu writes an item for each file", () => {
  const folder = folderWith({ "a.nm": 't_print("\\n")\n', "b.nm": "" });
  const { stdout } = folder.nmac(["build", "--menu", "Text>A:Ctrl+K", "a.nm", "--menu", "B", "b.nm"]);
  expect(stdout.slice(stdout.indexOf("nedit.macroCommands"))).toBe(String.raw`nedit.macroCommands: \
	Text>A:Ctrl+K::: {\n\
		t_print("\\n")\n\
	}\n\
	B:::: {\n\
		return\n\
	}\n
`);
});

test.each([
  [[], "needs a macro file"],
  [["missing.nm"], "cannot read missing.nm"],
  [["--watch", "a.nm"], "--watch needs a file to write"],
  [["--menu", "A", "a.nm", "a.nm"], "one --menu for each"],
  [["--menu", "A: b", "a.nm"], "--menu takes a name"],
])("%j is wrong usage", (args, message) => {
  const { status, stderr } = folderWith({ "a.nm": "" }).nmac(["build", ...args]);
  expect(status).toBe(2);
  expect(stderr).toContain(message);
});

test("--watch outlives an error, and sees a save by renaming", { timeout: 120_000 }, async () => {
  const folder = folderWith({ "a.nm": "x = { 1 }\n" });
  const watcher = spawn(process.execPath, [NMAC, "build", "--watch", "a.nm", "-o", "out.nm"], { cwd: folder.root });
  onTestFinished(() => void watcher.kill());
  let said = "";
  watcher.stderr.on("data", (chunk) => {
    said += chunk;
  });
  const save = (text: string) => {
    folder.write("draft", text);
    renameSync(folder.path("draft"), folder.path("a.nm"));
  };
  const until = (check: () => void) => vi.waitFor(check, { timeout: 30_000, interval: 100 });

  await until(() => expect(said).toContain("built out.nm"));
  save("x = {\n");
  await until(() => expect(said).toContain("out.nm is left as it was"));
  expect(folder.read("out.nm")).toContain("x[0] = 1");
  save("x = { 2 }\n");
  await until(() => expect(folder.read("out.nm")).toContain("x[0] = 2"));
});
