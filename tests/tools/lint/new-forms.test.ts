import { describe, expect, test } from "vitest";
import { readCases } from "../../../scripts/conformance/suite.ts";
import { FileScope } from "../../../src/analysis/model/file-scope.ts";
import { MacroFile } from "../../../src/analysis/model/macro-file.ts";
import { Machine } from "../../../src/engine/machine.ts";
import { Source } from "../../../src/syntax/source.ts";
import { check } from "../../../src/tools/lint/index.ts";
import { lint } from "../../../src/tools/lint/lint.ts";

const BOX = "define box(width, height = width, .fill, .edge = 1) {\nreturn width height fill edge\n}\n";

const found = (code: string) =>
  check(`${code}\n`).map(({ rule, from, to, hint }) => `${rule} «${code.slice(from, to)}» ${hint}`);

describe("a wrong call is reported in the words of a run", () => {
  test.each([
    "box()",
    "box(1)",
    "box(1, .fil = 1)",
    "box(.width = 1, .fill = 1)",
    "box(1, 2, 3, .fill = 1)",
    "box(1, 2, 3, .fill = 1, .egde = 1)",
    "box(1, .fill = 1, .egde = 1)",
    'box(1, .fill = 1, ["é è"] = 1, .z = 1)',
    "box(1, .fill = 1, [1, 2] = 1)",
    "box(1, ...{ 5, .edge = 2 })",
    "box(1, ...({ .fill = 1, .colour = 2 }))",
  ])("%s", (call) => {
    const [finding, ...others] = check(`${BOX}${call}\n`);
    expect(others).toEqual([]);
    expect(finding.severity).toBe("error");
    const source = MacroFile.fromText("macro", `${BOX}${call}\n`).source;
    expect(() => new Machine({}).run(source)).toThrow(
      expect.objectContaining({ message: finding.message, hint: finding.hint }),
    );
  });
});

test.each([
  [`${BOX}box(...$args)`, "argument-count «box» call it as box(width, height = width, .fill, .edge = 1)"],
  [`${BOX}box(1, ...$args, .egde = 1)`, "unknown-argument «egde» did you mean .edge?"],
  ["define f(a, ...) { return a $3 }\nf(1)", "argument-count «f» call it as f(a, ...)"],
  ["define f(.a, ...) { return a $args.size }\nf(.a = 1, .sise = 2)", "unread-argument «sise» did you mean .size?"],
  ["define f { return $args.size }\nf(...{ .sise = 2 })", "unread-argument «sise» did you mean .size?"],
  [`${BOX}define f { return box($1, ...$args) }\nf(1, 2, .fill = 1)`, "argument-count «2» call it as f($1)"],
  ["beginning_of_file(...{})", "named-argument-to-action «...{}» pass everything by position"],
  ["define f(a = b, b = 1) { return a b }", "unset-variable «b» a default can use only the parameters before it"],
  ["define f(a = a) { return a }", "unset-variable «a» a default can use only the parameters before it"],
  ["define f(a, b) { return b }", "unused-variable «a» remove it here and from the calls, or call it unused_a"],
  ["define f(.a) { return 1 }", "unused-variable «a» remove it here and from the calls"],
  ["for (k, v of $args) t_print(v)", "unused-variable «k» the key can be left out: for (v of …)"],
  ["for (max of $args) t_print(1)", "assign-to-builtin «max»"],
  ["for ($1 of $args) t_print(1)", "assign-to-argument «$1»"],
  ["define f(a = max) { return a }", "function-as-variable «max»"],
  ["define f(.max) { return max }\nmax = 1", "assign-to-builtin «max»"],
  ["do {\nt_print(x)\nx = 1\n} while ($cursor)", "unset-variable «x» set x before this line"],
  ["do { t_print(1) } while (more)", "unset-variable «more»"],
  ["for (v of v) t_print(v)", "unset-variable «v»"],
  ["t_print($cursor ? 1 : other)", "unset-variable «other»"],
  [
    "do { return } while ($cursor)\nbeep()",
    "unreachable-code «beep()» the first round of the loop on line 1 always returns",
  ],
  ["do { beep() } while (1)\nt_print(1)", "unreachable-code «t_print(1)» the loop on line 1 has no `break` and no end"],
  ["for (v of $args) {\ncontinue\nbeep()\n}", "unreachable-code «beep()» it follows the `continue`"],
  ["return\ninclude std\nbeep()", "unreachable-code «beep()» it follows the `return` on line 1"],
  ["t_print($cursor ? beep() : 1)", "no-value «beep»"],
  ['search("a", 0, $cursor ? "regex" : "regexp")', 'unknown-option «"regexp"» did you mean "regex"?'],
  ['search($cursor ? "a" : "a\\.", 0, "regex")', "swallowed-backslash «\\.»"],
  ['define f(s) {\ns = $cursor ? replace_in_string(s, "a", "b") : s\nreturn s\n}', "replace-without-copy"],
])("finds the mistake in %j", (code, expected) => {
  expect(found(code)).toEqual([expect.stringContaining(expected)]);
});

test.each([
  `${BOX}box(1, ...$args)`,
  `${BOX}box(1, [$1] = 2)`,
  `${BOX}box(1, ...{ [$1] = 2 })`,
  `${BOX}box(1, ...{ 7, [3] = 1, .fill = 2 })`,
  `${BOX}define f(a, .edge = 2, ...) { return box(a, ...$args) }\nf(1, 2, .fill = 1)`,
  "define f(...) { return 1 }\nf(1, .a = 2)",
  "define g { return 1 }\ndefine f(g, .max = 1) {\nmax = max(max, g())\nreturn max g\n}",
  "define f(a, b = a) { return b }",
  'define f(a, .b = 1) { return $1 + ("b" in $args) }',
  "define f(a) {}\ndefine beep(a) { return }",
  "define f {\ndo {\nif ($1) break\nt_print($2)\n} while (0)\n}\nf(1)",
  "define f { return $1 ? $2 : 0 }\nf(0)",
  'define f(pattern = "(") { return search(pattern, 0, "regex") }',
  "do { x = $cursor } while (x)\nt_print(x)",
  "do { break } while (1)\ndo { continue } while (0)\nbeep()",
  "for (k, v of $args) t_print(k)",
  "for (k, v of $args) beep()\nt_print(k, v)",
  "define f(\na, # nmac-ignore unused-variable\n# nmac-ignore unused-variable\nb,\n) { return }",
  "do = 1\nof = 2\ninclude = 3\nstd = 4\nt_print(do, of, include, std)",
])("finds nothing in %j", (code) => {
  expect(found(code)).toEqual([]);
});

test("calls are not judged by a list of parameters that has a syntax error", () => {
  expect(check("define f(a, $b, c) { return a }\nf(1, 2, 3)\n").map(({ rule }) => rule)).toEqual(["syntax"]);
});

test("the target nedit has none of the new forms", () => {
  const code = "include std\ndefine f(a) {\nfor (v of a)\ndo {\nf(v ? 1 : 2, ...a)\n} while (0)\n}\n";
  expect(check(code, { target: "nedit" }).map(({ message }) => message.replace("NEdit 5.7 has no ", ""))).toEqual([
    "`include`",
    "declared parameters",
    "`for … of`",
    "`do` loops",
    "conditional expressions",
    "spreads",
  ]);
});

test("no working case of the extensions has an error", () => {
  const working = readCases().filter(({ name, expected }) => name.startsWith("extensions/") && !expected.error);
  const alarms = working.flatMap(({ name, macro, files }) => {
    const loadable = new Map(
      Object.entries(files).map(([path, text]) => [path, new MacroFile(new Source(path, text))]),
    );
    const scope = new FileScope(new MacroFile(new Source(name, macro)), { load: ({ text }) => loadable.get(text) });
    return lint(scope)
      .filter(({ severity }) => severity === "error")
      .map(({ message }) => `${name}: ${message}`);
  });
  expect(working.length).toBeGreaterThan(50);
  expect(alarms).toEqual([]);
});
