import { describe, expect, test } from "vitest";
import { tryInEngine } from "../../../scripts/fuzz/build/compare.ts";
import { generateExtendedProgram } from "../../../scripts/fuzz/build/grammar.ts";
import { largePrograms } from "./large-programs.ts";
import { PROGRAMS } from "./programs.ts";
import { built, printed } from "./running.ts";
import { DYING_SESSIONS, SESSIONS } from "./sessions.ts";

describe("built code does what its source does", () => {
  test.each(PROGRAMS)("%s", (_, code, prints) => {
    expect(printed(code)).toBe(prints);
    expect(printed(built(code))).toBe(prints);
  });

  test.each(Object.entries(largePrograms(1200)))("%s", { timeout: 120_000 }, async (_, code) => {
    const { expected, isTooLarge, fault } = await tryInEngine(code);
    expect({ error: expected.error, isTooLarge, fault }).toEqual({ isTooLarge: false });
  });

  test("random programs", { timeout: 120_000 }, async () => {
    for (let seed = 1; seed <= 15; seed++)
      expect((await tryInEngine(generateExtendedProgram(seed))).fault, `seed ${seed}`).toBeUndefined();
  });
});

describe("files work together", () => {
  test.each(SESSIONS)("%s", (_, macros, prints) => expect(printed(...macros())).toBe(prints));
});

describe("no names are left when a macro dies", () => {
  test.each(DYING_SESSIONS)("%s", (_, macros, prints) => expect(printed(...macros())).toBe(prints));
});
