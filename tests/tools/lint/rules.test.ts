import { describe, expect, test } from "vitest";
import { type CheckOptions, check } from "../../../src/tools/lint/index.ts";
import { ruleIds } from "../../../src/tools/lint/rules/all.ts";
import { cases, unmarked } from "./cases.ts";
import { DIFFERING } from "./cases-of-editors.ts";

function findingsOf(rule: string, code: string, options?: CheckOptions) {
  const findings = check(code, options);
  expect(findings.filter((finding) => finding.rule === "syntax")).toEqual([]);
  return findings.filter((finding) => finding.rule === rule);
}

describe.each(Object.entries(cases))("%s", (rule, { fires, quiet }) => {
  test.each(fires)("fires on %j", (marked, hint) => {
    const code = unmarked(marked);
    const findings = findingsOf(rule, code);
    const places = findings.map(({ from, to }) => `${code.slice(0, from)}«${code.slice(from, to)}»${code.slice(to)}`);
    expect(places).toEqual([`${marked}\n`]);
    expect(findings[0].hint).toContain(hint);
  });

  test.each(quiet)("is quiet on %j", (code) => {
    expect(findingsOf(rule, `${code}\n`)).toEqual([]);
  });
});

describe("new-syntax", () => {
  const code = "a = { 1 }\nt_print(a.b, .c = 1)\nif (\n1) { t_print(2) }\n";

  test("names each feature, for the target nedit", () => {
    expect(
      findingsOf("new-syntax", code, { target: "nedit" }).map(({ line, message }) => `${line} ${message}`),
    ).toEqual([
      "1 NEdit 5.7 has no array literals",
      "2 NEdit 5.7 has no fields",
      "2 NEdit 5.7 has no named arguments",
      "3 NEdit 5.7 has no bare line breaks inside brackets",
      "4 NEdit 5.7 has no `}` at the end of a statement",
    ]);
  });

  test("is quiet without the target, and on plain macros", () => {
    expect(findingsOf("new-syntax", code)).toEqual([]);
    expect(check('a["b"] = 1\nt_print(a["b"], \\\n2)\n', { target: "nedit" })).toEqual([]);
  });
});

describe("nedit-limit", () => {
  const table = (lines: number) =>
    `define fill {\n${Array.from({ length: lines }, (_, key) => `$a[${key}] = 1\n`).join("")}}\n`;

  test("fires on a function that is too large, and on a string that would be cut", () => {
    const findings = findingsOf("nedit-limit", `${table(500)}t_print("${"x".repeat(5001)}")\n`, { target: "nedit" });
    expect(findings.map(({ line, severity }) => [line, severity])).toEqual([
      [1, "error"],
      [503, "error"],
    ]);
  });

  test("is quiet within the limits, and without the target", () => {
    expect(check(table(400), { target: "nedit" })).toEqual([]);
    expect(check(table(500))).toEqual([]);
  });
});

test("every rule has its tests", () => {
  // The command's tests cover the rules that need files, and fixes.test.ts those that modernize.
  expect(
    [
      ...Object.keys(cases),
      ...Object.keys(DIFFERING),
      "new-syntax",
      "nedit-limit",
      "missing-file",
      "include",
      "unbuilt-file",
      "use-conditional",
      "use-literal",
      "use-parameters",
    ].sort(),
  ).toEqual([...ruleIds].sort());
});
