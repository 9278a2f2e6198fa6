import fc from "fast-check";
import { expect, test } from "vitest";
import { formatCase, parseCase } from "../../scripts/conformance/case.ts";

test("notes are read from the end of the file, and a repeated note continues its value", () => {
  const contents = '# text: "not a note"\nx = = 1\n\n# input: "a\\n"\n# input: "\xc3\xa9\\udcff"\n# file b c: ""\n';
  expect(parseCase(contents)).toEqual({
    macro: '# text: "not a note"\nx = = 1\n',
    input: "a\n\xc3\xa9\xff",
    files: { "b c": "" },
    bytes: false,
    expected: { prints: "" },
  });
});

test("any case survives being written and read", () => {
  const piece = fc.constantFrom("a", " ", "\n", "\r", '"', "\\", "#", "\0", "\xc3\xa9", "\xff", "\xf0\x9f\x92\x80");
  const bytes = fc.string({ unit: piece });
  const optional = fc.option(bytes, { nil: undefined });
  const anyCase = fc.record({
    macro: bytes,
    input: bytes,
    files: fc.dictionary(fc.constantFrom("a.txt", "in/b c.nm"), bytes),
    bytes: fc.boolean(),
    departs: fc.constantFrom(undefined, "NEdit crashes"),
    expected: fc.record({ prints: bytes, text: optional, error: optional }),
  });
  fc.assert(
    fc.property(anyCase, (testCase) => void expect(parseCase(formatCase(testCase))).toEqual(testCase)),
    { seed: 1, numRuns: 500 },
  );
});
