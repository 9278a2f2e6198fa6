// Runs seeded sequences of editing actions, with random settings, here and in the real NEdit,
// and compares the two after every step.
import { parseArgs } from "node:util";
import { compareSeeds, shrink } from "./actions/compare.ts";
import { STEPS_PER_SEQUENCE } from "./actions/sequence.ts";

const MOST_REPORTED = 5;

const { values } = parseArgs({
  options: { seed: { type: "string", default: "1" }, count: { type: "string", default: "100" } },
});
const count = Number(values.count);
const { differences, fatal } = await compareSeeds(Number(values.seed), count);

for (const difference of differences.slice(0, MOST_REPORTED)) {
  const { sequence, nedit, ours } = await shrink(difference);
  for (const line of sequence.settings) console.log(`# ${line}`);
  console.log(sequence.lines.join("\n"));
  for (const [name, text] of Object.entries({ input: sequence.input, nedit, ours }))
    console.log(`# ${name}: ${JSON.stringify(text)}`);
  console.log();
}
console.log(
  `${count} sequences of ${STEPS_PER_SEQUENCE} steps, each run twice: ` +
    `${differences.length} runs differ, and NEdit did not survive ${fatal.length}`,
);
process.exitCode = differences.length > 0 ? 1 : 0;
