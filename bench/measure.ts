import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

export interface Measurement {
  readonly seconds: number;
  readonly megabytes: number;
  readonly output: string;
}

export const NMAC = [process.execPath, fileURLToPath(new URL("../dist/nmac.cjs", import.meta.url))];

/** Loading extra certificates can triple the start-up of Node.js, which would flatter every ratio. */
const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined, NODE_OPTIONS: undefined };

/** Runs a whole process once. GNU time reports its peak resident memory. */
function measure(command: readonly string[]): Measurement {
  const start = performance.now();
  const run = spawnSync("time", ["--format", "\n%M", ...command], { env, encoding: "latin1", maxBuffer: 1 << 28 });
  const seconds = (performance.now() - start) / 1000;
  if (run.error) throw new Error("the benchmarks need GNU time: apt-get install time", { cause: run.error });
  if (run.status !== 0) throw new Error(`${command.join(" ")} failed:\n${run.stderr}`);
  return { seconds, megabytes: Number(run.stderr.trimEnd().split("\n").at(-1)) / 1024, output: run.stdout };
}

/** The fastest run of each command. They take turns, so that a slow spell of the machine hits them all. */
export function race<Name extends string>(
  commands: Record<Name, readonly string[]>,
  rounds: number,
): Record<Name, Measurement> {
  const best: Partial<Record<Name, Measurement>> = {};
  for (let round = 0; round < rounds; round++)
    for (const name of Object.keys(commands) as Name[]) {
      const measurement = measure(commands[name]);
      if (measurement.seconds < (best[name]?.seconds ?? Infinity)) best[name] = measurement;
    }
  return best as Record<Name, Measurement>;
}

export function geometricMean(values: readonly number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

export function printRow(...cells: readonly string[]): void {
  console.log(`| ${cells.join(" | ")} |`);
}

export function printHeader(...titles: readonly string[]): void {
  console.log();
  printRow(...titles);
  printRow(...titles.map(() => "---"));
}
