import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { REFERENCE_FILE, referencePage } from "../../scripts/builtins-reference.ts";
import { reservesName } from "../../src/builtins/declare/builtin.ts";
import { builtins, builtinsByTopic } from "../../src/builtins/table.ts";
import { NEDIT_NAMES } from "./nedit-names.ts";

const namesOf = (list: string) => list.trim().split(/\s+/);

test.each(Object.entries(NEDIT_NAMES))("every %s of NEdit is there, as that kind", (kind, list) => {
  const expected = kind === "alias" ? "action" : kind;
  expect(namesOf(list).filter((name) => builtins.get(name)?.kind !== expected)).toEqual([]);
});

test("the names that NEdit lacks are those that are declared for the forks", () => {
  const known = new Set(Object.values(NEDIT_NAMES).flatMap(namesOf));
  const ofForks = [...builtins].filter(([, builtin]) => !reservesName(builtin)).map(([name]) => name);
  expect([...builtins.keys()].filter((name) => !known.has(name))).toEqual(ofForks);
  expect(ofForks).toContain("save_all");
});

test("no name is declared twice", () => {
  const entries = Object.values(builtinsByTopic).flat();
  const names = entries.flatMap((entry) => [entry.name, ...("aliases" in entry ? (entry.aliases ?? []) : [])]);
  expect(names.filter((name, index) => names.indexOf(name) !== index)).toEqual([]);
});

test("docs/builtins.md is what `npm run docs` writes", () => {
  expect(readFileSync(REFERENCE_FILE, "utf8")).toBe(referencePage());
});
