import { expect, test } from "vitest";
import * as library from "../src/index.ts";
import * as nodeLibrary from "../src/node/index.ts";

// Whatever is exported is promised for good, so an addition here is a decision.
test("the package exports exactly these", () => {
  expect(Object.keys(library).sort()).toEqual([
    "MacroError",
    "MacroRuntimeError",
    "MacroSyntaxError",
    "build",
    "check",
    "createEngine",
    "format",
    "parse",
  ]);
  expect(Object.keys(nodeLibrary)).toEqual(["createNodeHost"]);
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
