import { describe, expect, test } from "vitest";
import { analyse, lint } from "../../../src/tools/lint/index.ts";
import { mend } from "../../../src/tools/lint/mend.ts";

function mended(code: string, { guesses = false, modernize = false } = {}) {
  const find = (scope) => lint(scope, { modernize }).filter(({ rule }) => !modernize || rule.startsWith("use-"));
  return mend(analyse(`${code}\n`), find, guesses).scope.file.source.text.replace(/\n$/, "");
}

describe("--modernize", () => {
  test.each([
    [
      'a = $empty_array # days\n# first\na[0] = "Mon"\n\na[1] = "Tue" # last',
      'a = { # days\n    # first\n    "Mon",\n\n    "Tue", # last\n}',
    ],
    ['define f {\n\ta[1, 2] = 3\n\ta["x y"] = 4\n}', 'define f {\n\ta = {\n\t\t[1, 2] = 3,\n\t\t["x y"] = 4,\n\t}\n}'],
    ["$t[1] = 1\n$t[2] = 2\n$t[3] = 3\n$t[4] = 4", "$t[1] = 1\n$t += {\n    [2] = 2,\n    [3] = 3,\n    [4] = 4,\n}"],
    [
      "define f {\n    a = $1 # one\n    # then\n    b = $2\n}",
      "define f(\n    a, # one\n    # then\n    b,\n    ...\n) {\n}",
    ],
    ["define f {\r\na = $1\r\nt[0] = a\nt[1] = 2\r\n}", "define f(a, ...) {\r\nt = {\n    a,\n    2,\n}\r\n}"],
    ["define f\n{\n# Says why.\na = $1\nb = $3\n}", "define f(a, ...)\n{\n# Says why.\nb = $3\n}"],
    ["if ($a) {\nx = 1\n} else if ($b) x = 2\nelse {\nx = 3\n} # done", "x = $a ? 1 : $b ? 2 : 3 # done"],
    ['define f {\nif ($1)\nreturn "a"\nelse\nreturn $1 + 1\n}', 'define f {\nreturn $1 ? "a" : $1 + 1\n}'],
    ["if ($a)\nx = 1\nelse {\nif ($b) x = 2\nelse x = 3\n}", "x = $a ? 1 : $b ? 2 : 3"],
  ])("rewrites %j", (before, after) => {
    expect(mended(before, { modernize: true })).toBe(after);
  });

  test.each([
    "a[0] = 1\na[1] = a[0]",
    "while ($cursor) {\na[$cursor] = 1\na[1] = 2\n}",
    "$t[0] = 1\n$t[1] = 2",
    "$t = $empty_array\n$t[0] = f()\n$t[1] = f()",
    "define f {\n$t[1] = 1\n$t[2] = 2\n$t[3] = 3\n$t[4] = 4\n}",
    "a[0] = 1 # goes on \\\n\na[1] = 2",
    "define f {\nb = $2\na = $1\n}",
    "define f {\nmax = $1\n}",
    "define f(a) {\nb = $1\n}",
    "if ($a)\nx = 1 # one\nelse\nx = 2",
    "if ($a)\nx = 1\nelse\ny = 2",
    "if ($a)\nx = 1",
    "if ($a)\nx += 1\nelse\nx += 2",
    "define f {\nif ($1)\nreturn $a\nelse\nreturn $b\n}",
    "a[0] = 1\na[1] = 2\nif (",
    "# Built by nmac. Edit the source, not this file.\na[0] = 1\na[1] = 2",
  ])("leaves %j", (code) => {
    expect(mended(code, { modernize: true })).toBe(code);
  });

  test("takes a table of 2,000 commented lines in one pass", () => {
    const rows = Array.from({ length: 2000 }, (_, row) => `["k ${row}"] = ${row} # row ${row}`);
    const literal = rows.map((row) => `    ${row.replace(" #", ", #")}\n`).join("");
    expect(mended(rows.map((row) => `t${row}`).join("\n"), { modernize: true })).toBe(`t = {\n${literal}}`);
  });
});

describe("--fix", () => {
  test.each([
    ["# About.\n\nt_print(trim({ 1 }[0]))", "# About.\n\nt_print(trim({ 1 }[0]))"],
    ["$a = true || false", "$a = 1 || 0"],
    ["beep()\n}\ndefine f {\n}", "beep()\ndefine f {\n}"],
  ])("mends %j", (before, after) => {
    expect(mended(before)).toBe(after);
  });

  test.each([
    ['t_print(trim(" a"))', 'include std\nt_print(trim(" a"))'],
    ['$s = "a"+"b" + $cursor', '$s = "a" "b" $cursor'],
    ['if (!search("a", 0))\nbeep()', 'if (search("a", 0) == -1)\nbeep()'],
    ["beep()\n}\nbeep()", "beep()\nbeep()"],
  ])("only guesses at %j", (before, after) => {
    expect([mended(before), mended(before, { guesses: true })]).toEqual([before, after]);
  });

  test.each([
    "x = beep()\nbeep()",
    "x = 1 # why\nbeep()",
    "if ($cursor)\nx = 1\nbeep()",
    "total = 1\nt_print(totla)",
    "x = 1\nbeep()\ndefine f { return x }",
    '$s = "a" + (1)',
    "$a = true # nmac-ignore unset-variable",
  ])("never touches %j", (code) => {
    expect(mended(code, { guesses: true })).toBe(code);
  });
});
