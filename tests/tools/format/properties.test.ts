import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readCases } from "../../../scripts/conformance/suite.ts";
import { parse } from "../../../src/syntax/parser.ts";
import { Source } from "../../../src/syntax/source.ts";
import type { Program } from "../../../src/syntax/tree.ts";
import { toBytes } from "../../../src/text/bytes.ts";
import { formatSource } from "../../../src/tools/format/source.ts";
import { programs } from "./programs.ts";

const read = (text: string) => parse(new Source("test.nm", text));
const treeOf = ({ items }: Program) =>
  JSON.stringify(items, (key, value) => (key === "start" || key === "end" ? undefined : value));
const commentsOf = ({ comments }: Program) => comments.map((comment) => comment.text.replace(/[ \t\r\\]+$/, ""));

function isSound(text: string): boolean {
  const { diagnostics, warnings } = read(text);
  return diagnostics.length + warnings.length === 0;
}

function formatted(text: string): string {
  const result = formatSource(new Source("test.nm", text));
  if ("problems" in result) throw new Error(result.problems[0].message);
  return result.text;
}

function expectFaithful(text: string) {
  const once = formatted(text);
  const [before, after] = [read(text), read(once)];
  expect(treeOf(after)).toBe(treeOf(before));
  expect(commentsOf(after)).toEqual(commentsOf(before));
  expect(formatted(once)).toBe(once);
  expect(once).not.toMatch(/[^\\][ \t]\n/);
  if (before.extensions.length === 0) expect(after.extensions).toEqual([]);
}

const settings = { seed: Number(process.env.SEED ?? 7), numRuns: Number(process.env.RUNS ?? 80) };

describe("formatting keeps the tree and the comments, adds no new syntax, and settles in one pass", () => {
  test.each(["stock", "modern"] as const)("on random %s programs", (syntax) => {
    fc.assert(fc.property(programs(syntax).map(toBytes).filter(isSound), expectFaithful), settings);
  });

  test("which hold every kind of new syntax", () => {
    const sound = fc.sample(programs("modern").map(toBytes).filter(isSound), settings);
    const features = new Set(sound.flatMap((text) => read(text).extensions.map(({ feature }) => feature)));
    expect([...features].sort().join(" ")).toBe(
      "arrayLiteral closingBrace conditional doWhile field forOf include lineBreak namedArgument parameters spread",
    );
  });

  test("on every conformance case that parses", () => {
    const macros = readCases()
      .map(({ macro }) => macro)
      .filter(isSound);
    expect(macros.length).toBeGreaterThan(400);
    macros.forEach(expectFaithful);
  });
});

test("DOS line ends give the same layout", () => {
  const dos = (text: string) => text.replaceAll("\n", "\r\n");
  const samples = programs("modern").filter((text) => text.includes("\n") && isSound(text));
  const property = fc.property(samples, (text) => formatted(dos(toBytes(text))) === dos(formatted(toBytes(text))));
  fc.assert(property, { ...settings, numRuns: 30 });
});

test("any sequence of tokens is formatted or refused for a syntax error", () => {
  const words =
    'x f 1 "s" ( ) [ ] { } , ; . ... ? : = - -- ! do while of include std if else for in delete define return $args #c \\\n \n \n \r\n';
  const soup = fc.array(fc.constantFrom(...words.split(" "), " ", "\nx=", "\nf("), { maxLength: 9 });
  const property = fc.property(soup, (parts) => {
    const text = parts.join("");
    if (isSound(text)) expectFaithful(text);
    else expect(formatSource(new Source("test.nm", text))).toHaveProperty("problems");
  });
  fc.assert(property, { ...settings, numRuns: settings.numRuns * 20 });
});
