import { chmodSync, renameSync, statSync, symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { folderWith } from "./nmac.ts";

function project(files: Record<string, string>) {
  const folder = folderWith(files);
  const build = (source: string, args: string[] = [], env = {}) => {
    folder.write("t.nm", source);
    const { status, stderr } = folder.nmac(["build", ...args, "t.nm", "-o", "out.nm"], { env });
    expect(status).toBe(0);
    return stderr;
  };
  const copies = () =>
    folder
      .list()
      .filter((name) => name.endsWith("~"))
      .map((name) => folder.read(name));
  return { ...folder, build, copies };
}

test("hand-written text is kept, as private as it was, and the notice says where", () => {
  const folder = project({ "out.nm": "# mine\n", other: "other" });
  chmodSync(folder.path("out.nm"), 0o600);
  symlinkSync("other", folder.path("out.nm.~1~"));
  expect(folder.build("x = 1\n")).toMatch(/^nmac: out.nm held .* it is kept as out.nm.~2~\n$/);
  expect([folder.read("out.nm"), ...folder.copies()]).toEqual(["x = 1\n", "other", "# mine\n"]);
  expect(statSync(folder.path("out.nm.~2~")).mode & 0o777).toBe(0o600);
});

test.each([
  ["plain", "x = N\n", []],
  ["built", "x = { N }\n", []],
  ["menu", "x = N\n", ["--menu", "Item"]],
])("%s output is rebuilt without a copy, until it is edited", (_, source, args) => {
  const folder = project({});
  expect(["1", "2"].map((number) => folder.build(source.replace("N", number), args))).toEqual(["", ""]);
  const edited = `${folder.read("out.nm")}# mine\n`;
  folder.write("out.nm", edited);
  for (const number of ["3", "4"]) folder.build(source.replace("N", number), args);
  expect(folder.copies()).toEqual([edited]);
});

test("output of unknown origin costs one copy, and none if it is the same", () => {
  const [older, same] = [project({ "out.nm": "x = 0\n" }), project({ "out.nm": "x = 1\n" })];
  for (const folder of [older, same]) for (const source of ["x = 1\n", "x = 2\n"]) folder.build(source);
  older.write("out.nm", "x = 0\n");
  older.build("x = 3\n");
  expect([older.copies(), same.copies()]).toEqual([["x = 0\n"], []]);
});

test("output is known without a state folder, and when an earlier version comes back", () => {
  const [homeless, tracked] = [project({}), project({})];
  for (const source of ["x = 1\n", "x = 2\n"]) {
    homeless.build(source, [], { XDG_STATE_HOME: homeless.path("t.nm") });
    tracked.build(source);
  }
  tracked.write("checkout", "x = 1\n");
  renameSync(tracked.path("checkout"), tracked.path("out.nm"));
  tracked.build("x = 3\n");
  expect([homeless.copies(), tracked.copies()]).toEqual([[], []]);
});

test("a report replaces an earlier one, and keeps anything else", () => {
  const test = 'define test_a { load_macro_file("m.nm") }';
  const folder = project({ "a.test.nm": test, "m.nm": "x = 1\n", junit: "notes", lcov: "SF:notes\nmine\n" });
  const run = () => folder.nmac(["test", "--junit", "junit", "--lcov", "lcov"]).stderr;
  expect(run()).toMatch(/kept as junit.~1~\n.*kept as lcov.~1~\n$/);
  folder.write("m.nm", "x = 1\ny = 2\n");
  expect([run(), folder.copies()]).toEqual(["", ["notes", "SF:notes\nmine\n"]]);
});

test("--update keeps an expected text that was written by hand", () => {
  const folder = project({ "m.before": "", "m.after": "mine" });
  const update = (text: string) => {
    folder.write("m.nm", `insert_string("${text}")`);
    return folder.nmac(["test", "--update"]).stderr;
  };
  expect([update("1"), update("2")]).toEqual([expect.stringContaining("kept as m.after.~1~"), ""]);
  expect([folder.read("m.after"), folder.copies()]).toEqual(["2", ["mine"]]);
});
