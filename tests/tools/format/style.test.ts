import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { MAX_NESTING } from "../../../src/syntax/parser.ts";
import { format } from "../../../src/tools/format/index.ts";

const lines = (...texts: string[]) => texts.map((text) => `${text}\n`).join("");
const LONG = `"${"x".repeat(38)}"`;

function check(cases: Record<string, [before: string, after: string]>) {
  test.each(Object.entries(cases))("%s", (_, [before, after]) => {
    expect(format(before)).toBe(after);
    expect(format(after)).toBe(after);
  });
}

describe("parameters, spreads, conditionals and loops", () => {
  check({
    "short forms take one line": [
      'include   std\ninclude"a.nm"\ndefine f (\na,.b=1,... ,\n)\n{\nfor(k,v of a)g(... v,a[\n1,\n2\n]?\n1:2)\n}',
      lines(
        "include std",
        'include "a.nm"',
        "",
        "define f(a, .b = 1, ...) {",
        "    for (k, v of a)",
        "        g(...v, a[1, 2] ? 1 : 2)",
        "}",
      ),
    ],
    "an empty list of parameters stays": ["define f( ) {}", lines("define f() {}")],
    "a long list has one parameter on each line, and a last comma": [
      `define f(a, b = ${LONG}, .c = ${LONG}) {}`,
      lines("define f(", "    a,", `    b = ${LONG},`, `    .c = ${LONG},`, ") {}"),
    ],
    "comments stay with their parameters, and ... gets no comma": [
      "define f(a # one\n,\n# two\n.b, ..., # more\n) # body\n{}",
      lines("define f(", "    a, # one", "    # two", "    .b,", "    ... # more", ") { # body", "}"),
    ],
    "while joins the brace of its do, unless a comment is between": [
      "do\n{ x++ }\nwhile(x)\ndo {} # why\nwhile (x)",
      lines("do {", "    x++", "} while (x)", "do {} # why", "while (x)"),
    ],
    "a long conditional has a line for each part": [
      `the_result = the_condition ? ${LONG} : ${LONG}`,
      lines("the_result = the_condition ?", `    ${LONG} :`, `    ${LONG}`),
    ],
    "a long chain has a line for each choice": [
      `x = n == 0 ? ${LONG} : n == 1 ? ${LONG} : "many"`,
      lines(`x = n == 0 ? ${LONG} :`, `    n == 1 ? ${LONG} :`, '    "many"'),
    ],
    "comments stay with their choices": [
      "x = a ? 1 : # one\nb ? # two\n2 : 3",
      lines("x = a ? 1 : # one", "    b ? # two", "        2 :", "    3"),
    ],
    "a long subscript has one key on each line, and a short one stays closed": [
      `a.b[${LONG}, ${LONG}, ${LONG}] = 1\na[i, j] = "${"x".repeat(99)}"`,
      lines("a.b[", `    ${LONG},`, `    ${LONG},`, `    ${LONG}`, "] = 1", `a[i, j] = "${"x".repeat(99)}"`),
    ],
    "a remark keeps out of the column of the comment below it": [
      'f(.a = "x\\\ny", # one\n# two\n1)',
      lines("f(", '    .a = "x\\', 'y",  # one', "    # two", "    1", ")"),
    ],
    "comments stay with their keys": [
      "x = a[ # row\n1, 2 # column\n]",
      lines("x = a[ # row", "    1,", "    2 # column", "]"),
    ],
    "a last literal opens in place when it is spread, too": [
      "f(1, ...{\n.a = 1 })",
      lines("f(1, ...{", "    .a = 1,", "})"),
    ],
  });
});

describe("statements", () => {
  check({
    "an empty file stays empty": ["\n \n", ""],
    "braces join their heads": [
      "if(a)\n{\nx=1\n}\nelse\nif(b){\n}\nelse\n{\nreturn(1)\n}",
      lines("if (a) {", "    x = 1", "} else if (b) {} else {", "    return (1)", "}"),
    ],
    "a body without braces gets its own line": [
      "while(a) if(b) break\nelse i++",
      lines("while (a)", "    if (b)", "        break", "    else", "        i++"),
    ],
    "loop heads": [
      "for(;;){}\nfor(i=0,j=1;i<j;i++,--j){}\nfor(k in a){}\nfor(,i=0;;){}",
      lines("for (;;) {}", "for (i = 0, j = 1; i < j; i++, --j) {}", "for (k in a) {}", "for (i = 0;;) {}"),
    ],
    "no brace ends a statement": ["if (x) { y = 1 }", lines("if (x) {", "    y = 1", "}")],
    "one blank line is kept, but none next to a brace": [
      "\n\nif (a) {\n\nx=1\n\n\n\ny=2\n\n}\n\n",
      lines("if (a) {", "    x = 1", "", "    y = 2", "}"),
    ],
    "definitions stand apart, with their comments": [
      "x=1\n# about f\ndefine f\n{\n}\ny=2",
      lines("x = 1", "", "# about f", "define f {}", "", "y = 2"),
    ],
  });
});

describe("lexical traps", () => {
  check({
    "minus signs stay apart": ["x=a- -b- - -c- - --d", "x = a - -b - - -c - - --d\n"],
    "a name before a parenthesis is a call": ["x=a (b) 1 (c)", "x = a(b) 1 (c)\n"],
    "a minus after an operand subtracts": ["x=a -1", "x = a - 1\n"],
    "a step binds to the name before it": ["x=i ++j 1 ++k", "x = i++ j 1 ++k\n"],
    "only an action's name keeps its hyphens": ["forward-character(a-b)", "forward-character(a - b)\n"],
    "a comma that NEdit ignores goes": ["f(,1)", "f(1)\n"],
    "delete is a statement and an action": ["delete ()\ndelete\ta [ ]", "delete()\ndelete a[]\n"],
    "numbers, strings and ** keep their spelling": ['x=007**2"\\x41\\q"', 'x = 007 ** 2 "\\x41\\q"\n'],
    "a continued string is not indented": ['if(a)\nx="one\\\n two"', lines("if (a)", '    x = "one\\', ' two"')],
  });
});

describe("comments", () => {
  check({
    "neighbouring remarks line up": [
      'x=1 # one\nlonger="é"# two\n\ny=2     # three  ',
      lines("x = 1        # one", 'longer = "é" # two', "", "y = 2 # three"),
    ],
    "a remark goes on below itself": [
      "x=1\t# one\n\t# more\n# next\ny=2",
      lines("x = 1 # one", "      # more", "# next", "y = 2"),
    ],
    "one before a brace moves behind it": ["if (a) # why\n{\nx=1\n}", lines("if (a) { # why", "    x = 1", "}")],
    "one before else keeps it off the brace's line": [
      "if (a) {\nx=1\n}\n  # or\nelse # then\nx=2",
      lines("if (a) {", "    x = 1", "}", "# or", "else # then", "    x = 2"),
    ],
    "one that ends in a backslash joins the next line": ["f(1,# one \\\n2)", lines("f(1, # one \\", "    2)")],
    "the blank line that then ends the statement stays": [
      "if (a) {\nx=1 # c \\\n\n}",
      lines("if (a) {", "    x = 1 # c \\", "", "}"),
    ],
    "the blank that disarms a backslash stays": ["x=1 # c \\  \ny=2", lines("x = 1 # c \\ ", "y = 2")],
    "in a literal": [
      "a={ # first\n1 # one\n,\n# two\n.b=2,, # end\n}",
      lines("a = { # first", "    1, # one", "    # two", "    .b = 2, # end", "}"),
    ],
  });
});

describe("long lines", () => {
  check({
    "a stock call fills lines, with backslashes": [
      `f(${LONG},${LONG},${LONG},1)`,
      lines(`f(${LONG}, ${LONG}, \\`, `    ${LONG}, 1)`),
    ],
    "a brace that ended a statement does not make a file modern": [
      `{ f(${LONG},${LONG},${LONG}) }`,
      lines("{", `    f(${LONG}, ${LONG}, \\`, `        ${LONG})`, "}"),
    ],
    "with new syntax, each argument gets a line": [
      `f(${LONG},${LONG},.x=${LONG})`,
      lines("f(", `    ${LONG},`, `    ${LONG},`, `    .x = ${LONG}`, ")"),
    ],
    "a last literal opens on the call's line": [
      `f(1,{.a=${LONG},.b=${LONG},.c=3})`,
      lines("f(1, {", `    .a = ${LONG},`, `    .b = ${LONG},`, "    .c = 3,", "})"),
    ],
    "a condition stands apart from its body": [
      `if(a==${LONG}&&b==${LONG}&&cccccccc) x=1`,
      lines(`if (a == ${LONG} && \\`, `        b == ${LONG} && \\`, "        cccccccc)", "    x = 1"),
    ],
    "a text breaks at its newlines": [
      `x=${LONG} "\\n" ${LONG} "\\n" ${LONG}`,
      lines(`x = ${LONG} "\\n" \\`, `    ${LONG} "\\n" \\`, `    ${LONG}`),
    ],
    "needless backslashes go": ["f(1, \\\n 2)", "f(1, 2)\n"],
    "width counts characters": [`f("${"é".repeat(92)}",1)`, `f("${"é".repeat(92)}", 1)\n`],
    "constants share lines": [
      `a={${LONG},${LONG},${LONG}}`,
      lines("a = {", `    ${LONG}, ${LONG},`, `    ${LONG},`, "}"),
    ],
    "an open literal keeps its rows": ["a={\n1,0,\n0,-1}", lines("a = {", "    1, 0,", "    0, -1,", "}")],
    "empty entries count, but not at the end": ["a={,1,,2,,}\nb={,}", "a = { , 1, , 2 }\nb = {}\n"],
  });
});

describe("the text's form", () => {
  check({
    "a byte-order mark and DOS line ends": ['\ufeffx="a\\\r\nb"# c\r\n', '\ufeffx = "a\\\r\nb" # c\r\n'],
    "Macintosh line ends": ["x=1\ry=2", "x = 1\ry = 2\r"],
    "of mixed line ends, the commoner": ["x=1\r\ny=2\nz=3\r\n", "x = 1\r\ny = 2\r\nz = 3\r\n"],
  });
});

test.each([
  ["x = (1\n", /expected '\)'/],
  ['x = "open\n\ny = 2\n', /no closing quote/],
  ["x = 1\n}\ny = 2\n", /is ignored here/],
])("%j is refused", (code, message) => {
  expect(() => format(code)).toThrow(message);
});

test.each([
  ["x = ", "(", "1", ")"],
  ["x = ", "{", "1", "}"],
  ["x = ", "f(.a = ", "1", ")"],
  ["x = ", "f(1, 1 + ", "1", ")"],
  ["", "if (a) {\n", "x = 1\n", "}\n"],
])("the deepest nesting of %j%j", (start, opening, middle, closing) => {
  const code = start + opening.repeat(MAX_NESTING) + middle + closing.repeat(MAX_NESTING);
  const tokens = (text: string) => text.replace(/[\s,\\]/g, "");
  expect(tokens(format(code))).toBe(tokens(code));
});

test("a literal of 200,000 entries", () => {
  const rows = format(`a = {${"7,".repeat(200_000)}}`).split("\n");
  expect(rows[1]).toBe(`    ${"7, ".repeat(32).trim()}`);
  expect(rows).toHaveLength(200_000 / 32 + 3);
});

test("the manual shows the style as it is", () => {
  const blocks = readFileSync("docs/format.md", "utf8").match(/(?<=^```nm\n)[^`]*/gm) ?? [];
  expect(blocks).toHaveLength(4);
  expect(blocks.map(format)).toEqual(blocks);
});
