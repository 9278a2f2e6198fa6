import { expect, test } from "vitest";
import { regexDifferences } from "../scripts/fuzz/regex.ts";

test("random patterns search, replace and split as in NEdit", async () => {
  expect(await regexDifferences(1, 1000)).toEqual([]);
});
