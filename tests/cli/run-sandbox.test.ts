import { readdirSync, symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { builtins } from "../../src/builtins/table.ts";
import { folderWith } from "./nmac.ts";

const SECRET = "top-secret";
/** Each is a file, a command and a variable that a routine might take it for. */
const TARGETS = ["secret.nm", "made", "cat secret.nm; touch made", "SECRET"];
const routines = [...builtins].filter(([name, entry]) => name === entry.name && "parameters" in entry);

/** One document for each routine and target. The target is its selected text, every argument and every answer. */
function walk(options: string[], names = routines.map(([name]) => name), targets = TARGETS) {
  const calls = routines.flatMap(([name, routine]) => {
    const parameters = routine.parameters.filter(({ type }) => type !== "named");
    const call = `${name}(${parameters.map(({ type }) => (type === "integer" ? "0" : "$target")).join(", ")})`;
    return ["--arg", `${name}=${routine.returns === "text" ? `t_print(${call})` : call}`];
  });
  const macro = [
    "$target = get_range(0, $text_length)\nselect_all()",
    "repeat_macro(1, $args[$file_name])",
    'for (w = focus_window("last"); w != ""; w = focus_window("next")) t_print(get_range(0, $text_length))',
  ].join("\n");
  return targets.filter((target) => {
    const folder = folderWith({ "walk.nm": macro, "secret.nm": `t_print("${SECRET}")\n` });
    for (const name of names) folder.write(name, target);
    const args = ["run", ...options, ...calls, "--answer", target, "walk.nm", ...names];
    const { stdout, stderr } = folder.nmac(args, { env: { SECRET } });
    expect(stderr).not.toMatch(/syntax error|internal error/);
    const intact = folder.read("secret.nm") === `t_print("${SECRET}")\n` && folder.list().length === names.length + 2;
    return (stdout + stderr).includes(SECRET) || !intact;
  });
}

test("no built-in reaches another file, the shell or the environment", () => {
  expect(routines.length).toBeGreaterThan(200);
  expect(walk(["--sandbox"])).toEqual([]);
});

test("without the sandbox, the same walk notices each kind of leak", () => {
  expect(walk([], ["open_selected", "filter_selection", "getenv"])).toEqual(
    TARGETS.filter((target) => target !== "made"),
  );
  expect(walk([], ["write_file"], ["made"])).toEqual(["made"]);
});

test("the named files are open to the macro, and its own files can be read", () => {
  const folder = folderWith({ a: "1", b: "2" });
  folder.write("m.nm", 'insert_string(read_file("./b") substring(read_file("m.nm"), 0, 2))\nsave()');
  expect(folder.nmac(["run", "--sandbox", "--together", "m.nm", "a", "b"]).status).toBe(0);
  expect(folder.read("a")).toBe("2in1\n");
});

test.each([
  ['write_file("", "lib.nm")', "lets macro files only be read"],
  ['set_make_backup_copy(1)\ninsert_string("x")\nsave()', "allows only the files of the command line"],
  ['t_print(read_file("out/../a"))\nread_file("out/secret")', "allows only the files of the command line"],
])("%j is denied", (macro, reason) => {
  const outside = folderWith({ "in/secret": SECRET, a: SECRET });
  const folder = folderWith({ a: "mine", "lib.nm": "x = 1" });
  symlinkSync(outside.path("in"), folder.path("out"));
  const { status, stdout, stderr } = folder.nmac(["run", "--sandbox", "-l", "lib.nm", "-e", macro, "a"]);
  expect([status, stdout.includes(SECRET), readdirSync(folder.root).length]).toEqual([1, false, 3]);
  expect(stderr).toContain(reason);
});
