import { expect, test } from "vitest";
import { analyse, hover, references, rename } from "../../../src/tools/assist/index.ts";

/** `|` is the cursor. */
function at(marked: string, libraries: string[] = []) {
  return [analyse(`${marked.replace("|", "")}\n`, { libraries }), marked.indexOf("|")] as const;
}

function renamed(marked: string, name = "NEW") {
  const result = rename(...at(marked), name);
  if ("refusal" in result) return result.refusal;
  const places = result.places.toSorted((left, right) => right.from - left.from);
  return places.reduce(
    (code, { from, to }) => code.slice(0, from) + result.text + code.slice(to),
    marked.replace("|", ""),
  );
}

test.each([
  'p = { .@| = 1, .y = 2 }\np.@++\nt_print(p["@"], "@" in p)\nq = { .x = 3 }\nt_print(q.x, "x")',
  "define make { return { .@ = $1 } }\ndefine show(.point) { t_print(point.|@) }\nshow(.point = make(1))",
  "define show { t_print($1.@) }\nrows = { { .@ = 1 }, { .@ = 2 } }\nfor (row of rows)\nshow(row + { .|@ = 0 })",
  "include std\n$g[$file_name] = { .@| = 1 }\ndefine f { return reverse(values($g))[0].@ }",
])("a field is renamed wherever its array goes: %j", (marked) => {
  expect(renamed(marked.replaceAll("@", "x"))).toBe(marked.replace("|", "").replaceAll("@", "NEW"));
});

test.each([
  ["p = { .x| = 1 }\nt_print(p[$file_name])", "a key is computed at macro:2"],
  ["p = { .x| = 1 }\nfor (k in p)\nt_print(k)", "a loop goes through its keys"],
  ["p = { .x| = 1 }\nt_print(1, ...p)", "passed as arguments"],
  ["p = { .x| = 1 }\nelsewhere(p)", "elsewhere is not defined"],
  ['include std\nl = sort({ { .x| = 1 } }, .by = "x")', "sort gets one of its names as text"],
  ["t_print(rangeset_range(1).start|)", "rangeset_range makes it"],
  ["t_print($unknown.x|)", "no literal"],
  ["p = { .x| = 1, .NEW = 2 }", "NEW is already in use"],
  ["p = { .x| = 1 }\nt_print(p.x", "fix the syntax errors"],
])("renaming is refused in %j", (marked, reason) => {
  expect(renamed(marked)).toContain(reason);
});

test("hover shows the entry and its comment, and references cross files", () => {
  const place = at("t_print(size().wid|th)", ["define size {\nreturn {\n.width = 80, # in columns\n}\n}\n"]);
  expect(hover(...place)).toMatchObject({
    usage: ".width = 80",
    text: "A field of the literal on line 3 of library 1.\nin columns",
  });
  expect(references(...place).map(({ file, role }) => `${file.name} ${role}`)).toEqual([
    "macro read",
    "library 1 definition",
  ]);
});
