import { describe, expect, test } from "vitest";
import { build } from "../../../src/tools/build/index.ts";
import { built, printed } from "./running.ts";

const list = (count: number, entry: (index: number) => string | number = (index) => index) =>
  Array.from({ length: count }, (_, index) => entry(index)).join(", ");

/** More than one function can hold. */
const MANY = list(500);
const POKE = "define poke {\n$g[0] = 2\n$g = { 3 }\nreturn 9\n}\n$g = { 1 }\n";

describe("a split literal", () => {
  test.each([
    [
      "takes any spelling of a position",
      `define f {\nk = "02"\nreturn { $args[k || 0], ${MANY} }[0]\n}\nt_print(f("a", "b"))`,
      "b",
    ],
    [
      "reads more locals than one part can take",
      `${list(400, (i) => `v${i} = ${i}`).replaceAll(", ", "\n")}\nt_print({ ${list(400, (i) => `v${i}`)} }[399])`,
      "399",
    ],
    ["fails only where it steps an argument", `define f { return { $1++, ${MANY} } }\nt_print("a")\nf(1)`, "a<error>"],
    ["carries its counter through parts of parts", `k = 5\nt_print({ [k] = 0, ${list(11_000)} }[11005])`, "10999"],
    [
      "leaves an operand its array",
      `${POKE}define f { return $1[0] $2[500] }\nt_print(f($g, { poke(), ${MANY} }))`,
      "2499",
    ],
  ])("%s", { timeout: 120_000 }, (_, code, prints) => {
    const { code: output = "", diagnostics } = build(code);
    expect(diagnostics).toEqual([]);
    expect(output).toContain("nmac_part_");
    expect([printed(code), printed(output)]).toEqual([prints, prints]);
  });

  test("is made once for a loop, if it is constant", () => {
    expect(built(`k = 0\nwhile (k in { ${MANY} })\n    k++\n`)).toContain("\nwhile (k in nmac_1)\n");
  });
});

describe("what moves", () => {
  test("is the largest literal, and no more than must", () => {
    expect(built(`small = { 1, 2, 3 }\nlarge = { ${MANY} }\n`)).toMatch(/^small\[2\] = 3\nlarge = nmac_part_/m);
  });

  test("is nothing, up to the last instruction that NEdit takes", () => {
    // The literal takes 31 instructions, each `return` 1, and NEdit adds a last one.
    const filled = (size: number) => built(`x = { 1, 2, 3 }\n${"return\n".repeat(size - 32)}`);
    expect(filled(4096)).not.toContain("nmac_part_");
    expect(filled(4097)).toContain("nmac_part_");
  });
});
