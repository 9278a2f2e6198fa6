// Prints the tables of docs/performance.md.

import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { Argument, program } from "commander";
import { compareBuiltCode } from "./built.ts";
import { compareStartUp, compareWorkloads, WORKLOADS } from "./compare.ts";
import { measureScaling } from "./scaling.ts";
import { makeText } from "./text.ts";
import { measureToolScaling } from "./tool-scaling.ts";

const PARTS = [...WORKLOADS, "start-up", "scaling", "tools", "built"];

program
  .name("npm run bench --")
  .addArgument(new Argument("[part...]", "what to measure; by default, all").choices(PARTS))
  .option("--rounds <count>", "runs of each program, of which the fastest counts", Number, 7)
  .option("--nedit-limit <seconds>", "NEdit's time for each workload; 0 leaves it out", Number, 60)
  .parse();

const parts = program.args.length > 0 ? program.args : PARTS;
const { rounds, neditLimit } = program.opts<{ rounds: number; neditLimit: number }>();
const folder = mkdtempSync(join(tmpdir(), "nmac-bench-"));

function documentOf(lines: number): string {
  const path = join(folder, `${lines}.txt`);
  writeFileSync(path, makeText(lines));
  return path;
}

try {
  console.log(`Whole-process seconds on ${cpus().length} cores of ${cpus()[0]?.model}, Node.js ${process.version}.`);
  const workloads = WORKLOADS.filter((name) => parts.includes(name));
  if (workloads.length > 0)
    await compareWorkloads(workloads, {
      rounds,
      neditLimit,
      document: documentOf(100_000),
      emptyDocument: documentOf(0),
    });
  if (parts.includes("start-up")) compareStartUp();
  if (parts.includes("scaling")) measureScaling(documentOf(50_000), documentOf(500_000), rounds);
  if (parts.includes("tools")) measureToolScaling(folder, rounds);
  if (parts.includes("built")) await compareBuiltCode(documentOf(0));
} finally {
  rmSync(folder, { recursive: true });
}
