import { describe, expect, test } from "vitest";
import { MAX_GROUP_NESTING } from "../../src/regex/parser.ts";
import { DEFAULT_DELIMITERS, patternProblem, searchFor } from "../../src/regex/search.ts";
import { fromBytes, toBytes } from "../../src/text/bytes.ts";
import { lowerCase, upperCase } from "../../src/text/case.ts";

function replaced(text, pattern, replacement = "<&>", type = "regex", utf8 = true) {
  const change = searchFor(pattern, type, DEFAULT_DELIMITERS, utf8).replaceAll(text, replacement);
  return change && text.slice(0, change.start) + change.text + text.slice(change.end);
}

function span(text, pattern, from = 0, backward = false, type = "regex") {
  const search = searchFor(pattern, type, DEFAULT_DELIMITERS, true);
  const start = search.find(text, from, backward);
  return start < 0 ? undefined : [start, search.end];
}

describe("on UTF-8", () => {
  test.each([
    ["aé€😀", ".", "<a><é><€><😀>"],
    ["€", "..", undefined],
    ["é€x", ".{2}x", "<é€x>"],
    ["é€", "(.*)(.)", "é|€", "\\1|\\2"],
    ["é€", "(.+?)(.*)", "é|€", "\\1|\\2"],
    ["é€", "x*", "<>é<>€<>"],
    ["é€", "\\B", "é<>€"],
    ["éx €€x", "(?<=^.)x", "é<x> €€x"],
    ["€x", "(?<=..)x", undefined],
    ["€x", "(?<=(.))x", "€€", "\\1"],
    ["éé", "(.)\\1", "<éé>"],
    ["aé", "[\\x80-\\xff]", "a##", "#"],
    ["aé", "[^a]", "a##", "#"],
    ["élan", "<.+", "Élan ÉLAN", "\\u& \\U&"],
  ])("%s with %s", (text, pattern, expected, replacement = "<&>") => {
    const result = replaced(toBytes(text), pattern, replacement);
    expect(result && fromBytes(result)).toBe(expected);
  });

  test("a backward search for . finds a whole character", () => {
    expect(span(toBytes("a€"), ".", 3, true)).toEqual([1, 4]);
  });

  test("a byte that belongs to no character stands alone", () => {
    expect(replaced("\xe2\x82a\xc3\xa9\xa9", ".")).toBe("<\xe2><\x82><a><\xc3\xa9><\xa9>");
  });

  test("a literal search ignores the case of whole characters", () => {
    expect(replaced(toBytes("École éCOLE ecole"), toBytes("école"), "#", "literal")).toBe("# # ecole");
    expect(replaced(toBytes("ΟΔΟΣ οδος"), toBytes("οδοσ"), "#", "word")).toBe("# #");
    expect(replaced(toBytes("É"), toBytes("é"), "#", "case")).toBeUndefined();
  });

  test("case conversion maps a character to one character, and keeps stray bytes", () => {
    expect(fromBytes(upperCase(toBytes("straße ÿ é"), true))).toBe("STRAßE Ÿ É");
    expect(lowerCase(`\xc9${toBytes("ÉA")}`, true)).toBe(`\xc9${toBytes("éa")}`);
    expect(upperCase(toBytes("aé".repeat(50_000)), true)).toBe(toBytes("AÉ".repeat(50_000)));
  });

  test("without the flag, all is bytes", () => {
    expect(replaced(toBytes("é"), ".", "#", "regex", false)).toBe("##");
    expect(replaced(toBytes("É"), toBytes("é"), "#", "literal", false)).toBeUndefined();
    expect(upperCase("a\xc3\xa9\xe9\xff", false)).toBe("A\xc3\xa9\xe9\xff");
  });
});

describe("replacing in a long text", () => {
  test.each([
    ["aa", "case", "$&", "$&a b"],
    ["AA", "literal", "$1", "$1a b"],
    ["a(a)", "regex", "\\10\\2$1", "a0$1a b"],
    ["a(a)", "regex", "\\U\\1", "Aa b"],
    ["AAA", "word", "&", "& b"],
  ])("%s as %s by %s", (pattern, type, replacement, line) => {
    const text = `= ${"aaa b\n".repeat(10_000)}`;
    const change = searchFor(pattern, type, DEFAULT_DELIMITERS, true).replaceAll(text, replacement);
    expect([change.start, text.length - change.end]).toEqual([2, type === "word" ? 3 : 4]);
    expect(change.text + text.slice(change.end)).toBe(`${line}\n`.repeat(10_000));
  });
});

describe("patterns that strain a native RegExp", () => {
  test("a group repeated millions of times", () => {
    const text = `${"ab".repeat(1_500_000)}!`;
    expect(span(text, "(a|b)+!")).toEqual([0, text.length]);
  });

  test("the largest counts", () => {
    expect(span("a".repeat(70_000), "a{65535}")).toEqual([0, 65535]);
    expect(span("aaa", "((a{65535}){65535}){65535}|a")).toEqual([0, 1]);
  });

  test("the deepest nesting", () => {
    for (const opener of ["(?:", "(?=", "(?<=", "(?:b|"])
      expect(span("aa", `${opener.repeat(MAX_GROUP_NESTING)}a${")".repeat(MAX_GROUP_NESTING)}`)).toBeDefined();
  });

  test.each(["regex", "literal", "case"])("a very long %s pattern", (type) => {
    const pattern = "abcde".repeat(7000);
    expect(span(`..${pattern}`, pattern, 0, false, type)).toEqual([2, 35_002]);
  });

  test("thousands of alternatives", () => {
    const words = Array.from({ length: 5000 }, (_, index) => `w${index}`);
    expect(span("w5000 w4999", `<(${words.join("|")})>`)).toEqual([6, 11]);
  });
});

test.each([
  ["a(b", 1, "never closed"],
  ["ab)", 2, "has no ("],
  ["[ab", 0, "never closed"],
  ["a\\q", 1, "\\q is not a valid escape"],
  ["a\\", 1, "ends in a backslash"],
  ["\\x0", 0, "from 1 to 255"],
  ["*a", 0, "nothing to repeat"],
  ["a**", 2, "cannot follow another"],
  ["(a*)+", 4, "could be empty"],
  ["a{3,2}", 1, "above the second"],
  ["a{65536}", 2, "at most 65535"],
  ["[z-a]", 2, "runs backwards"],
  ["[\\w-]", 3, "cannot follow a shortcut"],
  ["(?<=a+)", 0, "bounded length"],
  ["(a\\1)", 2, "before the end of group 1"],
  ["(?s.)", 0, "no kind of group"],
  ["(a)".repeat(50), 147, "at most 49"],
  ["(?:".repeat(200_000), 3 * MAX_GROUP_NESTING, "nest at most 250"],
])("invalid pattern %#", (pattern, offset, message) => {
  expect(patternProblem(pattern)).toMatchObject({ offset, message: expect.stringContaining(message) });
  expect(span(pattern, pattern)).toBeUndefined();
});
