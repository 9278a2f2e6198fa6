import { expect, test } from "vitest";
import { folderWith, nmac } from "./nmac.ts";

test("rewrites the macros under a folder, and lists those that changed", () => {
  const folder = folderWith({ "a.nm": "x = 1\n", "sub/b.nm": "x=2", "c.txt": "x=3" });
  expect(folder.nmac(["fmt", "."])).toEqual({ status: 0, stdout: "sub/b.nm\n", stderr: "" });
  expect([folder.read("sub/b.nm"), folder.read("c.txt")]).toEqual(["x = 2\n", "x=3"]);
  expect(folder.nmac(["fmt", "--check", "."])).toEqual({ status: 0, stdout: "", stderr: "" });
});

test("--check fails and changes nothing", () => {
  const folder = folderWith({ "a.nm": "x=1" });
  expect(folder.nmac(["fmt", "--check", "a.nm"])).toEqual({ status: 1, stdout: "a.nm\n", stderr: "" });
  expect(folder.read("a.nm")).toBe("x=1");
});

test("keeps each file's encoding and line ends", () => {
  const forms = (code: string) => ({
    "utf16.nm": Buffer.from(`\ufeff${code.replaceAll("\n", "\r\n")}`, "utf16le"),
    "marked.nm": Buffer.from(`\ufeff${code}`),
    "latin.nm": Buffer.from(code.replaceAll("\n", "\r"), "latin1"),
    "mixed.nm": Buffer.concat([Buffer.from("# \xff\n", "latin1"), Buffer.from(code)]),
  });
  const folder = folderWith(forms('x="é"# à\n'));
  expect(folder.nmac(["fmt", "."]).status).toBe(0);
  for (const [name, content] of Object.entries(forms('x = "é" # à\n')))
    expect(folder.read(name, "hex"), name).toBe(content.toString("hex"));
});

test("leaves a file with a syntax error untouched, and goes on", () => {
  const folder = folderWith({ "a.nm": "x=(1\n", "b.nm": "x=1" });
  const { status, stderr } = folder.nmac(["fmt", "."]);
  expect([status, folder.read("a.nm"), folder.read("b.nm")]).toEqual([1, "x=(1\n", "x = 1\n"]);
  expect(stderr).toContain("a.nm:1:5: error: syntax error");
});

test("as a filter it gives back what it cannot format", () => {
  expect(nmac(["fmt", "-"], { input: "x=1" })).toEqual({ status: 0, stdout: "x = 1\n", stderr: "" });
  expect(nmac(["fmt", "-"], { input: "x=(" })).toMatchObject({ status: 1, stdout: "x=(" });
});

test.each([
  [[], "needs a file"],
  [["."], "no *.nm file"],
  [["gone.nm"], "cannot read gone.nm"],
])("%j is trouble", (args, message) => {
  expect(folderWith().nmac(["fmt", ...args])).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});
