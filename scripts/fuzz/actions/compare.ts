import { parseNeditRc } from "../../../src/core/settings/nedit-rc.ts";
import { engineFor } from "../../../src/engine/engine.ts";
import { Machine } from "../../../src/engine/machine.ts";
import { runInNedit } from "../../nedit/run.ts";
import { END_OF_STATE, generate, macroOf, SEEDS_PER_SETTINGS, type Sequence } from "./sequence.ts";
import { neditRcOf } from "./settings.ts";

const END_OF_SEQUENCE = "\x1d";
const CANDIDATES_PER_RUN = 25;

/** The preferences that steps change, with the variable that tells each. */
const CHANGED = ["wrap_text", "tab_dist", "em_tab_dist", "use_tabs", "auto_indent", "overtype_mode", "wrap_margin"];
const REMEMBER = CHANGED.map((name) => `first_${name} = $${name}`);

/** Makes NEdit's preferences nearly as they were at its start, at far less cost than another start. */
function restoring({ settings }: Sequence): string[] {
  // Without a margin, its variable tells the width of the window.
  const hasMargin = settings.some((line) => /wrapMargin: [1-9]/.test(line));
  return CHANGED.map((name) => `set_${name}(${name === "wrap_margin" && !hasMargin ? 0 : `first_${name}`})`);
}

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

/** What each sequence prints; undefined for one that NEdit does not survive. All have the same settings. */
async function inNedit(sequences: readonly Sequence[]): Promise<(string | undefined)[]> {
  const [first] = sequences;
  if (first === undefined) return [];
  const files = sequences.flatMap((sequence, index) => [
    [`${index}.txt`, sequence.input],
    [`${index}.nm`, macroOf(sequence)],
  ]);
  const macro = `${REMEMBER.join("\n")}
for (n = 0; n < ${sequences.length}; n++) {
    write_file(read_file(n ".txt"), "doc.txt")
    set_locked(0)
    revert_to_saved()
    deselect_all()
    set_cursor_pos(0)
    load_macro_file(n ".nm")
    rangeset_destroy($ranges)
    ${restoring(first).join("\n")}
    t_print("\\035")
}
`;
  const home = { "nedit.rc": neditRcOf(first.settings) };
  const { stdout } = await runInNedit({ macro, home, files: Object.fromEntries(files), timeoutSeconds: 600 });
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
  machine.document.name = "doc.txt";
  machine.workspace.configure(parseNeditRc(neditRcOf(sequence.settings), "nedit.rc"));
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
  const { sequence } = difference;
  const candidates = simplerThan(sequence);
  const runs = [
    ...Array.from({ length: Math.ceil(candidates.length / CANDIDATES_PER_RUN) }, (_, index) =>
      candidates.slice(index * CANDIDATES_PER_RUN, (index + 1) * CANDIDATES_PER_RUN),
    ),
    ...sequence.settings.map((_, index) => [{ ...sequence, settings: without(sequence.settings, index, 1) }]),
  ];
  for (const run of runs) {
    const [simpler] = (await compare(run, 1)).differences;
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
  for (let next = seed; next < seed + count; ) {
    const length = Math.min(SEEDS_PER_SETTINGS - (next % SEEDS_PER_SETTINGS), seed + count - next);
    const seeds = Array.from({ length }, () => next++);
    const sequences = seeds.map(generate).flatMap((plain) => [plain, { ...plain, visitsMarks: true }]);
    const { differences, fatal } = await compare(sequences);
    verdicts.differences.push(...differences);
    verdicts.fatal.push(...fatal);
  }
  return verdicts;
}
