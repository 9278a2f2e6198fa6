// Checks that the real NEdit still gives the recorded results: of the given cases, or of the whole suite.
import { resolve } from "node:path";
import type { Outcome } from "./case.ts";
import { outcomeInNedit } from "./in-nedit.ts";
import { type CaseFile, isStock, readCases } from "./suite.ts";

function show({ prints, text, error }: Outcome): string {
  return JSON.stringify({ prints, text, error });
}

async function agrees(testCase: CaseFile): Promise<boolean> {
  const recorded = show(testCase.expected);
  const actual = await outcomeInNedit(testCase).then(show, (error: Error) => error.message);
  if (actual !== recorded) console.error(`FAILED ${testCase.name}\n  recorded ${recorded}\n  NEdit    ${actual}`);
  return actual === recorded;
}

const paths = process.argv.slice(2).map((path) => resolve(process.env.INIT_CWD ?? "", path));
const cases = readCases(paths.length > 0 ? paths : undefined);
const stock = cases.filter(isStock);
const passed = (await Promise.all(stock.map(agrees))).filter(Boolean).length;
console.log(`NEdit agrees with ${passed} of ${stock.length} cases; ${cases.length - stock.length} are not for NEdit.`);
process.exitCode = passed > 0 && passed === stock.length ? 0 : 1;
