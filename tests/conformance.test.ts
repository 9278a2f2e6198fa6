import { describe, expect, test } from "vitest";
import { MODES, outcomeInEngine } from "../scripts/conformance/in-engine.ts";
import { readCases } from "../scripts/conformance/suite.ts";

const cases = readCases();

describe.each(MODES)("through %s", (mode) => {
  for (const testCase of cases)
    test(testCase.name, async () => expect(await outcomeInEngine(testCase, mode)).toEqual(testCase.expected));
});
