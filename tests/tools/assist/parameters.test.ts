import { describe, expect, test } from "vitest";
import {
  analyse,
  complete,
  definitions,
  hover,
  references,
  rename,
  signatureHelp,
} from "../../../src/tools/assist/index.ts";

const BOX = `define box(
    .fill, # the character inside
    width,
    height = width,
    .edge = "|",
) {
    return width height fill edge
}
`;

/** `‸` is the cursor. */
function at(marked: string, libraries: string[] = []) {
  return [analyse(marked.replace("‸", ""), { libraries }), marked.indexOf("‸")] as const;
}

test.each([
  ["box(‸", "width"],
  ["box(.fill = 1, 2, ‸", "height = width"],
  ["box(...options, ‸", "width"],
  ["box(1, ...‸", undefined],
  ["box(1, .e‸", '.edge = "|"'],
  ["box(1, .fill = 1, .‸", '.edge = "|"'],
  ["box(1, 2, ‸", ".fill"],
  ["box(1, 2, 3‸", undefined],
  ["box(a ?\n1 :\nb[\n2\n], ‸", "height = width"],
  ["open_box(1, 2, ‸", "..."],
  ["open_box(.other = ‸", "..."],
  ["open_box(.size = ‸", ".size"],
])("signature help in %j points at %j", (marked, label) => {
  const { usage, parameters, active } = signatureHelp(
    ...at(marked, [BOX, "define open_box(a, ...) { return $args.size }"]),
  );
  expect(active === undefined ? undefined : usage.slice(...parameters[active])).toBe(label);
});

test("a list of parameters is no call", () => {
  expect(signatureHelp(...at("define box(‸", [BOX]))).toBeUndefined();
});

describe("completion", () => {
  function offered(marked: string) {
    const { from, items } = complete(...at(marked, [BOX]));
    const typed = marked.slice(from, marked.indexOf("‸"));
    return items.map(({ label }) => label).filter((label) => label.startsWith(typed));
  }

  test.each([
    ["box(1, .‸", [".fill", ".edge"]],
    ["box(.edge = 1, ...more, .‸", [".fill"]],
    ["box(.‸, 1, f(.edge = 1), .fill = 2)\nbox(.edge = 1)", [".edge"]],
    ["define f(wide, .wider = 1) {\nreturn wid‸", ["wide", "wider"]],
    ["widow = 1\ndefine f(wide, .wider = 1, widest = wid‸", ["wide", "wider"]],
    ["define f(a, ‸", []],
    ["define box(.‸", []],
    ["define f(.point = { .x = 1 }) {\nreturn point.‸\n}", ["x"]],
    ["for (x ‸", ["in", "of"]],
    ["for (k, v o‸", ["of"]],
    ["for (k, v ‸", ["of"]],
    ["include ‸", ["std"]],
    ["x = st‸d", expect.not.arrayContaining(["std"])],
    ["incl‸", expect.arrayContaining(["include"])],
    ["define f {\n}\nincl‸", expect.arrayContaining(["include"])],
    ["define f {\nx = 1\nincl‸", expect.not.arrayContaining(["include"])],
    ["x = incl‸", expect.not.arrayContaining(["include"])],
    ["define f {\ndo‸", expect.arrayContaining(["do"])],
    ["x = {\ndo‸", expect.not.arrayContaining(["do"])],
    ["x = a ?\ndo‸", expect.not.arrayContaining(["do"])],
    ["x = o‸", expect.not.arrayContaining(["of"])],
  ])("%j", (marked, labels) => {
    expect(offered(marked)).toEqual(labels);
  });
});

test.each([
  [BOX.replace("return width height", "return width hei‸ght"), "height = width", "A parameter of box."],
  [`${BOX}box(1, .fi‸ll = 1)`, ".fill", "A named parameter of box.\nthe character inside"],
  ["define f(.max = 1) { return m‸ax }", ".max = 1", "A named parameter of f."],
  [`${BOX}box(.wi‸dth = 1)`, ".width", "box has no argument .width."],
])("hover in %j", (marked, usage, text) => {
  expect(hover(...at(marked))).toMatchObject({ usage, text });
});

test("a named parameter is one name in its list, its body and the calls", () => {
  const marked = "define f(.size) { return size $args.size }\nf(.si‸ze = 1)\nf(...{ .size = 2 })\n";
  expect(references(...at(marked)).map(({ from, role }) => `${from} ${role}`)).toEqual([
    "10 definition",
    "25 read",
    "36 read",
    "46 write",
    "64 write",
  ]);
  expect(definitions(...at(marked))).toMatchObject([{ from: 10, to: 14 }]);
});

describe("rename", () => {
  function renamed(marked: string, name: string, libraries?: string[]) {
    const result = rename(...at(marked, libraries), name);
    if ("refusal" in result) return result.refusal;
    return result.places
      .toSorted((left, right) => right.from - left.from)
      .reduce((code, { from, to }) => code.slice(0, from) + result.text + code.slice(to), marked.replace("‸", ""));
  }

  const F = "define f(.‸a) { return a }\n";

  test.each([
    [
      `${F}f(.a = 1)\nf(["a"] = { .a = 1 })\ng(.a = 1)`,
      "z",
      'define f(.z) { return z }\nf(.z = 1)\nf(["z"] = { .a = 1 })\ng(.a = 1)',
    ],
    ["define f(.a) { return a }\nf(...{ .‸a = 1 })", "z", "define f(.z) { return z }\nf(...{ .z = 1 })"],
    ["define f(‸a, b = a, ...) { return b }\nf(1, .a = 1)", "z", "define f(z, b = z, ...) { return b }\nf(1, .a = 1)"],
    ["define f(.‸max) { return max(max, 1) }", "z", "define f(.z) { return max(z, 1) }"],
    ["define f(‸max) { return max(max, 1) }", "min", "define f(min) { return max(min, 1) }"],
    [F, "if", "if is a keyword"],
    ["define f(.‸a) { b = a }", "b", "b is already in use"],
    ["define f(.‸a, ...) { return a }\nf(.a = 1, .b = 2)", "b", "b is already in use"],
    [`${F}f(...options)`, "z", "the call at macro:2 may pass this name in a spread or a computed key"],
    [`${F}f([key] = 1)`, "z", "the call at macro:2 may pass this name in a spread or a computed key"],
    [`${F}f(["" "a"] = 1)`, "z", "this name is put together from pieces or escapes somewhere"],
    ["define f(.‸a) { g(...$args) }", "z", "f may read this name in places that cannot be traced"],
    [`${F}define f(.a) { return 2 }`, "z", "f is defined more than once"],
    ["define f(.a) { return a }\nf(.‸b = 1)", "z", "f has no argument .b"],
  ])("%j to %s", (marked, name, expected) => {
    expect(renamed(marked, name)).toBe(expected);
  });

  test("refuses while a syntax error in another file may hide a call", () => {
    expect(renamed(F, "z", ["x = = f(.a = 1)"])).toBe("fix the syntax errors in library 1 first");
    expect(renamed(F, "z", ["x = = 1"])).toBe("define f(.z) { return z }\n");
  });
});
