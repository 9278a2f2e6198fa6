import { readdirSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { timeNedit } from "./compare.ts";
import { printHeader, printRow } from "./measure.ts";

const FOLDER = fileURLToPath(new URL("built/", import.meta.url));
const PLAIN = ".plain.nm";
const [ROUNDS, LIMIT] = [3, 120];

/** Times, in the real NEdit, built code against the same job in plain macros. */
export async function compareBuiltCode(emptyDocument: string): Promise<void> {
  printHeader("Job", "built", "plain", "Ratio");
  for (const file of readdirSync(FOLDER).filter((name) => name.endsWith(PLAIN))) {
    const name = file.slice(0, -PLAIN.length);
    let [built, plain] = [LIMIT, LIMIT];
    for (let round = 0; round < ROUNDS; round++) {
      const ofBuilt = await timeNedit(`${FOLDER}${name}.nm`, emptyDocument, LIMIT);
      const ofPlain = await timeNedit(FOLDER + file, emptyDocument, LIMIT);
      if (ofBuilt.output !== ofPlain.output) throw new Error(`${name}: the two macros print different results`);
      [built, plain] = [Math.min(built, ofBuilt.seconds), Math.min(plain, ofPlain.seconds)];
    }
    printRow(name, built.toFixed(2), plain.toFixed(2), (built / plain).toFixed(2));
  }
}
