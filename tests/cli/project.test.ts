import { expect, test } from "vitest";
import { folderWith } from "./nmac.ts";

test("init makes a project whose tests pass, and that check and fmt find nothing in", () => {
  const folder = folderWith();
  expect(folder.nmac(["init", "Tábla tools"]).status).toBe(0);
  expect(folder.read("Tábla tools/nmac.yaml")).toContain("name: Tabla-tools\n");
  const inside = (...args: string[]) => folder.nmac(args, { cwd: folder.path("Tábla tools/src") });
  expect(inside("test").stdout).toContain("8 passed");
  expect(inside("check", "--strict")).toEqual({ status: 0, stdout: "", stderr: "" });
  expect(inside("fmt", "--check")).toEqual({ status: 0, stdout: "", stderr: "" });
  expect(inside("build").stdout).toContain('nmac_receive("number_lines")');
});

test("init writes nothing if one of its files exists", () => {
  const folder = folderWith({ "src/main.nm": "mine" });
  expect(folder.nmac(["init"])).toMatchObject({ status: 2, stderr: expect.stringContaining("src/main.nm: it exists") });
  expect([folder.list(), folder.read("src/main.nm")]).toEqual([["src"], "mine"]);
});

test("check finds mistakes in menu items at their places, and leaves out the ignored rules", () => {
  const folder = folderWith({
    "main.nm": "define greet {\n    unused = 1\n}\n",
    "elsewhere.nm": "define stray {\n}\n",
    "nmac.yaml": `name: p
main: main.nm
ignore: [unused-variable]
menu:
  - name: É
    run: |
      greet()
      gret()
  - name: B
    run: "define f {\\n}"
  - { name: C, run: stray() }
`,
  });
  const { status, stdout } = folder.nmac(["check", "--format", "json"]);
  expect(status).toBe(1);
  expect(JSON.parse(stdout)).toMatchObject([
    { file: "nmac.yaml", rule: "unknown-function", line: 8, column: 7, endColumn: 11 },
    { file: "nmac.yaml", line: 10, message: expect.stringContaining("define") },
    { file: "nmac.yaml", rule: "unknown-function", line: 11, column: 21 },
  ]);
});

test("tests have the main file loaded, in the project's encoding", () => {
  const folder = folderWith({
    "nmac.yaml": "name: p\nmain: main.nm\nencoding: bytes\n",
    "main.nm": Buffer.from('define accent {\n    return "\xe9"\n}\n', "latin1"),
    "a.test.nm": "define test_is_one_byte {\n    assert_equal(length(accent()), 1)\n}\n",
  });
  expect(folder.nmac(["test"])).toMatchObject({ status: 0, stderr: "" });
  expect(folder.nmac(["build"], { encoding: "latin1" })).toMatchObject({
    stdout: folder.read("main.nm", "latin1"),
    stderr: "",
  });
});

test("build --menu writes the form of the chosen editor, and refuses a shortcut that it cannot read", () => {
  const folder = folderWith({ "a.nm": Buffer.from('t_print("\xe9", 1)\n', "latin1") });
  const build = (item: string) => folder.nmac(["build", "--editor", "nedit-ng", "--menu", item, "a.nm"]);
  expect(build("A:Ctrl+Prior").stdout).toContain(
    String.raw`nedit.macroCommands="\tA:Ctrl+PgUp:: {\n\t\tt_print(\"\xe9\"\x2c 1)\n\t}\n"`,
  );
  expect(build("A:KP_Add")).toMatchObject({ status: 2, stderr: expect.stringContaining("cannot have KP_Add") });
});
