import { createEngine, machineOf } from "../../../src/engine/engine.ts";
import { runInNedit } from "../../nedit/run.ts";
import { END_OF_STATE, generate, macroOf, type Sequence } from "./sequence.ts";

const END_OF_SEQUENCE = "\x1d";
const SEEDS_PER_RUN = 25;

export interface Difference {
  /** It ends with the line after which the two programs differ. */
  readonly sequence: Sequence;
  readonly nedit: string;
  readonly ours: string;
}

/** What each sequence prints, each in a document of its own; undefined for one that NEdit does not survive. */
async function inNedit(sequences: readonly Sequence[]): Promise<(string | undefined)[]> {
  if (sequences.length === 0) return [];
  const files = sequences.flatMap((sequence, index) => [
    [`${index}.txt`, sequence.input],
    [`${index}.nm`, macroOf(sequence)],
  ]);
  const macro = `for (n = 0; n < ${sequences.length}; n++) {
    open(n ".txt")
    focus_window(n ".txt")
    load_macro_file(n ".nm")
    t_print("\\035")
    close("nosave")
    focus_window("doc.txt")
}
`;
  // A bar of tabs would take rows from the window.
  const args = ["-xrm", "nedit.tabBar: False"];
  const { stdout } = await runInNedit({ macro, args, files: Object.fromEntries(files), timeoutSeconds: 600 });
  const finished = stdout.split(END_OF_SEQUENCE).slice(0, -1);
  if (finished.length === sequences.length) return finished;
  return [...finished, undefined, ...(await inNedit(sequences.slice(finished.length + 1)))];
}

function inEngine(sequence: Sequence): string {
  let printed = "";
  const printBytes = (bytes: string) => {
    printed += bytes;
  };
  const engine = createEngine({ printBytes }, { encoding: "bytes" });
  machineOf(engine).document.reload(sequence.input);
  try {
    engine.run(macroOf(sequence));
  } catch (error) {
    printed += String(error);
  }
  return printed;
}

function differenceIn(sequence: Sequence, printed: string): Difference | undefined {
  const nedit = printed.split(END_OF_STATE);
  const ours = inEngine(sequence).split(END_OF_STATE);
  const index = nedit.findIndex((state, step) => state !== ours[step]);
  if (index < 0) return undefined;
  const shortened = { ...sequence, lines: sequence.lines.slice(0, index + 1) };
  return { sequence: shortened, nedit: nedit[index] ?? "", ours: ours[index] ?? "" };
}

function without<Item>(items: readonly Item[], start: number, count: number): Item[] {
  return [...items.slice(0, start), ...items.slice(start + count)];
}

/** Sequences with a run of steps or of the input's lines left out, the shortest first. */
function simplerThan(sequence: Sequence): Sequence[] {
  const { lines } = sequence;
  const inputLines = sequence.input.split("\n");
  const runs = (length: number) =>
    [16, 8, 4, 2, 1].flatMap((count) =>
      Array.from({ length: Math.floor(length / count) }, (_, index) => [index * count, count] as const),
    );
  return [
    ...runs(lines.length - 1).map((run) => ({ ...sequence, lines: without(lines, ...run) })),
    ...runs(inputLines.length).map((run) => ({ ...sequence, input: without(inputLines, ...run).join("\n") })),
  ].filter((simpler) => simpler.lines !== lines || simpler.input !== sequence.input);
}

/** Leaves out whatever the difference does not need. */
export async function shrink(difference: Difference): Promise<Difference> {
  const candidates = simplerThan(difference.sequence);
  for (let start = 0; start < candidates.length; start += SEEDS_PER_RUN) {
    const [simpler] = (await compare(candidates.slice(start, start + SEEDS_PER_RUN), 1)).differences;
    if (simpler) return shrink(simpler);
  }
  return difference;
}

async function compare(
  sequences: readonly Sequence[],
  enough = Infinity,
): Promise<{ differences: Difference[]; fatal: Sequence[] }> {
  const printed = await inNedit(sequences);
  const differences: Difference[] = [];
  for (const [index, sequence] of sequences.entries()) {
    const states = printed[index];
    const difference = states === undefined ? undefined : differenceIn(sequence, states);
    if (!difference) continue;
    // X events left over from an earlier document can take the selection away, so NEdit gets a run of its own.
    differences.push(...(sequences.length === 1 ? [difference] : (await compare([sequence])).differences));
    if (differences.length >= enough) break;
  }
  return { differences, fatal: sequences.filter((_, index) => printed[index] === undefined) };
}

/** Compares the sequences of `count` seeds. The `fatal` ones crash or hang NEdit, and so have no verdict. */
export async function compareSeeds(
  seed: number,
  count: number,
): Promise<{ differences: Difference[]; fatal: Sequence[] }> {
  const differences: Difference[] = [];
  const fatal: Sequence[] = [];
  for (let done = 0; done < count; done += SEEDS_PER_RUN) {
    const seeds = Array.from({ length: Math.min(SEEDS_PER_RUN, count - done) }, (_, index) => seed + done + index);
    const result = await compare(seeds.map(generate).flatMap((plain) => [plain, { ...plain, visitsMarks: true }]));
    differences.push(...result.differences);
    fatal.push(...result.fatal);
  }
  return { differences, fatal };
}
