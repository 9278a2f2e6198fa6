import { expect, test } from "vitest";
import { rangesetDifferences } from "../scripts/fuzz/rangesets.ts";

test("rangesets agree with NEdit's after every step of random sequences", async () => {
  expect(await rangesetDifferences(1, 100)).toEqual([]);
});
