// Fills in the results of the given cases from the real NEdit.
import { writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { formatCase } from "./case.ts";
import { outcomeInNedit } from "./in-nedit.ts";
import { type CaseFile, isStock, readCases } from "./suite.ts";

async function record(testCase: CaseFile): Promise<void> {
  if (!isStock(testCase)) return console.log(`skipped ${testCase.name}: NEdit is not its judge`);
  try {
    const expected = await outcomeInNedit(testCase);
    writeFileSync(testCase.path, formatCase({ ...testCase, expected }), "latin1");
    console.log(`recorded ${testCase.name}${expected.error ? ` (error: ${expected.error})` : ""}`);
  } catch (error) {
    console.error(`FAILED ${testCase.name}: ${(error as Error).message}`);
    process.exitCode = 1;
  }
}

const paths = process.argv.slice(2).map((path) => resolve(process.env.INIT_CWD ?? "", path));
if (paths.length === 0) {
  console.error("usage: npm run record -- FILE_OR_FOLDER…");
  process.exitCode = 2;
}
await Promise.all(readCases(paths).map(record));
