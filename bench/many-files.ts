// Edits many small files in place with nmac, sed and perl, and checks that all give the same files.
// They lie under TMPDIR. Only nmac without --no-sync waits for the disk.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";

const { values } = parseArgs({
  options: { files: { type: "string", default: "10000" }, rounds: { type: "string", default: "5" } },
});
const NMAC = fileURLToPath(new URL("../dist/nmac.cjs", import.meta.url));
const nmac = [process.execPath, NMAC, "run", "-i", "-e", 'replace_all("old_name", "new_name", "case")'];
const CONTENDERS: Record<string, string[]> = {
  "nmac --jobs 1": [...nmac, "--jobs", "1"],
  "nmac --jobs 2": [...nmac, "--jobs", "2"],
  nmac,
  "nmac --no-sync --jobs 1": [...nmac, "--no-sync", "--jobs", "1"],
  "nmac --no-sync --jobs 2": [...nmac, "--no-sync", "--jobs", "2"],
  "nmac --no-sync": [...nmac, "--no-sync"],
  "sed -i": ["sed", "-i", "s/old_name/new_name/g"],
  "perl -i": ["perl", "-i", "-pe", "s/old_name/new_name/g"],
};

const names = Array.from({ length: Number(values.files) }, (_, index) => `${index % 100}/${index}.c`).sort();
const contentOf = (name: string): string =>
  Array.from(
    { length: 40 },
    (_, line) => `  total += ${line % 8 ? "other" : "old"}_name(${line}); /* ${name} */\n`,
  ).join("");

function secondsFor([command, ...args]: string[]): number {
  const cwd = mkdtempSync(join(tmpdir(), "nmac-bench-"));
  try {
    for (let folder = 0; folder < 100; folder++) mkdirSync(join(cwd, `${folder}`));
    for (const name of names) writeFileSync(join(cwd, name), contentOf(name));
    execFileSync("sync");
    const started = performance.now();
    execFileSync(command as string, [...args, ...names], { cwd });
    const seconds = (performance.now() - started) / 1000;
    for (const name of names)
      assert.equal(readFileSync(join(cwd, name), "utf8"), contentOf(name).replaceAll("old_name", "new_name"));
    return seconds;
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

// The contenders take turns, so that a busy spell of the machine falls on them all.
const results = Object.entries(CONTENDERS).map(([name, command]) => ({ name, command, times: [] as number[] }));
for (let round = 0; round < Number(values.rounds); round++)
  for (const { command, times } of results) times.push(secondsFor(command));

console.log(`${names.length} files of ${contentOf(names[0] as string).length} bytes, ${values.rounds} rounds`);
console.log(`${availableParallelism()} cores of ${cpus()[0]?.model}, Node.js ${process.version}\n`);
console.log("| Command | Best, s | Worst, s | Best against `--jobs 1` |\n| --- | --- | --- | --- |");
const baseline = Math.min(...(results[0]?.times ?? []));
for (const { name, times } of results) {
  const figures = [Math.min(...times), Math.max(...times), Math.min(...times) / baseline];
  console.log(`| \`${name}\` | ${figures.map((figure) => figure.toFixed(2)).join(" | ")} |`);
}
