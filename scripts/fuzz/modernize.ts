// Applies `check --fix --modernize` to random programs. Each must keep its result and its comments, and be done in one go.
import { FileScope } from "../../src/analysis/model/file-scope.ts";
import { MacroFile } from "../../src/analysis/model/macro-file.ts";
import { Source } from "../../src/syntax/source.ts";
import { lint } from "../../src/tools/lint/lint.ts";
import { type Mended, mend } from "../../src/tools/lint/mend.ts";
import { outcomeOnHost } from "../conformance/in-engine.ts";
import { generateOldProgram } from "./programs/old-habits.ts";
import { readOptions } from "./programs/options.ts";

function modernized(file: MacroFile): Mended {
  return mend(new FileScope(file), (scope) => lint(scope, { modernize: true }));
}

async function faultOf(before: MacroFile, after: MacroFile): Promise<string | undefined> {
  const comments = ({ program }: MacroFile): string => JSON.stringify(program.comments.map(({ text }) => text).sort());
  if (comments(before) !== comments(after)) return "a comment has changed";
  if (modernized(after).fixes > 0) return "a second pass changes it again";
  const outcome = async ({ source }: MacroFile): Promise<string> =>
    JSON.stringify(await outcomeOnHost(source.text, "run"));
  const [old, fresh] = [await outcome(before), await outcome(after)];
  return old === fresh ? undefined : `it gave ${old.slice(-300)}\nand gives ${fresh.slice(-300)}`;
}

const { seeds, shrinks } = readOptions();
const counts = { changed: 0, fixes: 0, faulty: 0 };
for (const seed of seeds) {
  const file = new MacroFile(new Source("sample.nm", generateOldProgram(seed)));
  const { scope, fixes } = modernized(file);
  const fault = file.program.diagnostics[0]?.message ?? (await faultOf(file, scope.file));
  counts.changed += Math.min(fixes, 1);
  counts.fixes += fixes;
  if (fault === undefined) continue;
  counts.faulty++;
  console.log(`seed ${seed}: ${fault}`);
  if (shrinks) console.log(`${file.source.text}\nbecame:\n${scope.file.source.text}`);
}
console.log(
  `${seeds.length} programs, ${counts.changed} changed in ${counts.fixes} places: ${counts.faulty} went wrong.`,
);
process.exitCode = counts.faulty > 0 || counts.changed < seeds.length / 4 ? 1 : 0;
