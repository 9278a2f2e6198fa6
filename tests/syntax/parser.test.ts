import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { builtins } from "../../src/builtins/table.ts";
import { renderDiagnostic } from "../../src/syntax/diagnostic.ts";
import { hyphenatedNames } from "../../src/syntax/hyphenated-names.ts";
import { MAX_NESTING, parse } from "../../src/syntax/parser.ts";
import { Source } from "../../src/syntax/source.ts";
import { walk } from "../../src/syntax/walk.ts";
import { toBytes } from "../../src/text/bytes.ts";
import { programs } from "../tools/format/programs.ts";

const parseText = (text) => parse(new Source("m.nm", toBytes(text)));
const errorLines = (text) => {
  const { source, diagnostics } = parseText(text);
  return diagnostics.map(({ start }) => source.lineAt(start));
};

describe("any text gives a tree or a diagnostic", () => {
  const words = String.raw`define if else while for in break continue return delete do of include std ... ? : f( f x $g $1 $args 1 "s" " \ # ( ) [ ] { } , ; . = += == ++ -- - ! ^ && é`;
  const pieces = fc.constantFrom(...words.split(" "), " ", " ", "\n", "\n", "\r\n", "\\\n", "\0");
  const sources = {
    "tokens in any order": fc.array(pieces, { maxLength: 40 }).map((list) => toBytes(list.join(""))),
    "programs with a piece cut out": fc
      .tuple(fc.constantFrom(...fc.sample(programs("modern"), { seed: 2, numRuns: 60 })), fc.nat(), fc.nat(6))
      .map(([text, at, length]) =>
        toBytes(text.slice(0, at % (text.length + 1)) + text.slice((at % (text.length + 1)) + length)),
      ),
    "arbitrary bytes": fc.uint8Array({ maxLength: 200 }).map((bytes) => String.fromCharCode(...bytes)),
  };

  test.each(Object.entries(sources))("%s", (kind, texts) => {
    const numRuns = kind.startsWith("programs") ? 500 : 10_000;
    const holds = fc.property(texts, (text) => {
      const program = parse(new Source("m.nm", text));
      walk(program, (node) => {
        if (node.kind === "invalid" && program.diagnostics.length === 0) throw new Error("an unexplained gap");
        if (!(0 <= node.start && node.start <= node.end && node.end <= text.length)) throw new Error("a bad span");
      });
      return program.diagnostics.every((each) =>
        /^m\.nm:\d+:\d+: error: /.test(renderDiagnostic(program.source, each)),
      );
    });
    expect(() => fc.assert(holds, { seed: 1, numRuns })).not.toThrow();
  });
});

test("parsing after an edit gives the same tree with the earlier version as without", () => {
  const lines = [
    "define f {\n  x = { 1 } # c\n}",
    "define g { f(.a = 1) }",
    "define p(a, .b = c ?\n1 : 2, ...) {\ndo { g(...a) }\nwhile (b)\n}",
    "define q(a,",
    "include std",
    "for (k, v of a)",
    "y = 2",
    "}",
    "define h {",
    "z = (",
    '"',
    "else",
    "",
  ];
  const texts = fc.array(fc.constantFrom(...lines), { maxLength: 6 }).map((list) => list.join("\n"));
  let reused = 0;
  const agrees = fc.property(texts, texts, texts, (head, before, after) => {
    const earlier = parseText(head + before);
    const source = new Source("m.nm", head + after);
    const program = parse(source, earlier);
    if (program.items.some((item) => earlier.items.includes(item))) reused++;
    expect(program).toEqual(parse(source));
  });
  fc.assert(agrees, { seed: 5, numRuns: 1500 });
  expect(reused).toBeGreaterThan(100);
});

describe("recovery", () => {
  test("reports each broken line once", () => {
    expect(errorLines("x = \ny = 1\nz = (1 +)\nif (a = 1) {\n    w = 'c'\n}\nok = 1\nf(1,, 2)\n")).toEqual([
      1, 3, 4, 5, 8,
    ]);
  });

  test("blames a missing parenthesis on its own line", () => {
    expect(errorLines("define f {\n    t_print(1\n\n    return 2\n}\nx = 1\n")).toEqual([2]);
  });

  test("finds the next definition after a missing brace", () => {
    const { items, diagnostics } = parseText("define f {\n    x = 1\ndefine g {\n}\n");
    expect(items.map((item) => item.name.text)).toEqual(["f", "g"]);
    expect(diagnostics.map(({ message }) => message)).toEqual(["syntax error: this '{' has no matching '}'"]);
  });

  test("keeps a half-typed call in the tree", () => {
    const [statement] = parseText("greet(1, .").items[0].statements;
    expect(statement).toMatchObject({ kind: "call", arguments: [{ kind: "number" }, { kind: "keyed" }] });
  });
});

test.each([
  ["x = 1.5", "there are no decimal numbers"],
  ["x = 1; y = 2", "remove the ';'"],
  ["x = 'a'", "double quotes"],
  ["x = “a”", "plain double quotes"],
  ["// note", "a comment starts with #"],
  ["x = 1 +\n2", "backslash"],
  ["x = f(mode = 1)", ".name = value"],
  ["x = f([1, 2])", "stands in braces"],
  ['t_print("abc)\n', 'add the missing "'],
  ['if ("a" "b" == x)\n    f()', "its own parentheses"],
])("%j gets a hint", (text, hint) => {
  expect(parseText(text).diagnostics[0].hint).toContain(hint);
});

test("keeps comments and lists the syntax that NEdit lacks", () => {
  const { comments, extensions } = parseText("# one\nif (a.b) { f(\n.c = {1}) } # two");
  expect(comments.map(({ text }) => text)).toEqual(["# one", "# two"]);
  expect(extensions.map(({ feature }) => feature)).toEqual([
    "field",
    "lineBreak",
    "namedArgument",
    "arrayLiteral",
    "closingBrace",
  ]);
});

test("counts columns in characters and aligns the caret with tabs", () => {
  const { source, diagnostics } = parseText('\tx = "é" ;');
  expect(renderDiagnostic(source, diagnostics[0]).split("\n").slice(0, 3)).toEqual([
    "m.nm:1:10: error: syntax error: expected the end of the line, but found ';'",
    ' 1 | \tx = "é" ;',
    "   | \t        ^",
  ]);
});

test.each([
  ["parentheses", "x = ", "("],
  ["literals", "x = ", "{"],
  ["calls", "x = ", "f("],
  ["keys", "x = ", "a["],
  ["subscripts", "x = a", "[1]"],
  ["fields", "x = a", ".b"],
  ["negations", "x = ", "!"],
  ["powers", "x = ", "2^"],
  ["every precedence", "x = ", "1||1&&1|1&1<1+1*("],
  ["bodies", "", "if (1) "],
  ["blocks", "", "while (1) {\n"],
  ["broken blocks", "", "@ {\n"],
])("refuses %s nested 200,000 deep", (_, head, level) => {
  const { diagnostics, source } = parseText(head + level.repeat(200_000));
  const last = diagnostics.at(-1);
  if (level.startsWith("@")) expect(diagnostics).toHaveLength(200);
  else
    expect(diagnostics.map(({ message }) => message)).toEqual([
      `nested too deeply: the limit is ${MAX_NESTING} levels`,
    ]);
  expect(renderDiagnostic(source, last).length).toBeLessThan(500);
});

test("the hyphenated names are those of the built-ins", () => {
  expect([...hyphenatedNames()].sort()).toEqual([...builtins.keys()].filter((name) => name.includes("-")).sort());
});
