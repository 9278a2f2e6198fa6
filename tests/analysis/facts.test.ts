import { expect, test } from "vitest";
import { findBorrowings } from "../../src/analysis/borrowing.ts";
import { constantValue } from "../../src/analysis/constants.ts";
import { jumpsOutOf } from "../../src/analysis/control.ts";
import { slotsOf } from "../../src/analysis/keys.ts";
import { isBare } from "../../src/analysis/names.ts";
import { Routines } from "../../src/analysis/routines.ts";
import { findSurelySet } from "../../src/analysis/surely-set.ts";
import { Types } from "../../src/analysis/types.ts";
import { parse } from "../../src/syntax/parser.ts";
import { Source } from "../../src/syntax/source.ts";

function bodyOf(code: string) {
  const { items, diagnostics } = parse(new Source("m.nm", code));
  expect(diagnostics).toEqual([]);
  return items[0];
}

const returned = (body) => body.statements.at(-1).value;

test.each([
  ['"a" (1) $sub_sep', "a1\x1c"],
  ['-("0" "7")', -7],
  ["-2147483648", -2147483648],
  ['-"a"', undefined],
  ['"a" x', undefined],
])("the constant value of %s is %j", (code, value) => {
  expect(constantValue(returned(bodyOf(`return ${code}`)))).toBe(value);
});

test.each([
  ['{ a, , ["007"] = b, c }', ["0", "1", "007", "8"]],
  ['{ .x = a, [1, i] = b, ["x" i] = c, d }', ["x", undefined, undefined, "0"]],
  ["{ [i] = a, b, [-2] = c, d }", [undefined, undefined, "-2", "-1"]],
])("the keys of %s are %j", (code, keys) => {
  expect(slotsOf(returned(bodyOf(`return ${code}`)).entries).map(({ key }) => key)).toEqual(keys);
});

test.each([
  ["x = 1\nx += y", "integer"],
  ["x = $n_args", "integer"],
  ['y = "a" 1\nx = y', "text"],
  ["for (x in a) f()", "text"],
  ["x = $1 + $args", "array"],
  ['x = 1\nx = "a"', "value"],
  ['x = "5" || 1', "value"],
])("after %j, x is of the type %s", (code, type) => {
  const body = bodyOf(`${code}\nreturn x`);
  expect(new Types(body, isBare, () => undefined).of(returned(body))).toBe(type);
});

test.each([
  ["f(x)\nf(@)", true],
  ["x = @", false],
  ["f(c && x)\nf(@)", false],
  ["if (c) x = 1\nf(@)", false],
  ["if (c) x = 1\nelse if (d) return\nelse x = 2\nf(@)", true],
  ["if (c) f()\nelse if (x) f()\nf(@)", false],
  ["while (c) x = 1\nf(@)", false],
  ["for (; c; f(@)) x = 1", false],
  ["for (x in a) f(@)", true],
  ["x = 1\nif (c) for (x in a) f()\nf(@)", false],
  ["x = 1\nwhile (c) {\nf(@)\nfor (x in a) f()\n}", false],
  ["for (x in a) {\nfor (x in a) f()\nf(@)\n}", false],
])("in %j, that x is surely set at @ is %s", (code, isSet) => {
  const at = code.indexOf("@");
  const [, names] = [...findSurelySet(bodyOf(code.replace("@", "x")))].find(
    ([{ start, end }]) => start <= at && at < end,
  );
  expect(names.has("x")).toBe(isSet);
});

test.each([
  ["if (a) break\nif (b) { continue } else return", ["break", "continue", "return"]],
  ["while (a) { break\nreturn }", ["return"]],
  ["do { for (k in a) continue\n} while (a)\nbreak", ["break"]],
])("the jumps out of the loop body %j are %j", (code, kinds) => {
  const [loop] = bodyOf(`while (1) {\n${code}\n}`).statements;
  expect(jumpsOutOf(loop.body).map(({ kind }) => kind)).toEqual(kinds);
});

test.each([
  ["return x[0]", true],
  ["x = x[0]", true],
  ["if (y) t_print(x[0])\nt_print(x[1])", true],
  ['for (x = split(x, ","); n < x[]; n++) beep()', false],
  ["do { if (y) return\nt_print(x[0]) } while (0)", false],
  ['do { x = split(x, ",")\nt_print(x[0]) } while (0)', false],
  ["if (y) t_print(x[0])", false],
])("whether the parameter x must be an array in %j", (code, isArray) => {
  const program = parse(new Source("", `define f(x, y) {\n${code}\n}\n`));
  const [borrowing] = findBorrowings(program.items[0], new Routines([program])).values();
  expect(borrowing.isArray).toBe(isArray);
});
