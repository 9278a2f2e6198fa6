import { expect, test } from "vitest";
import { createEngine } from "../../src/index.ts";
import { folderWith, nmac } from "./nmac.ts";

const DOWN = "define down(n, .step = 1) {\n    return n <= 0 ? 0 : down(n - step)\n}\n";

test("a stop names the line and the calls of the source, not of the built code", () => {
  const { status, stderr } = folderWith({ "a.nm": `${DOWN}down(400)\n` }).nmac(["run", "--as", "nedit", "a.nm"]);
  expect(status).toBe(1);
  expect(stderr).toMatch(/^a\.nm:[12]:\d+: error: in NEdit, the stack of 1,024 slots overflows \[editor-differs\]/);
  expect(stderr).toContain("at top level (a.nm:4:1)");
  expect(stderr).not.toContain("nmac_");
});

test("an ordinary error keeps its place", () => {
  const code = "list = { 1, 2 }\nfor (n of list)\n    t_print(list[n] / 0)\n";
  expect(folderWith({ "a.nm": code }).nmac(["run", "--as", "xnedit", "a.nm"]).stderr).toMatch(
    /^a\.nm:3:\d+: error: division by zero/,
  );
});

test("a test that fails by a habit says which one first changed a value, and where", () => {
  const folder = folderWith({
    "a.test.nm": "define test_copy {\n    a = { 1 }\n    b = a\n    b[0] = 2\n    assert_equal(a[0], 1)\n}\n",
  });
  expect(folder.nmac(["test", "--as", "nedit"]).status).toBe(0);
  const { status, stdout } = folder.nmac(["test", "--as", "nedit", "--as", "nedit-ng"]);
  expect(status).toBe(1);
  expect(stdout).toContain(
    "a habit first changed a value at a.test.nm:4:5: in NEdit-ng, assigning an array does not copy it",
  );
});

test("test-as adds runs to those of a project, and expect_error does not take a stop for an error", () => {
  const files = {
    "a.test.nm": `${DOWN}define test_deep {\n    expect_error()\n    down(400)\n    t_print(1 / 0)\n}\n`,
  };
  expect(folderWith({ ...files, "nmac.yaml": "name: a\n" }).nmac(["test"]).status).toBe(0);
  const { status, stdout } = folderWith({ ...files, "nmac.yaml": "name: a\ntest-as: [xnedit]\n" }).nmac(["test"]);
  expect(status).toBe(1);
  expect(stdout).toContain("[editor-differs]");
  expect(stdout).toContain("1 passed, 1 failed");
});

test("the REPL and the library take the same choice", () => {
  expect(nmac(["repl", "--as", "nedit-ng"], { input: 'a = { "é" }\nlength(a[0])\n' }).stdout.trim()).toBe("1");
  expect(createEngine({}, { as: "nedit-ng" }).run('return length("é")')).toBe(1);
  expect(() => createEngine({}, { as: "xnedit" }).run("undo()")).toThrow(
    expect.objectContaining({ editorDiffers: true }),
  );
});

test("an unknown editor is wrong usage", () => {
  expect(nmac(["run", "--as", "vi", "-e", "x = 1"])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("nedit-ng"),
  });
});

test("the top level passes its named arguments on, and the examples pass as each editor", () => {
  const code = "define show(.at = 1) {\nt_print(at)\n}\nshow(...$args)";
  expect(nmac(["run", "--as", "nedit", "--arg", "at=x", "-e", code]).stdout).toBe("x");
  expect(nmac(["test", "--as", "nedit", "--as", "xnedit", "--as", "nedit-ng", "examples"]).stdout).toMatch(
    /\d passed\n$/,
  );
}, 60_000);
