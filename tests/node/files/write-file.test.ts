import { chmodSync, chownSync, linkSync, lstatSync, readlinkSync, rmSync, statSync, symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { ANYTHING, stageWrite, writeFileAtomically } from "../../../src/node/files/write-file.ts";
import { folderWith } from "../../cli/nmac.ts";

test("the mode stays, and no other file is left", () => {
  const folder = folderWith({ a: "old" });
  chmodSync(folder.path("a"), 0o2751);
  writeFileAtomically(folder.path("a"), "new\xff\0", { expected: ANYTHING });
  expect([folder.read("a", "latin1"), statSync(folder.path("a")).mode & 0o7777]).toEqual(["new\xff\0", 0o2751]);
  expect(folder.list()).toEqual(["a"]);
});

test.runIf(process.getuid?.() === 0)("the owner stays, also on the backup", () => {
  const folder = folderWith({ a: "old" });
  chownSync(folder.path("a"), 1234, 5678);
  writeFileAtomically(folder.path("a"), "new", { expected: ANYTHING, backup: folder.path("a~") });
  for (const name of ["a", "a~"]) expect(statSync(folder.path(name))).toMatchObject({ uid: 1234, gid: 5678 });
});

test("a chain of symbolic links stays, even through a linked folder or to nothing", () => {
  const folder = folderWith({ "deep/er/keep": "", "deep/target": "old" });
  symlinkSync("deep/er", folder.path("folder"));
  symlinkSync("../target", folder.path("deep/er/link"));
  symlinkSync("folder/link", folder.path("first"));
  symlinkSync("missing", folder.path("dangling"));
  writeFileAtomically(folder.path("first"), "new", { expected: ANYTHING });
  writeFileAtomically(folder.path("dangling"), "made", { expected: ANYTHING });
  expect([folder.read("deep/target"), folder.read("missing")]).toEqual(["new", "made"]);
  expect([readlinkSync(folder.path("first")), readlinkSync(folder.path("folder/link"))]).toEqual([
    "folder/link",
    "../target",
  ]);
});

test.each(["", "s", "much longer than before"])("hard links stay when the content becomes %j", (content) => {
  const name = `-it's "$(odd)"\n${"é".repeat(110)}`;
  const folder = folderWith({ [name]: "old text" });
  linkSync(folder.path(name), folder.path("twin"));
  writeFileAtomically(folder.path(name), content, { expected: ANYTHING });
  expect([folder.read("twin"), statSync(folder.path(name)).nlink]).toEqual([content, 2]);
  expect(folder.list()).toEqual([name, "twin"]);
});

test("a backup replaces a link of its name, and does not write through it", () => {
  const folder = folderWith({ a: "old", other: "other" });
  symlinkSync("other", folder.path("a~"));
  writeFileAtomically(folder.path("a"), "new", { expected: ANYTHING, backup: folder.path("a~") });
  expect(["a", "a~", "other"].map((name) => folder.read(name))).toEqual(["new", "old", "other"]);
  expect(lstatSync(folder.path("a~")).isFile()).toBe(true);
});

test("without its backup, the file is not written", () => {
  const folder = folderWith({ a: "old", "a~/inside": "" });
  expect(() => writeFileAtomically(folder.path("a"), "new", { expected: ANYTHING, backup: folder.path("a~") })).toThrow(
    "its backup a~ failed",
  );
  expect([folder.read("a"), folder.list()]).toEqual(["old", ["a", "a~"]]);
});

test.each(["olD", "ol", "older"])("a file that now holds %j is not overwritten", (now) => {
  const folder = folderWith({ a: now });
  expect(() => writeFileAtomically(folder.path("a"), "new", { expected: "old" })).toThrow("changed on disk");
  expect([folder.read("a"), folder.list()]).toEqual([now, ["a"]]);
  rmSync(folder.path("a"));
  expect(() => writeFileAtomically(folder.path("a"), "new", { expected: "old" })).toThrow("changed on disk");
});

test("a file that must be new is made, with the mode of any new file and under one name", () => {
  const folder = folderWith({ other: "" });
  writeFileAtomically(folder.path("a"), "new", { expected: undefined });
  expect([folder.read("a"), folder.list()]).toEqual(["new", ["a", "other"]]);
  expect(statSync(folder.path("a"))).toMatchObject({ nlink: 1, mode: statSync(folder.path("other")).mode });
});

test("a file that must be new does not replace one that has appeared, before or during the write", () => {
  const folder = folderWith();
  const staged = stageWrite(folder.path("a"), "new", { expected: undefined });
  folder.write("a", "theirs");
  expect(() => staged.commit()).toThrow("another program has made it");
  expect(() => stageWrite(folder.path("a"), "new", { expected: undefined })).toThrow("another program has made it");
  expect([folder.read("a"), folder.list()]).toEqual(["theirs", ["a"]]);
});

test("a backup that must be new does not replace a file that has appeared", () => {
  const folder = folderWith({ a: "old" });
  const staged = stageWrite(folder.path("a"), "new", { expected: "old", backup: folder.path("b"), isBackupNew: true });
  folder.write("b", "theirs");
  expect(() => staged.commit()).toThrow("its backup b failed");
  expect([folder.read("a"), folder.read("b"), folder.list()]).toEqual(["old", "theirs", ["a", "b"]]);
});
