// Runs random programs, patterns, action sequences and single calls in one real editor, and as that editor.
import { outcomeAs, outcomeInEditor } from "../conformance/as-editor.ts";
import { askEditor, judge, type Verdict } from "./editors/judge.ts";
import { KINDS } from "./editors/samples.ts";
import { readOptions } from "./programs/options.ts";

const { seeds, editor } = readOptions();

for (const [kind, make] of Object.entries(KINDS)) {
  const samples = seeds.map(make);
  const shared = await askEditor(samples, editor, kind === "programs" || kind === "patterns");
  const counts: Record<Verdict, number> = { same: 0, stop: 0, "needless stop": 0, "silent difference": 0 };
  for (const [index, sample] of samples.entries()) {
    let real = shared[index] ?? "crash";
    // Earlier samples may have left traces in the editor, so a difference counts only if it shows alone.
    if (judge(sample, editor, real) === "silent difference") real = await outcomeInEditor(sample, editor);
    const verdict = judge(sample, editor, real);
    counts[verdict]++;
    if (verdict !== "silent difference") continue;
    console.log(`${kind}, seed ${seeds[index]}:`, { ...sample, [editor]: real, ours: outcomeAs(sample, editor) });
    process.exitCode = 1;
  }
  console.log(`${samples.length} ${kind} in ${editor}:`, counts);
}
