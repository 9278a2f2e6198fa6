// Compares rangesets with the real NEdit's after each step of random sequences of set operations and edits.
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { createEngine } from "../../src/core/running/engines.ts";
import { RANGESET_MODES } from "../../src/editor/rangesets/rangeset.ts";
import { runInNedit } from "../nedit/run.ts";
import { Random } from "./programs/random.ts";

const STEPS = 30;
const SEQUENCES_PER_RUN = 100;
const SETS = ["$a", "$b"];

const PRELUDE = `
define show_set {
  info = rangeset_info($1)
  t_print(" " $1 info["mode"] ":")
  for (i = 1; i <= info["count"]; i++) {
    range = rangeset_range($1, i)
    t_print(" " range["start"] "-" range["end"])
  }
}
define show {
  show_set($a)
  show_set($b)
  t_print(" [" get_range(0, $text_length) "]\\n")
}
define start {
  rangeset_destroy($rangeset_list)
  replace_range(0, $text_length, $1)
  $a = rangeset_create()
  $b = rangeset_create()
}
`;

function step(random: Random): string {
  const set = random.pick(SETS);
  const from = random.between(-1, 26);
  const to = from + random.pick([0, 0, 1, 1, 2, 3, 4, 7, 12, -2]);
  // With two letters, a replacement often puts back the text that was there.
  const text = random.several(0, 4, () => random.pick(["a", "b"])).join("");
  return random.weighted([
    { weight: 10, code: `t_print(rangeset_add(${set}, ${from}, ${to}))` },
    { weight: 3, code: `rangeset_subtract(${set}, ${from}, ${to})` },
    { weight: 12, code: `replace_range(${from}, ${to}, "${text}")` },
    { weight: 2, code: `rangeset_set_mode(${set}, "${random.pick(RANGESET_MODES)}")` },
    { weight: 1, code: `rangeset_invert(${set})` },
    { weight: 1, code: `rangeset_${random.pick(["add", "subtract"])}(${set}, ${random.pick(SETS)})` },
    { weight: 1, code: `t_print(rangeset_includes(${set}, ${from}))` },
    { weight: 0.3, code: `replace_all("${text}a", "${random.pick(["", "b", "&", "aab"])}", "regex")` },
  ]).code;
}

/** Statements that each print one line. */
function sequence(random: Random): string[] {
  const text = random.several(16, 26, () => random.pick(["a", "b"])).join("");
  const modes = SETS.map((set) => `rangeset_set_mode(${set}, "${random.pick(RANGESET_MODES)}")`);
  const steps = Array.from({ length: STEPS }, () => step(random));
  return [[`start("${text}")`, ...modes].join("\n"), ...steps].map((code) => `${code}\nshow()\n`);
}

/** A report of the first step that differs in each sequence of one batch. */
async function compare(sequences: string[][]): Promise<string[]> {
  // A function for each sequence keeps the macro inside NEdit's limit on the size of one.
  const macro = PRELUDE + sequences.map((steps, at) => `define s${at} {\n${steps.join("")}}\ns${at}()\n`).join("");
  const theirs = await runInNedit({ macro });
  if (theirs.status !== 0) throw new Error(`NEdit ended with status ${theirs.status}: ${theirs.stderr}`);
  let printed = "";
  createEngine({
    print(text) {
      printed += text;
    },
  }).run(macro);
  const [expected, actual] = [theirs.stdout.split("\n"), printed.split("\n")];
  return sequences.flatMap((steps, index) => {
    const first = index * (STEPS + 1);
    const wrong = steps.findIndex((_, at) => expected[first + at] !== actual[first + at]);
    if (wrong < 0) return [];
    const line = first + wrong;
    return [`before:${expected[line - 1]}\n${steps[wrong]}NEdit: ${expected[line]}\nours:  ${actual[line]}`];
  });
}

export async function rangesetDifferences(seed: number, count: number): Promise<string[]> {
  const random = new Random(seed);
  const differences: string[] = [];
  for (let done = 0; done < count; done += SEQUENCES_PER_RUN) {
    const length = Math.min(SEQUENCES_PER_RUN, count - done);
    differences.push(...(await compare(Array.from({ length }, () => sequence(random)))));
  }
  return differences;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const { values } = parseArgs({
    options: { seed: { type: "string", default: "1" }, count: { type: "string", default: "1000" } },
  });
  const differences = await rangesetDifferences(Number(values.seed), Number(values.count));
  for (const difference of differences.slice(0, 10)) console.log(`${difference}\n`);
  console.log(`${differences.length} of ${values.count} sequences of ${STEPS} steps differ`);
  process.exitCode = differences.length > 0 ? 1 : 0;
}
