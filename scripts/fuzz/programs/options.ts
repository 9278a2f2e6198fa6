import { parseArgs } from "node:util";

/** Reads `--seed`, `--count` and `--shrink`. Sample N of a run has the seed `--seed` + N, so it can be run alone. */
export function readOptions(): { seeds: number[]; shrinks: boolean } {
  const { values } = parseArgs({
    options: {
      seed: { type: "string", default: "1" },
      count: { type: "string", default: "500" },
      shrink: { type: "boolean", default: false },
    },
  });
  if (!/^\d+$/.test(values.seed) || !/^[1-9]\d*$/.test(values.count)) {
    console.error("--seed takes a whole number, and --count one above 0");
    process.exit(2);
  }
  const seeds = Array.from({ length: Number(values.count) }, (_, at) => Number(values.seed) + at);
  return { seeds, shrinks: values.shrink };
}
