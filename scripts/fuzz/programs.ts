// Runs random programs in our engine and in the real NEdit, and compares what they print and how they fail.
import { parse } from "../../src/syntax/parser.ts";
import { Source } from "../../src/syntax/source.ts";
import { toBytes, toValidUnicode } from "../../src/text/bytes.ts";
import type { Outcome } from "../conformance/case.ts";
import { MODES, outcomeOnHost } from "../conformance/in-engine.ts";
import { outcomesInNedit } from "./programs/batch.ts";
import { readOptions } from "./programs/options.ts";
import { generateProgram } from "./programs/program.ts";
import { shrink } from "./programs/shrink.ts";

/** Our messages are Unicode, so a byte of a key that is not UTF-8 does not survive in them. */
function asMessage(error: string | undefined): string | undefined {
  return error && toBytes(toValidUnicode(error));
}

async function difference(macro: string, expected: Outcome): Promise<string | undefined> {
  for (const mode of MODES) {
    const actual = await outcomeOnHost(macro, mode).catch(
      (error: Error): Outcome => ({ prints: "", error: `internal error: ${error.message}` }),
    );
    if (actual.prints === expected.prints && actual.error === asMessage(expected.error)) continue;
    let same = 0;
    while (same < expected.prints.length && expected.prints[same] === actual.prints[same]) same++;
    const show = ({ prints, error }: Outcome): string =>
      JSON.stringify({ prints: prints.slice(Math.max(0, same - 30), same + 50), error });
    return `  NEdit: ${show(expected)}\n  ${mode}: ${show(actual)}`;
  }
  return undefined;
}

async function askBoth(program: string): Promise<string | undefined> {
  if (parse(new Source("sample.nm", program)).diagnostics.length > 0) return undefined;
  // NEdit goes first, under a time limit, because dropping lines can leave an endless loop.
  const [expected] = await outcomesInNedit([program], 2);
  return expected && !expected.error?.includes("overflow") ? difference(program, expected) : undefined;
}

const { seeds, shrinks } = readOptions();
const programs = seeds.map((seed) => generateProgram(seed));
const outcomes = await outcomesInNedit(programs);
const errors = outcomes.filter((outcome) => outcome?.error !== undefined).length;
const unanswered = seeds.filter((_, at) => outcomes[at] === undefined);
let differences = 0;

for (const [at, program] of programs.entries()) {
  const expected = outcomes[at];
  const found = expected && (await difference(program, expected));
  if (!found) continue;
  differences++;
  console.log(`seed ${seeds[at]}:\n${found}`);
  if (!shrinks) continue;
  const small = await shrink(program, async (candidate) => (await askBoth(candidate)) !== undefined);
  console.log(`shrunk to:\n${small}${await askBoth(small)}\n`);
}

if (unanswered.length > 0) console.log(`NEdit crashed or hung on the seeds ${unanswered.join(", ")}.`);
if (differences > 0 && !shrinks) console.log("To see a program: --seed SEED --count 1 --shrink");
console.log(`${seeds.length - unanswered.length} programs, ${errors} of which end in an error: ${differences} differ.`);
process.exitCode = differences > 0 || unanswered.length > seeds.length / 20 ? 1 : 0;
