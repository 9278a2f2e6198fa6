import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  analyse,
  complete,
  definitions,
  hover,
  outline,
  references,
  rename,
  signatureHelp,
} from "../../../src/tools/assist/index.ts";
import { lint } from "../../../src/tools/lint/lint.ts";

const GREET = `# Greets somebody.
# Politely.
define greet {
    who = $1
    options = { .greeting = "Hello", .mark = "!" } + $args
    return options.greeting " " who options["mark"]
}
`;

/** `‸` is the cursor. */
function at(marked: string, libraries: string[] = []) {
  return [analyse(marked.replace("‸", ""), { libraries }), marked.indexOf("‸")] as const;
}

function offered(marked: string) {
  const { from, items } = complete(...at(marked, [GREET]));
  const typed = marked.slice(from, marked.indexOf("‸"));
  return items.map(({ label }) => label).filter((label) => label.startsWith(typed));
}

describe("completion", () => {
  test.each([
    ["gre‸", ["greet"]],
    ['t_print("é😀", $selection_s‸', ["$selection_start"]],
    ["$wanted = 1\nx = $wan‸", ["$wanted"]],
    ["define f {\nwidth = 1\n}\ndefine g {\nwidest = 1\nif (wid‸\n}", ["widest"]],
    ["whi‸", ["while"]],
    ["beginning_of_f‸", ["beginning_of_file"]],
    ["greet(1, .‸", [".greeting", ".mark"]],
    ["greet(1, .m‸)", [".mark"]],
    ["greet(.mark = length(x),\n  # why\n  .‸", [".greeting"]],
    ["broken(1\ngreet(.g‸", [".greeting"]],
    ["greet({ .‸", []],
    ['point = { .x = 1 }\npoint["y"] = 2\nother.z = 3\nt_print(point.‸)', ["x", "y"]],
    ['search("a", 0, "re‸', ["regex", "regexNoCase"]],
    ['search("re‸', []],
    ["# gre‸", []],
    ["x = 1 # nmac-ignore unus‸", ["unused-variable"]],
    ["define gre‸", []],
  ])("%j", (marked, expected) => {
    expect(offered(marked)).toEqual(expected);
  });

  test("named arguments come first in a call, and insert their `=`", () => {
    expect(complete(...at("greet(1, ‸", [GREET])).items[0]).toMatchObject({
      label: ".greeting",
      insert: ".greeting = ",
    });
  });
});

describe("signature help", () => {
  test.each([
    ["substring(‸", "string"],
    ['substring(f("é,", { 1, 2 }), a[1, 2‸', "start"],
    ["substring(a, length(b), ‸", "[end]"],
    ["greet(.mark = 1, ‸", "who"],
    ["greet(1, .ma‸", '.mark = "!"'],
    ["length(1, ‸", ""],
  ])("%j", (marked, expected) => {
    const { usage, parameters, active } = signatureHelp(...at(marked, [GREET])) ?? expect.unreachable();
    expect(active === undefined ? "" : usage.slice(...parameters[active])).toBe(expected);
  });

  test("is silent outside a call", () => {
    expect(signatureHelp(...at("length(a) ‸"))).toBeUndefined();
  });
});

describe("hover", () => {
  test.each([
    ["gre‸et(1)", 'greet(who, .greeting = "Hello", .mark = "!")', "Greets somebody.\nPolitely."],
    ["greet(1, .mar‸k = 2)", '.mark = "!"', "A named argument of greet."],
    ["x = $cur‸sor", "$cursor  # integer", "cursor"],
    ["end-of-‸file()", expect.stringMatching(/^end_of_file\(.*# action$/), "end"],
    ["size = 3\nt_print(si‸ze)", "size = 3", "A local variable, first set on line 1."],
    ["define f {\n  # Inside.\n  return\n}\nf‸()", "f()", "Inside."],
  ])("%j", (marked, usage, text) => {
    expect(hover(...at(marked, [GREET]))).toMatchObject({ usage, text: expect.stringContaining(text) });
  });
});

test("references keep to a local's own function, and a definition is its first assignment", () => {
  const marked = "define f {\nn = 1\nn++\nreturn ‸n\n}\ndefine g {\nn = 2\n}\n";
  expect(references(...at(marked)).map(({ from, role }) => `${from} ${role}`)).toEqual([
    "11 definition",
    "17 write",
    "28 read",
  ]);
  expect(definitions(...at(marked))).toMatchObject([{ from: 11, to: 12 }]);
});

describe("rename", () => {
  function renamed(marked: string, name: string) {
    const result = rename(...at(marked), name);
    if ("refusal" in result) return result.refusal;
    const places = result.places.toSorted((left, right) => right.from - left.from);
    return places.reduce(
      (code, { from, to }) => code.slice(0, from) + result.text + code.slice(to),
      marked.replace("‸", ""),
    );
  }

  test.each([
    ['‸a = "é a" # a\nt_print(a, b.a, $a)\n', "z", 'z = "é a" # a\nt_print(z, b.a, $a)\n'],
    ["$‸a = 1\ndefine f {\nreturn $a\n}\n", "z", "$z = 1\ndefine f {\nreturn $z\n}\n"],
    ["define f {\nf = 1\nreturn f\n}\n‸f()\n", "g", "define g {\nf = 1\nreturn f\n}\ng()\n"],
    [`${GREET}greet(1, .‸mark = 2)\n`, "end", `${GREET}greet(1, .mark = 2)\n`.replaceAll("mark", "end")],
    ["‸length(1)\n", "size", "length is built in"],
    ["‸gone(1)\n", "size", "gone is not defined in these files"],
    ["‸a = 1\n", "max", "max is built in"],
    ["‸a = 1\n", "while", "while is a keyword"],
    ["‸a = 1\nb = 2\n", "b", "b is already in use"],
    ["‸a = 1\n", "$a", "a name is a letter and then letters, digits or `_`"],
    ["define ‸f {\nreturn\n}\nb = 2\n", "b", "b is already in use"],
    ["‸a = 1\nb = = a\n", "c", "fix the syntax errors in macro first"],
    ["define f {\ng($args)\nreturn $args.‸a\n}\n", "b", "f may read this name in places that cannot be traced"],
  ])("%j to %s", (marked, name, expected) => {
    expect(renamed(marked, name)).toBe(expected);
  });
});

test("the outline holds functions and globals", () => {
  const entries = outline(analyse(`$count = 0\n${GREET}$count = $cursor\n`).file);
  expect(entries.map(({ kind, name }) => `${kind} ${name}`)).toEqual(["global $count", "function greet"]);
});

test("any half-typed text gets answers that lie inside it", () => {
  const pieces = `define f|define f(|...|?|:|do|of|include|greet|search|replace_in_string|load_macro_file|x|$args|$1|$g|"regex"|"é[|"\\.(😀"|.a|=|+|+=|++|in|(|)|[|]|{|}|,|;|if|else|for|while|break|return|delete|1|# nmac-ignore|\\|\n|\n|\r\n`;
  const texts = fc
    .array(fc.constantFrom(...pieces.split("|")), { maxLength: 30, size: "max" })
    .map((parts) => parts.join(" "));
  fc.assert(
    fc.property(texts, fc.nat(), fc.nat(), (noise, cut, cursor) => {
      const code = GREET.slice(0, cut % 200) + noise + GREET.slice(cut % 200);
      const offset = cursor % (code.length + 1);
      const scope = analyse(code);
      signatureHelp(scope, offset);
      rename(scope, offset, "fresh");
      const places = [
        ...references(scope, offset),
        ...outline(scope.file).map(({ whole }) => whole),
        hover(scope, offset) ?? { from: 0, to: 0 },
      ];
      for (const { from, to } of [...places, { from: complete(scope, offset).from, to: offset }])
        expect(0 <= from && from <= to && to <= code.length).toBe(true);
      for (const { start, end } of lint(scope, { target: "nedit" }))
        expect(start <= end && end <= scope.file.source.text.length).toBe(true);
    }),
    { seed: 7, numRuns: 400 },
  );
});
