// Each rule's own examples, through the command.
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { RULES_FILE, rulesPage } from "../../../scripts/rules-reference.ts";
import { rules } from "../../../src/tools/lint/rules/all.ts";
import { folderWith } from "../../cli/nmac.ts";

describe.each(rules)("$id", ({ id, text: { wrong, right, fix, options, files } }) => {
  const flags = options?.split(" ") ?? [];

  test("fires on its wrong example, and is quiet on the right one", () => {
    const folder = folderWith({ ...files, "wrong.nm": `${wrong}\n`, "right.nm": `${right}\n` });
    const findings = JSON.parse(folder.nmac(["check", "--format", "json", ...flags, "wrong.nm", "right.nm"]).stdout);
    expect([
      ...new Set(
        findings.filter(({ rule }) => rule === id || rule === "syntax").map(({ file, rule }) => `${file} ${rule}`),
      ),
    ]).toEqual([`wrong.nm ${id}`]);
  });

  if (fix === undefined) return;
  test("mends the one into the other", () => {
    const folder = folderWith({ "m.nm": `${wrong}\n` });
    const others = rules.filter((rule) => rule.id !== id).flatMap((rule) => ["--ignore", rule.id]);
    folder.nmac(["check", "--fix", "--unsafe", ...flags, ...others, "m.nm"]);
    expect(folder.read("m.nm")).toBe(`${right}\n`);
  });
});

test("docs/rules.md is up to date", () => {
  expect(readFileSync(RULES_FILE, "utf8"), "run npm run docs").toBe(rulesPage());
});
