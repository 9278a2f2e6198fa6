import { expect, test } from "vitest";
import { parse } from "../../src/syntax/parser.ts";
import { Source } from "../../src/syntax/source.ts";
import { printed } from "../engine/run-macro.ts";

const parsed = (code: string) => parse(new Source("m.nm", code));

test.each([
  ["define f($a) {}", "expected a parameter, but found '$a'"],
  ["define f(a b) {}", "expected ',' or ')', but found 'b'"],
  ["define f(, a) {}", "expected a parameter, but found ','"],
  ["define f(.) {}", "expected a field name"],
  ["define f(a =) {}", "expected an expression"],
  ["define f(..., a) {}", "expected ')', but found 'a'"],
  ["define f(...rest) {}", "expected ')', but found 'rest'"],
  ["define f(a, .a) {}", "there is already a parameter named a"],
  ["define f(a = 1, b) {}", "expected a default for b, since a before it has one"],
  ["define f(a {\n}", "expected ',' or ')'"],
  ["f(...)", "expected an array after '...'"],
  ["x = { ...a }", "expected an expression, but found '...'"],
  ["x = a ? b", "expected ':' and the value for when the condition fails"],
  ["x = a ? : b", "expected an expression, but found ':'"],
  ["x = a b ? c : d", "expected a condition before '?', but found a concatenation"],
  ["x = a ? b : c d ? e : f", "expected a condition before '?', but found a concatenation"],
  ["do { x = 1 }\ny = 2", "expected 'while' and the condition of the do loop"],
  ["do { x = 1 } while 1", "expected '('"],
  ["for (k, v in a) x = 1", "expected 'of', but found 'in'"],
  ["for (v of) x = 1", "expected an expression"],
  ["include lib", "expected a path in quotes, or std"],
  ['include "a" b', "expected the end of the line"],
  ['if (1) include "a"', "include stands only at the top level"],
  ["define f {\ninclude std\n}", "include stands only at the top level"],
  ["x = 1\n...\ny = 2", "expected a statement"],
])("%j is one error: %s", (code, message) => {
  expect(parsed(code).diagnostics.map((each) => each.message)).toEqual([expect.stringContaining(message)]);
});

test.each([
  ["define f(a) {\n}", "parameters"],
  ["f(...a)", "spread"],
  ["for (v of a) f()", "forOf"],
  ["do {\n} while (0)", "doWhile"],
  ["x = a ? b : c", "conditional"],
  ["x = a[\n1]", "lineBreak"],
  ["x = a[1\n]", "lineBreak"],
  ["include std", "include"],
])("%j is known to be beyond NEdit", (code, feature) => {
  expect(parsed(code)).toMatchObject({ diagnostics: [], extensions: [{ feature }] });
});

test.each([
  (depth: number) => `x = ${"1 ? ".repeat(depth)}7${" : 0".repeat(depth)}`,
  (depth: number) => `${"do {\n".repeat(depth)}x = 7\n${"} while (0)\n".repeat(depth)}`,
  (depth: number) => `${"for (v of $a)\n".repeat(depth)}x = 7`,
  (depth: number) => `define f(a = ${"(".repeat(depth)}7${")".repeat(depth)}) { return a }\nx = f()`,
  (depth: number) => `define f { return $args }\nx = ${"f(...".repeat(depth)}$a${")".repeat(depth)}[] + 7`,
])("nesting form %# runs at 450 levels, and is refused far above", (nested) => {
  expect(printed(`$a = { 1 }\n${nested(450)}\nt_print(x)`)).toBe("7");
  expect(parsed(nested(20_000)).diagnostics[0].message).toContain("nested too deeply");
});

test("a chain of conditionals does not nest", () => {
  const choices = Array.from({ length: 3000 }, (_, n) => `n == ${n} ? ${2 * n} :\n`).join("");
  expect(printed(`n = 2999\nt_print(${choices} 0)`)).toBe("5998");
});
