import fc from "fast-check";
import { expect, test } from "vitest";
import { Machine } from "../../../src/engine/machine.ts";
import { MacroArray } from "../../../src/runtime/array.ts";
import { Source } from "../../../src/syntax/source.ts";
import { fromBytes, toBytes } from "../../../src/text/bytes.ts";
import { formatValue } from "../../../src/tools/format/value.ts";

const evaluate = (code: string) => new Machine({}).run(new Source("value", `return ${code}`));
const plain = (value) => (typeof value === "object" ? value.entries().map(([key, one]) => [key, plain(one)]) : value);

test.each([
  "-2147483648",
  '"tab\\t \\"é\\" \\\\ \\x1b \\xff \\xc2\\x9b\\n"',
  "{}",
  '{ "a", "b", [9] = "c", "d", .name = { 1 } }',
  '{ [-1] = 1, 2, ["007"] = 3, [1, "x"] = 4, ["two words"] = 5 }',
])("%s is printed as it is written", (code) => {
  expect(fromBytes(formatValue(evaluate(toBytes(code))))).toBe(code);
});

test("whatever is printed can be pasted back", () => {
  const bytes = fc.string({ unit: fc.integer({ min: 1, max: 255 }).map((code) => String.fromCharCode(code)) });
  const key = fc.oneof(fc.integer({ min: -2, max: 5 }), fc.integer(), bytes, fc.constantFrom("", " 1", "if", "1\x1c2"));
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.integer(),
      bytes,
      fc.array(fc.tuple(key, tie("value"))).map(MacroArray.ofEntries),
    ),
  }));
  const property = fc.property(value, (one) => void expect(plain(evaluate(formatValue(one)))).toEqual(plain(one)));
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test("an array too deep for a literal is cut short", () => {
  const deep = new Machine({}).run(new Source("deep", "a = {}\nfor (i = 0; i < 50000; i++)\na = { a }\nreturn a"));
  expect(formatValue(deep)).toContain("{ ... }");
});
