import { expect, test } from "vitest";
import { compareSeeds } from "../scripts/fuzz/actions/compare.ts";

test("editing actions agree with NEdit's after every step of random sequences", async () => {
  expect(await compareSeeds(1, 50)).toEqual({ differences: [], fatal: [] });
});
