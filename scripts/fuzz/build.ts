// Builds random programs in the new syntax, and compares three results: our engine on the source, our engine on the
// built code, and the real NEdit, or the fork that --editor names, on the built code.
import { isSame, outcomeAs } from "../conformance/as-editor.ts";
import { buildAlone, difference, type Sample, tryInEngine } from "./build/compare.ts";
import { generateExtendedProgram } from "./build/grammar.ts";
import { outcomesInNedit } from "./programs/batch.ts";
import { readOptions } from "./programs/options.ts";
import { shrink } from "./programs/shrink.ts";

/** Programs are made a few at a time, to keep memory flat. */
const ROUND = 200;

const { seeds, shrinks, editor } = readOptions();

/** Nearly every program shares arrays, so NEdit-ng gets mostly ones that take care. */
function programOf(seed: number): string {
  return generateExtendedProgram(seed, editor === "nedit-ng" && seed % 4 !== 0);
}

/** A fork may differ where a run as that editor has said so. */
function isWarnedOf(program: string): boolean {
  const sample = { macro: program, input: "", files: {} };
  return editor !== "nedit" && !isSame(outcomeAs(sample, editor), outcomeAs(sample, undefined));
}

async function faultsOf(
  samples: readonly Sample[],
  timeoutSeconds = editor === "nedit" ? 60 : 15,
): Promise<(string | undefined)[]> {
  const outcomes = await outcomesInNedit(
    samples.map(({ built }) => built ?? ""),
    timeoutSeconds,
    editor,
  );
  return samples.map(({ expected, built, fault }, at) => {
    const outcome = outcomes[at];
    if (fault !== undefined || built === undefined) return fault;
    // NEdit-ng aborts on some of the errors that the others report.
    if (outcome === undefined && editor === "nedit-ng" && expected.error !== undefined) return undefined;
    return outcome === undefined ? "NEdit crashed or hung" : difference(expected, outcome, "NEdit");
  });
}

async function stillDiffers(program: string): Promise<boolean> {
  // NEdit goes first, under a time limit, because dropping lines can leave an endless loop.
  const { built } = buildAlone(program);
  if (isWarnedOf(program)) return false;
  const [outcome] = built === undefined ? [] : await outcomesInNedit([built], 3, editor);
  if (outcome === undefined || outcome.error?.includes("overflow")) return false;
  const { expected, fault } = await tryInEngine(program);
  return (fault ?? difference(expected, outcome, "NEdit")) !== undefined;
}

const counts = { compared: 0, failing: 0, tooLarge: 0, differing: 0, warned: 0, excused: 0 };

for (let start = 0; start < seeds.length; start += ROUND) {
  const round = seeds.slice(start, start + ROUND);
  const samples: Sample[] = [];
  for (const seed of round) samples.push(await tryInEngine(programOf(seed)));
  const faults = await faultsOf(samples);
  for (const [at, { expected, isTooLarge }] of samples.entries()) {
    counts[isTooLarge ? "tooLarge" : "compared"]++;
    if (!isTooLarge && expected.error !== undefined) counts.failing++;
    const isWarned = isWarnedOf(programOf(round[at] ?? 0));
    if (isWarned) counts.warned++;
    if (faults[at] === undefined) continue;
    if (isWarned && samples[at]?.fault === undefined) {
      counts.excused++;
      continue;
    }
    counts.differing++;
    console.log(`seed ${round[at]}:\n${faults[at]}`);
    if (shrinks) console.log(`shrunk to:\n${await shrink(programOf(round[at] ?? 0), stillDiffers)}`);
  }
}

const { compared, failing, tooLarge, differing, warned, excused } = counts;
if (differing > 0 && !shrinks) console.log("To see a program: --seed SEED --count 1 --shrink");
if (tooLarge > 0) console.log(`${tooLarge} programs are refused, because a function does not fit NEdit.`);
if (warned > 0) console.log(`${warned} programs are warned of, and ${excused} of those differ.`);
console.log(`${compared} programs, ${failing} of which end in an error: ${differing} differ.`);
process.exitCode = differing > 0 || tooLarge > seeds.length / 10 ? 1 : 0;
