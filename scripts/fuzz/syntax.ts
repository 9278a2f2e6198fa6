// Checks that our parser and NEdit's accept the same texts. What uses an extension must be an error in NEdit.
import { parse } from "../../src/syntax/parser.ts";
import { Source } from "../../src/syntax/source.ts";
import { SYNTAX_ERROR } from "../conformance/case.ts";
import { outcomesInNedit } from "./programs/batch.ts";
import { generateMutant } from "./programs/mutant.ts";
import { readOptions } from "./programs/options.ts";

/** A continued line that leads to no statement is an error only in NEdit. */
const KNOWN_DEPARTURE = /}\s*(?:#.*)?\\\n\s*(?:define|$)/;

const { seeds } = readOptions();
const mutants = seeds.map((seed) =>
  generateMutant(seed).replace(KNOWN_DEPARTURE, (text) => text.replace("\\\n", "\n")),
);
const outcomes = await outcomesInNedit(mutants, 10);
const counts = { accepted: 0, refused: 0, unanswered: 0, differences: 0 };

mutants.forEach((mutant, at) => {
  const outcome = outcomes[at];
  const { diagnostics, extensions } = parse(new Source("mutant.nm", mutant));
  const objection = diagnostics[0]?.message ?? extensions[0]?.feature;
  if (outcome === undefined) counts.unanswered++;
  else if ((outcome.error === SYNTAX_ERROR) === (objection !== undefined)) counts[objection ? "refused" : "accepted"]++;
  else {
    counts.differences++;
    const verdict = objection ? `only NEdit accepts this (we find: ${objection})` : "only we accept this";
    console.log(`seed ${seeds[at]}: ${verdict}\n  ${JSON.stringify(mutant)}`);
  }
});

console.log(
  `${seeds.length} texts: both accept ${counts.accepted}, both refuse ${counts.refused}, ` +
    `NEdit crashed or hung on ${counts.unanswered}, ${counts.differences} differ.`,
);
process.exitCode = counts.differences > 0 || counts.unanswered > seeds.length / 20 ? 1 : 0;
