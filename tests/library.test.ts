import { expect, test } from "vitest";
import * as library from "../src/index.ts";
import * as nodeLibrary from "../src/node/index.ts";

// Whatever is exported is promised for good, so an addition here is a decision.
test("the package exports exactly these", () => {
  expect(Object.keys(library).sort()).toEqual([
    "FileError",
    "MacroError",
    "MacroRuntimeError",
    "MacroSyntaxError",
    "build",
    "check",
    "checkFiles",
    "complete",
    "createDebugger",
    "createEngine",
    "fix",
    "format",
    "hover",
    "memorySystem",
    "parse",
    "readProject",
    "readSettings",
    "runTests",
  ]);
  expect(Object.keys(nodeLibrary)).toEqual(["createNodeHost", "nodeSystem"]);
  expect(Object.keys(library.createEngine()).sort()).toEqual(["call", "define", "open", "run", "runAsync"]);
});

test("parse gives plain data whose spans index the caller's string", () => {
  const code = '\ufeff# é\r\nx = f("😀", .to = 2)\r\n';
  const { items, comments, diagnostics } = structuredClone(library.parse(code));
  const [text, named] = items[0].statements[0].value.arguments;
  expect([comments[0].text, text.value, diagnostics]).toEqual(["# é", "😀", []]);
  expect([text, named].map(({ start, end }) => code.slice(start, end))).toEqual(['"😀"', ".to = 2"]);
});

test("parse reports errors and does not throw, even at the deepest nesting", () => {
  expect(library.parse("x = 1\ny = 1.5").diagnostics).toMatchObject([{ rule: "syntax", line: 2, column: 6 }]);
  expect(library.parse(`x = ${"{ .k = ".repeat(500)}1${" }".repeat(500)}`).diagnostics).toEqual([]);
});

test.each(["\n", "\r\n", "\r"])(
  "code with a byte-order mark and %j line ends means the same to every function",
  (end) => {
    const code = ["\ufeff$x = { 1 } # one", "return $x[0]", ""].join(end);
    expect(library.createEngine().run(code)).toBe(1);
    expect(library.check(code)).toEqual([]);
    expect(library.format(code)).toBe(code);
    expect(library.build(code).code).toContain(`${end}$x[0] = 1`);
  },
);

test("the tools refuse what is no string", () => {
  for (const tool of [library.parse, library.build, library.check, library.format])
    expect(() => tool(undefined)).toThrow("must be given as a string");
});
