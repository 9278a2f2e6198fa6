import { describe, expect, test } from "vitest";
import { readCases, SUITE } from "../../../scripts/conformance/suite.ts";
import { buildAlone } from "../../../scripts/fuzz/build/compare.ts";
import { HELPERS, MARKER } from "../../../src/tools/build/convention.ts";
import { build } from "../../../src/tools/build/index.ts";
import { failure } from "../../engine/run-macro.ts";
import { PROGRAMS } from "./programs.ts";
import { built, printed } from "./running.ts";

const lines = (...texts: string[]) => `${texts.join("\n")}\n`;

/** Without the first line and the helpers. */
function ownCode(code: string): string {
  const boilerplate = [MARKER, "$nmac_named = $empty_array", ...Object.values(HELPERS)];
  return boilerplate.reduce((text, part) => text.replace(`${part}\n`, ""), built(code)).trimStart();
}

describe("code that needs no change", () => {
  test.each([
    "",
    "# only a comment",
    "define  sum {\n\tfor (i = 1; i <= $n_args; i++)   s += $args[i] # é\n}",
    "x = 1\r\ny = 2\r\n",
    "nmac_1 = $args\n",
  ])("%j stays", (code) => expect(built(code)).toBe(code));

  test("the language cases stay, unless they could see names or pass a limit", () => {
    const cases = readCases([`${SUITE}/language`]).filter(
      ({ macro, departs, expected }) => !departs && !expected.error && !/\$args|\r/.test(macro),
    );
    expect(cases.length).toBeGreaterThan(20);
    for (const { name, macro } of cases) expect(buildAlone(macro).built, name).toBe(macro);
  });
});

describe("rewritten code", () => {
  test("keeps comments with their entries, and the file's indentation", () => {
    expect(
      ownCode(lines("if (a)", "\tp = {", "\t\t# first", "\t\t.x = 1, # one", "\t\t{ 2 },", "\t} # done", "y  =  1")),
    ).toBe(
      lines(
        "if (a) {",
        "\tp = $empty_array",
        "\t# first",
        '\tp["x"] = 1  # one',
        "\tp[0] = $empty_array",
        "\tp[0][0] = 2  # done",
        "}",
        "y  =  1",
      ),
    );
  });

  test("puts a comment that belongs to no entry above its statement", () => {
    expect(ownCode(lines("p = { .x = # why", "{ # none", "} }"))).toBe(
      lines("# why", "# none", "p = $empty_array", 'p["x"] = $empty_array'),
    );
  });

  test("makes a constant once, before its loop", () => {
    expect(ownCode(lines("while (a && k in { 1 })", "  k++"))).toBe(
      lines("nmac_1 = $empty_array", "nmac_1[0] = 1", "while (a && k in nmac_1)", "  k++"),
    );
  });

  test("passes and receives names in a line each", () => {
    expect(ownCode(lines("define f { return $args.x }", "f(1, .x = 2)"))).toBe(
      lines(
        "define f {",
        '    nmac_names = nmac_receive("f")',
        '    return nmac_names["x"]',
        "}",
        "nmac_1 = $empty_array",
        'nmac_1["x"] = 2',
        'nmac_pass("f", nmac_1)',
        "f(1)",
      ),
    );
  });

  test.each([
    ["x = { 1 }", []],
    ["f(.a = 1)", ["nmac_pass"]],
    ["define f { return $args.a }", ["nmac_receive"]],
    ["define f { return $args[$1] }", ["nmac_receive", "nmac_argument", "nmac_positional"]],
  ])("%s has only the helpers that it uses", (code, helpers) => {
    expect(built(code).match(/(?<=^define )nmac_\w+/gm) ?? []).toEqual(helpers);
  });

  test("keeps DOS line ends", () => expect(built("x = { 1 }\r\n")).not.toMatch(/(?<!\r)\n/));

  test("has no define when it is inline", () => {
    const code = built("t_print(f({ 1 }[0], .a = 2))", { inline: true });
    expect(code).not.toContain("define");
    expect(printed(built("define f { return $1 $args.a }"), code)).toBe("12");
  });
});

describe("diagnostics", () => {
  const table = `x = { ${"1, ".repeat(600)}}`;

  test.each([
    [
      `\ndefine big {\n${"x = a.b\n".repeat(600)}}`,
      {},
      "2:8 macro too large: function big, once built, takes 4,801 instructions",
    ],
    [`define big {\n${"x = 1\n".repeat(1024)}}`, {}, "1:8 macro too large: function big takes 4,097 instructions"],
    [`define big { x = { ${"a() ".repeat(900)}} }`, {}, "1:8 macro too large: an entry in function big, once built,"],
    [`while (1) {\n${"break\n".repeat(200)}}`, {}, "201:1 the top-level code that starts here has more than 200"],
    [`x = max(${Array(1020).fill(1)})`, {}, "1:1 the top-level code that starts here takes 1,025 stack slots"],
    [`${"v".repeat(101)} = {}`, {}, "1:1 the name has 101 characters"],
    [`${"if ({ a }[0]) x = 1\nelse ".repeat(3000)}x = 2`, {}, "once built, takes about 81,005 instructions"],
    ['x = "é" { 1', {}, "syntax error"],
    ['x = { "open\n}', {}, "the string has no closing quote"],
    [`${built("f(.a = 1)")}\nx = {}`, {}, "new syntax in a file that is already built"],
    ["x = 1\ndefine f {\n}", { inline: true }, "2:8 a menu macro may not contain define"],
    [table, { inline: true }, "1:1 macro too large"],
  ])("refusal %#", (code, options, message) => {
    const { code: output, diagnostics } = build(code, options);
    expect(output).toBeUndefined();
    expect(diagnostics.map((found) => `${found.line}:${found.column} ${found.message}`).join()).toContain(message);
  });

  test.each([
    ["f([1] = 2)", "this call will fail: named argument name must not be numeric"],
    [
      "define poke { $g[0] = 2\n$g = {} }\nf($g, [1] = poke())",
      "this call will fail: named argument name must not be numeric",
    ],
    ["undo(.a = 1)", "this call will fail: undo action routine called with named argument array"],
    ["$nmac_named = 1", "built code uses the name $nmac_named itself, so yours becomes $nmac_named_"],
  ])("%s builds with a warning", (code, message) => {
    expect(build(code)).toMatchObject({ code: expect.any(String), diagnostics: [{ severity: "warning", message }] });
  });

  test("the deepest nesting is built or refused, never a crash", () => {
    expect(printed(built(`a = { 7 }\nt_print(${"(".repeat(490)}{ a }[0][0]${")".repeat(490)})`))).toBe("7");
    expect(build(`x = ${"(a && ".repeat(495)}{ a }[0]${")".repeat(495)}`).diagnostics).toHaveLength(1);
  });
});

describe("declared parameters", () => {
  const greet = 'define greet(name, .size, .mark = "!") {\n    return name size mark\n}\n';

  test("read as a person would have written them", () => {
    expect(ownCode("define add(a, b = 1) {\n    return a + b\n}\n")).toBe(
      lines(
        "define add {",
        "    # add(a, b = 1)",
        '    if ($n_args < 1 || $n_args > 2 || "add" in $nmac_named)',
        '        nmac_check("add", "a, b?", $n_args, nmac_receive("add"))',
        "    nmac__a = $1",
        "    if ($n_args >= 2)",
        "        nmac__b = $2",
        "    else",
        "        nmac__b = 1",
        "    return nmac__a + nmac__b",
        "}",
      ),
    );
  });

  test.each([
    "greet()",
    "greet(1)",
    "greet(1, 2, .size = 1)",
    "greet(1, .size = 1, .mrak = 2, .zzz = 3)",
    "none(1)",
    "none(.a = 1)",
    "two(1, 2, 3)",
    "open_ended(.a = 1)",
  ])("%s fails in the same words when built", (call) => {
    const code = `${greet}define none() {}\ndefine two(a, b = 1) {}\ndefine open_ended(a, ...) {}\n${call}\n`;
    expect(failure(built(code)).message).toBe(`referenced array value not in array: ${failure(code).message}`);
  });
});

describe("for debugging", () => {
  const placeOfError = (code: string) =>
    printed(built(`define one {\nreturn 1\n}\n${code}`, { debug: true, name: 'a "b".nm' }), "t_print(nmac_where())");

  test.each([
    ["x = 1\nx = 1 / 0", 5],
    ["x = one() / 0", 4],
    ["define f {\nx = 1 / 0\n}\nf()", 5],
    ["define f(a) {\n}\nf()", 6],
    ["for (i = 1; 1 / i; i--)\nx = 1", 4],
    ["for (i = 1; i; i = 1 / 0)\nx = 1", 4],
    ["if (0)\nx = 1\nelse if (1 / 0)\nx = 2", 6],
    ["do {\nx = 0\n} while ({ 1 / x }[0])", 6],
    ["include std\nx = trim({})", 5],
  ])("%j fails on line %i", (code, line) => expect(placeOfError(code)).toBe(`<error>a "b".nm:${line}`));

  test.each(PROGRAMS)("%s", (_, code, prints) => expect(printed(built(code, { debug: true }))).toBe(prints));

  test("a function with no room for it is built without", () => {
    const { code, diagnostics } = build(`define f {\n${"x = 1\n".repeat(900)}}\n`, { debug: true });
    expect(diagnostics).toMatchObject([
      { severity: "warning", message: "function f is too large to record its lines" },
    ]);
    expect(code).not.toContain("nmac_at");
  });
});
