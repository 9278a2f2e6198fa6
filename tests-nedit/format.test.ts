import fc from "fast-check";
import { expect, test } from "vitest";
import { outcomesInNedit } from "../scripts/fuzz/programs/batch.ts";
import { generateProgram } from "../scripts/fuzz/programs/program.ts";
import { parse } from "../src/syntax/parser.ts";
import { Source } from "../src/syntax/source.ts";
import { format } from "../src/tools/format/index.ts";
import { programs } from "../tests/tools/format/programs.ts";

const COUNT = Number(process.env.RUNS ?? 25);

test("formatted stock programs do the same in NEdit", async () => {
  const originals = Array.from({ length: COUNT }, (_, seed) => generateProgram(seed + 1));
  const [before, after] = await Promise.all([outcomesInNedit(originals), outcomesInNedit(originals.map(format))]);
  expect(before.filter((outcome) => outcome?.prints).length).toBeGreaterThan(COUNT / 2);
  expect(after).toEqual(before);
});

test("NEdit reads formatted code that has comments in every place", async () => {
  const isStockBody = (code: string) => {
    const { diagnostics, warnings, extensions } = parse(new Source("", code));
    return code.length < 3000 && diagnostics.length + warnings.length + extensions.length === 0;
  };
  // Inside a definition, the code is read but does not run.
  const definitions = programs("stock").map((code) => `define unused {\n${code}\n}\nt_print("read")\n`);
  const samples = fc.sample(definitions.filter(isStockBody), { seed: 1, numRuns: 4 * COUNT });
  expect(await outcomesInNedit(samples.map(format))).toEqual(samples.map(() => ({ prints: "read" })));
});
