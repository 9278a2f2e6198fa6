import fc from "fast-check";
import { expect, test } from "vitest";
import { fullParse } from "../../src/cli/full-parse.ts";
import { quickParse } from "../../src/cli/quick-parse.ts";
import { RUN_OPTIONS } from "../../src/cli/run/options.ts";

const command = { usage: "", description: "", options: RUN_OPTIONS, examples: [], run: () => 0 };

test("whatever the quick parser reads, commander reads alike", () => {
  const word = fc.constantFrom("-e", "--eval", "-i", "--in-place", "--backup", "--arg", "-p", "--", "-", "", "f", "-x");
  const read = fc
    .sample(fc.array(word, { maxLength: 7 }), { seed: 1, numRuns: 1500 })
    .filter((args) => quickParse(args, RUN_OPTIONS));
  expect(read.length).toBeGreaterThan(500);
  for (const args of read)
    expect(quickParse(args, RUN_OPTIONS), args.join(" ")).toEqual(fullParse("run", command, args));
});

test("other spellings are left to commander", () => {
  const args = ["-pie", "x", "--backup=.b", "f", "--", "-1"];
  expect(quickParse(args, RUN_OPTIONS)).toBeUndefined();
  expect(fullParse("run", command, args)).toEqual({
    operands: ["f", "-1"],
    options: { print: true, inPlace: true, eval: ["x"], backup: ".b" },
    afterDashes: 1,
  });
});
