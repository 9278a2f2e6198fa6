// Kills `nmac run` at random moments while it writes, and checks that every file is wholly old or wholly new.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import fc from "fast-check";
import { bundleCommand } from "./bundle.ts";

const { values } = parseArgs({
  options: { seed: { type: "string", default: "1" }, count: { type: "string", default: "200" } },
});
const NMAC = fileURLToPath(new URL("../dist/nmac.cjs", import.meta.url));
const OLD = "a line of the only copy\n".repeat(50_000);
const NEW = `new\n${OLD}`;
/** Once the first files are written, drafts wait together for their flush, and these lie in several folders. */
const LATER = ["one/file", "two\\n\n/file", "three/file", "last"];
const FILES = ["plain", "soft", "hard", "saved", ...LATER];
const MACRO = 'append_file(".", "/dev/stderr")\ninsert_string("new\\n")\nif ($file_name == "saved") save()';
const MODES = [[], [], ["--backup", "~"], ["--jobs", "2"], ["--no-sync"]];

function prepare(): string {
  const folder = fs.mkdtempSync(join(tmpdir(), "nmac-kills-"));
  for (const name of ["plain", "target", "hard", "saved", ...LATER]) {
    fs.mkdirSync(dirname(join(folder, name)), { recursive: true });
    fs.writeFileSync(join(folder, name), OLD);
  }
  fs.symlinkSync("target", join(folder, "soft"));
  fs.linkSync(join(folder, "hard"), join(folder, "twin"));
  return folder;
}

/** Signals the whole process group, as a terminal does. Returns the milliseconds from the first file to the end. */
async function run(cwd: string, mode: string[], kill?: { signal: string; delay: number }): Promise<number> {
  const args = [NMAC, "run", "-i", ...mode, "-e", MACRO, ...FILES];
  const child = spawn(process.execPath, args, { cwd, detached: true, stdio: ["ignore", "ignore", "pipe"] });
  const closed = once(child, "close");
  await once(child.stderr, "data");
  const started = performance.now();
  if (kill) {
    await sleep(kill.delay);
    if (child.exitCode === null) process.kill(-(child.pid as number), kill.signal);
  }
  await closed;
  return performance.now() - started;
}

/** Returns how many files are new. */
async function check(folder: string, backups: boolean): Promise<number> {
  const read = (name: string): string => fs.readFileSync(join(folder, name), "latin1");
  // The process that overwrites a file with hard links outlives the command.
  for (let tries = 0; fs.readdirSync(folder).some((name) => name.endsWith(".recover")); tries++) {
    assert(tries < 3000, `a recovery copy stays in ${folder}`);
    await sleep(10);
  }
  const changed = FILES.filter((name) => read(name) !== OLD);
  for (const name of changed) assert(read(name) === NEW, `${name} is damaged in ${folder}`);
  if (backups) for (const name of changed) assert(read(`${name}~`) === OLD, `${name}~ is damaged in ${folder}`);
  assert(
    fs.lstatSync(join(folder, "soft")).isSymbolicLink() && read("twin") === read("hard"),
    `a link broke in ${folder}`,
  );
  assert.deepEqual(
    fs.readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((name) => name.includes("nmac")),
    [],
    `drafts stay in ${folder}`,
  );
  fs.rmSync(folder, { recursive: true });
  return changed.length;
}

await bundleCommand();
const durations = new Map<string[], number>();
for (const mode of MODES) {
  const folder = prepare();
  durations.set(mode, await run(folder, mode));
  assert.equal(await check(folder, mode.includes("--backup")), FILES.length);
}

const kills = fc.record({
  mode: fc.constantFrom(...MODES),
  signal: fc.constantFrom("SIGKILL", "SIGKILL", "SIGINT", "SIGTERM"),
  moment: fc.nat(1000),
});
const byProgress = Array<number>(FILES.length + 1).fill(0);
for (const { mode, signal, moment } of fc.sample(fc.noBias(kills), {
  seed: Number(values.seed),
  numRuns: Number(values.count),
})) {
  const folder = prepare();
  const duration = durations.get(mode) as number;
  await run(folder, mode, { signal, delay: (duration * moment) / 1000 });
  const changed = await check(folder, mode.includes("--backup"));
  byProgress[changed]++;
  // The machine's load changes, so the span of the moments follows what the kills find.
  durations.set(mode, duration * (changed === FILES.length ? 0.85 : 1.03));
}
const midway = byProgress.slice(1, -1).reduce((sum, count) => sum + count);
console.log(
  `${values.count} kills, no damage. Runs by files written, from 0 to ${FILES.length}: ${byProgress.join(", ")}`,
);
assert(midway >= Number(values.count) / 10, "too few kills came while files were being written");
