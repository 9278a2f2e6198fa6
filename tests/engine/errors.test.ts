import { expect, test } from "vitest";
import { createEngine, MacroRuntimeError, MacroSyntaxError } from "../../src/index.ts";
import { failure } from "./run-macro.ts";

test("a run-time error shows its place, its line and the calls that led there", () => {
  const error = failure("define half {\n    return 10 / $1\n}\ndefine outer {\n    x = half(0)\n}\nouter()");
  expect(error).toBeInstanceOf(MacroRuntimeError);
  expect(error.position).toEqual({ file: "m.nm", line: 2, column: 12 });
  expect(error.macroStack.map(({ name, line }) => [name, line])).toEqual([
    ["half", 2],
    ["outer", 5],
    [undefined, 7],
  ]);
  expect(error.render()).toBe(`m.nm:2:12: error: division by zero
 2 |     return 10 / $1
   |            ^^^^^^^
  at half (m.nm:2:12)
  at outer (m.nm:5:9)
  at top level (m.nm:7:1)`);
});

test("a file that does not parse runs and defines nothing", () => {
  let output = "";
  const engine = createEngine({ print: (text) => (output += text) });
  expect(() => engine.run('t_print("ran")\ndefine f {\n}\nx = ')).toThrow(MacroSyntaxError);
  expect(output).toBe("");
  expect(() => engine.call("f")).toThrow("f is not a function or subroutine");
});

test("a slip that NEdit lets pass is a warning", () => {
  const warnings = [];
  expect(createEngine({ warn: (text) => warnings.push(text) }).run("x = 1\n}\nreturn 2")).toBe(2);
  expect(warnings).toEqual([expect.stringContaining("<macro>:2:1: warning: '}' is ignored here")]);
});

test.each([
  ['t_pirnt("a")', "did you mean t_print?"],
  ["define greet {\n}\ngreat()", "did you mean greet?"],
  ["x = $cursr", "did you mean $cursor?"],
  ["x = cursor", "did you mean $cursor?"],
  ["count = 1\nx = cuont", "did you mean count?"],
  ["count = 1\nx = $count", "did you mean count?"],
  ["x = true", "use 1"],
  ["total = 1\ndefine f {\nreturn total\n}\nf()", "call it $total"],
  ["max = 3", "max is the name of a built-in function"],
  ["x = { .colour = 1 }.color", "did you mean colour?"],
  ['x = "1.5" + 1', 'the string is "1.5"; there are no decimal numbers'],
  ["x = get_range(1)", "call it as get_range(start, end)"],
  ["define f {\n$1 = 2\n}\nf(1)", "copy it to a variable"],
])("%j gets a hint", (macro, hint) => {
  expect(failure(macro).hint).toContain(hint);
});

test("a report shows no control character of the macro's data, and cuts a long key", () => {
  expect(failure('x = {}["\\e[2J"]').render()).toContain("not in array: ␛[2J");
  expect(failure('k = "k"\nfor (i = 0; i < 20; i++) k = k k\nx = {}[k]').render().length).toBeLessThan(2200);
});

test.each(['string_dialog("Name?")', 'macro_menu_command("Tidy")', 'read_file("a")', "x = (\n".repeat(30)])(
  "the library's error for %j names nothing of the command",
  (macro) => {
    let report = "";
    try {
      createEngine().run(macro);
    } catch (error) {
      report = error.render();
    }
    expect(report).toContain("error:");
    expect(report).not.toMatch(/--\w|nmac/);
  },
);
