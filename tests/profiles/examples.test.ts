import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { outcomeAs } from "../../scripts/conformance/as-editor.ts";
import { DIFFERENCES_FILE, differencesPage } from "../../scripts/differences-reference.ts";
import { EDITOR_NAMES } from "../../src/editor/editor-names.ts";
import { DIFFERENCES } from "../../src/profiles/all.ts";
import { toBytes } from "../../src/text/bytes.ts";

const as = (code: string, editor, settings?: string) =>
  outcomeAs({ macro: toBytes(`${code}\n`), input: "", files: {}, settings }, editor, true);

describe.each(DIFFERENCES)("$id", ({ editors, what, example, settings, prints }) => {
  const stop = { stop: expect.stringContaining(what.replaceAll("`", "")) };

  test.each(editors)("its example meets it as %s", (editor) => {
    expect(as(example, editor, settings)).toMatchObject(prints === undefined ? stop : { prints: toBytes(prints) });
  });

  if (prints !== undefined)
    test("and prints something else without --as", () =>
      expect(as(example, undefined)).not.toMatchObject({ prints: toBytes(prints) }));
});

test("the page is up to date", () => expect(readFileSync(DIFFERENCES_FILE, "utf8")).toBe(differencesPage()));

test.each(EDITOR_NAMES)("as %s, a stop depends on the values of the run", (editor) => {
  const down = (depth: number) => `define down(n) {\nreturn n == 0 ? 0 : down(n - 1)\n}\nt_print(down(${depth}))`;
  const comment = (rounds: number) =>
    `include std\nt_print(search_string(repeat("a", ${rounds}) "!", "^(.|\\n)*!", 0, "regex"))`;
  for (const harmless of [down(20), comment(2490)]) expect(as(harmless, editor)).toMatchObject({ prints: "0" });
  for (const fatal of [down(400), comment(2499)]) expect(as(fatal, editor)).toHaveProperty("stop");
});

test("a replacement of 5,118 bytes runs as NEdit, and one more stops", () => {
  const replacing = (length: number) =>
    `include std\nt_print(length(replace_in_string(repeat("a", ${length}), ".+", "&", "regex")))`;
  expect(as(replacing(5118), "nedit")).toMatchObject({ prints: "5118" });
  expect(as(replacing(5119), "nedit")).toHaveProperty("stop");
});

test.each([
  ["define f { list = $1\nlist[0] = 2 }\na = { 1 }\nf(a)\nt_print(a[0])", "2"],
  ["define keep { $kept = $1 }\na = { 1 }\nkeep(a)\na[0] = 2\nt_print($kept[0])", "2"],
  ["define get { return $g }\n$g = { 1 }\nb = get()\nb[0] = 2\nt_print($g[0])", "2"],
  ["a = { { 1 } }\nb = a + {}\nb[0][0] = 2\nt_print(a[0][0])", "2"],
  ["for (i = 0; i < 2; i++) { row[0] = i\nt[i] = row }\nt_print(t[0][0])", "1"],
  ["a = { 1, 2 }\nb = a\ndelete b[0]\nt_print(a[])", "1"],
  ['s = "é=1"\nt_print(substring(s, search_string(s, "=", 0)))', "1"],
])("as NEdit-ng, what no rule can be sure of shows in the run: %j", (code, prints) => {
  expect(as(code, "nedit-ng")).toMatchObject({ prints });
  expect(as(code, "nedit")).not.toMatchObject({ prints });
});

test.each([
  ["nedit-ng", "ab\\nc"],
  ["xnedit", "été abcdefgh"],
])("as %s, a column in the cursor's own line is looked at too", (editor, text) => {
  expect(as(`insert_string("${text}")\nset_cursor_pos(0)\ngoto_line_number(",9")`, editor)).toHaveProperty("stop");
});
