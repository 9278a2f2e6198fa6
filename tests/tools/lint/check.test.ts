import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { isStock, readCases } from "../../../scripts/conformance/suite.ts";
import { FileScope } from "../../../src/analysis/model/file-scope.ts";
import { MacroFile } from "../../../src/analysis/model/macro-file.ts";
import { MAX_NESTING } from "../../../src/syntax/parser.ts";
import { Source } from "../../../src/syntax/source.ts";
import { type CheckOptions, check } from "../../../src/tools/lint/index.ts";
import { lint } from "../../../src/tools/lint/lint.ts";

const brief = (code: string, options?: CheckOptions) => check(code, options).map(({ line, rule }) => `${line} ${rule}`);

describe("findings", () => {
  test("are plain data, with columns in characters and offsets in UTF-16 units", () => {
    expect(check('# é\nt_print("😀", $curser)\n', { name: "a.nm" })).toEqual([
      {
        file: "a.nm",
        rule: "unknown-variable",
        severity: "error",
        message: "$curser is neither built in nor ever set",
        hint: "did you mean $cursor?",
        fix: { title: "Change to $cursor", isSafe: false, edits: [{ from: 18, to: 25, text: "$cursor" }] },
        line: 2,
        column: 14,
        endLine: 2,
        endColumn: 21,
        from: 18,
        to: 25,
      },
    ]);
  });

  test("point at the same text whatever the line ends and characters before them", () => {
    const comments = fc.array(fc.string({ unit: fc.constantFrom("a", "é", "€", "😀", "\ud800") }));
    fc.assert(
      fc.property(comments, fc.constantFrom("\n", "\r\n", "\r"), fc.constantFrom("", "\ufeff"), (lines, end, mark) => {
        const code = mark + [...lines.map((line) => `#${line}`), `t_print("${lines[0] ?? ""}", oops)`, ""].join(end);
        const [{ from, to, line }] = check(code);
        expect([code.slice(from, to), line]).toEqual(["oops", lines.length + 1]);
        const { offsets, source } = MacroFile.fromText("", code);
        expect(offsets.fromUnits(from)).toBe(source.text.indexOf("oops"));
      }),
      { seed: 1 },
    );
  });

  test("include every syntax error, and the mistakes in the functions that did parse", () => {
    expect(
      brief("define a {\nx = (1 +\nt_print(x)\n}\ndefine b {\nreturn y\n}\ndefine c {\nz = = 2\nreturn z\n}\n"),
    ).toEqual(["2 syntax", "6 unset-variable", "9 syntax"]);
  });

  test("leave out code that never runs", () => {
    expect(brief("if (0) {\nmax = gone(x)\n}\nreturn\ngone()\n")).toEqual(["5 unreachable-code"]);
  });
});

describe("options", () => {
  test("libraries define functions and globals, and take names away from locals", () => {
    const libraries = ["$width = 8\ndefine pad {\nreturn $1\n}\n"];
    expect(brief("t_print(pad($width))\n", { libraries })).toEqual([]);
    expect(brief("pad()\npad = 1\n", { libraries })).toEqual(["1 argument-count", "2 assign-to-builtin"]);
  });

  test("a host's functions take anything", () => {
    expect(brief("t_print(shout(1, .mark = 2), beep(1))\n", { functions: ["shout", "beep"] })).toEqual([]);
  });

  test("only test files know the built-ins of tests", () => {
    const code = 'define test_it {\nassert_equal(1, 1, .message = "same")\n}\n';
    expect(brief(code, { name: "it.test.nm" })).toEqual([]);
    expect(brief(code, { name: "it.nm" })).toEqual(["2 unknown-function"]);
  });

  test("a test may make mistakes once it expects an error", () => {
    const code = 'define test_it {\nassert(1, .mesage = "")\nexpect_error("argument")\nt_print(length())\n}\n';
    expect(brief(code, { name: "it.test.nm" })).toEqual(["2 unread-argument"]);
  });

  test("wrong ones are refused", () => {
    expect(() => check(undefined as never)).toThrow("as a string");
    expect(() => check("", { target: "vim" as never })).toThrow('the only target is "nedit"');
  });
});

describe("nmac-ignore", () => {
  test.each([
    ["a = 1 # nmac-ignore unused-variable\nb = 1\n", ["2 unused-variable"]],
    ["# nmac-ignore unused-variable -- kept for later\n\n# more\na = 1\nb = 1\n", ["5 unused-variable"]],
    ["a = gone() # nmac-ignore unused-variable\n", ["1 unknown-function"]],
    ["a = gone() # nmac-ignore unused-variable, unknown-function\n", []],
    ["a = gone() # nmac-ignore\n", []],
    ["a = 1\nb = gone()\n# nmac-ignore-file unused-variable\n", ["2 unknown-function"]],
    ["# nmac-ignore unknown-function\nt_print(1, \\\ngone())\n", []],
    ["gone(1, \\\n2) # nmac-ignore unknown-function\n", []],
    ['a = "# nmac-ignore"\n', ["1 unused-variable"]],
    ["a = 1 # nmac-ignore unused-variabel\n", ["1 unused-variable", "1 unknown-rule"]],
    ["a = = 1 # nmac-ignore\n", ["1 syntax"]],
  ])("%j", (code, expected) => {
    expect(brief(code)).toEqual(expected);
  });
});

test("no recorded macro that works in NEdit has an error, but for patterns that are invalid on purpose", () => {
  const working = readCases().filter((testCase) => isStock(testCase) && testCase.expected.error === undefined);
  const alarms = working.flatMap(({ name, macro, files }) => {
    const loadable = new Map(
      Object.entries(files).map(([path, text]) => [path, new MacroFile(new Source(path, text))]),
    );
    const scope = new FileScope(new MacroFile(new Source(name, macro)), { load: ({ text }) => loadable.get(text) });
    return lint(scope)
      .filter(({ severity, rule }) => severity === "error" && rule !== "invalid-pattern")
      .map(({ message }) => `${name}: ${message}`);
  });
  expect(working.length).toBeGreaterThan(300);
  // This one is in a function that the macro never calls.
  expect(alarms).toEqual(["language/a-name-that-was-called-becomes-a-global-variable.nm: unknown function shared"]);
});

describe("large macros", () => {
  const depth = MAX_NESTING - 2;

  test.each([
    ["loops", `${"while ($cursor) {\n".repeat(depth)}t_print(oops)\n${"}\n".repeat(depth)}`],
    ["branches", `define f {\n${"if ($1) {\n".repeat(depth - 1)}t_print(oops)\n${"}\n".repeat(depth)}f(1)\n`],
    ["parentheses", `search(${"(".repeat(depth)}oops${")".repeat(depth)}, 0, "regex")\n`],
    ["literals", `$a = (${"{".repeat(depth)}oops${"}".repeat(depth)})\n`],
    ["a long literal", `$a = {${"1,".repeat(200_000)}oops}\n`],
    ["a long chain", `t_print(${"$cursor && ".repeat(50_000)}oops)\n`],
  ])("%s", (_, code) => {
    expect(check(code).map(({ from, to }) => code.slice(from, to))).toEqual(["oops"]);
  });

  test("patterns that are built from one another end", () => {
    const doubling = Array.from({ length: 40 }, (_, step) => `p${step + 1} = p${step} p${step} p${step}\n`).join("");
    expect(brief(`p0 = p40\n${doubling}search(p40, 0, "regex")\n`)).toEqual(["1 unset-variable"]);
  });
});

test.each(["save_all = 1\nt_print(save_all)", "define f {\nsave_all()\nreturn save_all\n}\nsave_all = 1\nf()"])(
  "a built-in that NEdit lacks leaves its name free for a variable: %j",
  (macro) => expect(check(macro)).toEqual([]),
);
