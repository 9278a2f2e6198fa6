import { engineFor } from "../../../src/engine/engine.ts";
import { Machine } from "../../../src/engine/machine.ts";
import { runInNedit } from "../../nedit/run.ts";
import { END_OF_STATE, generate, macroOf, type Sequence } from "./sequence.ts";

const END_OF_SEQUENCE = "\x1d";
const SEEDS_PER_RUN = 25;

/** Makes NEdit's document nearly as good as new, at far less cost than opening another. */
const RESET = [
  "set_locked(0)",
  "revert_to_saved()",
  "deselect_all()",
  "set_cursor_pos(0)",
  'set_wrap_text("continuous")',
  "set_wrap_margin(0)",
  "set_tab_dist(8)",
  "set_em_tab_dist(0)",
  "set_use_tabs(1)",
  'set_auto_indent("on")',
  "set_overtype_mode(0)",
];

export interface Difference {
  /** It ends with the line after which the two programs differ. */
  readonly sequence: Sequence;
  readonly nedit: string;
  readonly ours: string;
}

export interface Verdicts {
  readonly differences: Difference[];
  /** Sequences that crash or hang NEdit. */
  readonly fatal: Sequence[];
}

/** What each sequence prints; undefined for one that NEdit does not survive. */
async function inNedit(sequences: readonly Sequence[]): Promise<(string | undefined)[]> {
  if (sequences.length === 0) return [];
  const files = sequences.flatMap((sequence, index) => [
    [`${index}.txt`, sequence.input],
    [`${index}.nm`, macroOf(sequence)],
  ]);
  const macro = `for (n = 0; n < ${sequences.length}; n++) {
    write_file(read_file(n ".txt"), "doc.txt")
    ${RESET.join("\n")}
    load_macro_file(n ".nm")
    rangeset_destroy($ranges)
    t_print("\\035")
}
`;
  const { stdout } = await runInNedit({ macro, files: Object.fromEntries(files), timeoutSeconds: 600 });
  const finished = stdout.split(END_OF_SEQUENCE).slice(0, -1);
  if (finished.length === sequences.length) return finished;
  return [...finished, undefined, ...(await inNedit(sequences.slice(finished.length + 1)))];
}

function inEngine(sequence: Sequence): string {
  let printed = "";
  const printBytes = (bytes: string) => {
    printed += bytes;
  };
  const machine = new Machine({ printBytes }, { utf8: false });
  const engine = engineFor(machine);
  machine.document.reload(sequence.input);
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
  ].filter((simpler) => simpler.lines.length < lines.length || simpler.input.length < sequence.input.length);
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

async function compare(sequences: readonly Sequence[], enough = Infinity): Promise<Verdicts> {
  const printed = await inNedit(sequences);
  const verdicts: Verdicts = { differences: [], fatal: [] };
  for (const [index, sequence] of sequences.entries()) {
    if (printed[index] === inEngine(sequence)) continue;
    // Earlier sequences leave traces that no macro can wipe, such as the anchor of a rectangle.
    // So trouble counts only if it shows in a run of its own.
    const [alone] = sequences.length === 1 ? printed : await inNedit([sequence]);
    const difference = alone === undefined ? undefined : differenceIn(sequence, alone);
    if (alone === undefined) verdicts.fatal.push(sequence);
    if (difference) verdicts.differences.push(difference);
    if (verdicts.differences.length >= enough) break;
  }
  return verdicts;
}

/** Compares the sequences of `count` seeds. */
export async function compareSeeds(seed: number, count: number): Promise<Verdicts> {
  const verdicts: Verdicts = { differences: [], fatal: [] };
  for (let done = 0; done < count; done += SEEDS_PER_RUN) {
    const seeds = Array.from({ length: Math.min(SEEDS_PER_RUN, count - done) }, (_, index) => seed + done + index);
    const sequences = seeds.map(generate).flatMap((plain) => [plain, { ...plain, visitsMarks: true }]);
    const { differences, fatal } = await compare(sequences);
    verdicts.differences.push(...differences);
    verdicts.fatal.push(...fatal);
  }
  return verdicts;
}
