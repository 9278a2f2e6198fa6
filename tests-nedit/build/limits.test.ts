import { describe, expect, test } from "vitest";
import { runInNedit } from "../../scripts/nedit/run.ts";
import { parse } from "../../src/syntax/parser.ts";
import { Source } from "../../src/syntax/source.ts";
import { countItem } from "../../src/tools/build/instructions.ts";
import { findLimitProblems, MAX_INSTRUCTIONS } from "../../src/tools/build/limits.ts";

const programOf = (code: string) => parse(new Source("case.nm", code));

/** A function that starts with `body` and takes `size` instructions by our count. */
function filled(body: string, size: number): string {
  const room = size - countItem(programOf(`define f {\n${body}\n}`).items[0]);
  return `define f {\n${body}\n${"return\n".repeat(room)}}\n`;
}

const CONSTRUCTS = {
  operators: 'x = -a + !b * (c ^ 2) "s" $1 $n_args\nx = a && b && c || d in e',
  calls: "f(1, g(), h(2))",
  arguments: "x = $args $args[] $args[i + 1] $args[1][2] ($args)[1]",
  subscripts: "x = a[] a[1] a[1, 2][3]\na[1] = 2\na[1][2, 3] += 4\nx *= 2",
  "steps and deletes": "x++\n--x\na[1]++\n--a[1][2]\nx = i++ + --j\ndelete a[1][2]\ndelete a[]",
  if: "if (a)\nx = 1\nif () {\n} else if (b)\nf()\nelse\nreturn 1",
  while: "while (a) {\nbreak\ncontinue\n}\nwhile ()\nf()",
  for: "for (i = 0, f(); i < 3; i++, f())\nx = 1\nfor (;;) {\n}",
  "for in": "for (k in a)\nx = 1",
};

describe("instructions are counted as NEdit counts them", () => {
  test.each(Object.entries(CONSTRUCTS))("%s", async (_, body) => {
    const full = await runInNedit({ macro: filled(body, MAX_INSTRUCTIONS) });
    const overfull = await runInNedit({ macro: filled(body, MAX_INSTRUCTIONS + 1) });
    expect(full.stderr).toBe("");
    expect(overfull.stderr).toContain("macro too large");
  });
});

const LIMITS: [string, number, (size: number) => string][] = [
  ["a string", 5000, (size) => `if (length("${"a".repeat(size)}") != ${size})\nfail()\n`],
  ["a function's name", 99, (size) => `define ${"f".repeat(size)} {\n}\n`],
  ["a variable's name", 100, (size) => "Va = 1\nVb = 2\nif (Va != 1)\nfail()\n".replaceAll("V", "v".repeat(size - 1))],
  ["breaks", 197, (size) => `while (0) {\ncontinue\nfor (k in a) {\n${"break\n".repeat(size)}}\nbreak\n}\n`],
];

describe("a limit is reported from where NEdit fails", () => {
  test.each(LIMITS)("%s", async (_, most, macroOf) => {
    expect(findLimitProblems(programOf(macroOf(most)))).toEqual([]);
    expect((await runInNedit({ macro: macroOf(most) })).stderr).toBe("");
    expect(findLimitProblems(programOf(macroOf(most + 1)))).not.toEqual([]);
    expect((await runInNedit({ macro: macroOf(most + 1) })).stderr).not.toBe("");
  });
});
