import fc from "fast-check";
import { expect, test } from "vitest";
import { fromBytes, toBytes } from "../../src/text/bytes.ts";
import { numericValue } from "../../src/text/numeric.ts";
import { nearestNames } from "../../src/text/spelling.ts";
import { characterLength, characterStart, countCharacters } from "../../src/text/utf8.ts";

test("numeric text is what the language's pattern says", () => {
  const texts = fc.string({ unit: fc.constantFrom(" ", "\t", "+", "-", "0", "7", "\n", "x"), maxLength: 6 });
  const agrees = fc.property(texts, (text) => {
    const expected = /^[ \t]*[+-]?[0-9]*[ \t]*$/.test(text) ? Number.parseInt(text, 10) | 0 : undefined;
    expect(numericValue(text)).toBe(expected);
  });
  fc.assert(agrees, { seed: 3, numRuns: 2000 });
});

test("the bytes of any text divide into its characters", () => {
  const agrees = fc.property(fc.string({ unit: "binary" }), (text) => {
    const bytes = toBytes(text);
    expect(fromBytes(bytes)).toBe(text);
    expect(countCharacters(bytes)).toBe([...text].length);
    let start = 0;
    for (const character of text) {
      const length = Buffer.byteLength(character);
      expect([characterLength(bytes, start), characterStart(bytes, start + length - 1)]).toEqual([length, start]);
      start += length;
    }
  });
  fc.assert(agrees, { seed: 4 });
});

test.each(["\xc3", "\xc0\x80", "\xed\xa0\x80", "\xf4\x90\x80\x80", "\xe2\x82"])(
  "the bytes of %j stand alone",
  (bytes) => {
    expect([characterLength(bytes, 0), countCharacters(bytes)]).toEqual([1, bytes.length]);
  },
);

test("near names come nearest first, and far ones not at all", () => {
  expect(nearestNames("serach", ["search_string", "starch", "search", "select"])).toEqual(["search", "starch"]);
  expect(nearestNames("x", ["y"])).toEqual([]);
});
