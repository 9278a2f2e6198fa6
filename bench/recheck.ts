// Times how long `nmac lsp` takes from a keystroke in a 5,000-line file to that file's new diagnostics.
import { existsSync, readFileSync } from "node:fs";
import { cpus } from "node:os";
import { startClient } from "../tests/lsp/client.ts";

const LINES = 5000;
const KEYSTROKES = 60;
const TARGET_MS = 100;

/** Twenty lines of the kind that macro libraries hold, with one warning. */
function sample(index: number): string {
  return `# Tidies the entries of section ${index}: größe, naïve, 😀.
define tidy_${index} {
    options = { .width = ${index}, .separator = ", " } + $args
    words = split($1, "[ \\\\t]+", "regex")
    result = ""
    spare = 0
    for (i = 0; i < words[]; i++) {
        word = replace_in_string(words[i], "^(<\\\\w+)-([0-9]{1,${index + 1}})$", "\\\\2 \\\\1", "regex", "copy")
        if (length(word) > options.width && !(word in $seen)) {
            $seen[word] = search(word, $cursor, "case", "wrap")
        } else if (word == "") {
            continue
        }
        result = result options.separator toupper(substring(word, 0, 1)) substring(word, 1)
    }
    for (key in $seen)
        replace_range($seen[key], $seen[key] + length(key), tidy_${Math.max(0, index - 1)}(key, .width = 8))
    return result
}

`;
}

const functions = LINES / 20;
const text = Array.from({ length: functions }, (_, index) => sample(index)).join("");
const uri = "untitled:large";
const client = await startClient();

/** The milliseconds that the server's main thread has run. Unlike the clock, this holds on a busy machine. Linux only. */
function serverTime(): number {
  const path = `/proc/${client.pid}/schedstat`;
  return existsSync(path) ? Number.parseInt(readFileSync(path, "utf8"), 10) / 1e6 : Number.NaN;
}

let started = performance.now();
const { length: warnings } = await client.open(uri, text);
const opening = performance.now() - started;
if (warnings !== functions) throw new Error(`expected ${functions} warnings, got ${warnings}`);

const times: number[] = [];
const workBefore = serverTime();
const start = { line: LINES / 2 + 4, character: 4 };
for (let keystroke = 0; keystroke < KEYSTROKES; keystroke++) {
  // The keystrokes break a line and mend it in turn.
  const breaks = keystroke % 2 === 0;
  started = performance.now();
  const diagnostics = await client.edit(uri, start, { ...start, character: breaks ? 4 : 5 }, breaks ? ")" : "");
  times.push(performance.now() - started);
  if (diagnostics.some(({ code }) => code === "syntax") !== breaks) throw new Error("the diagnostics are stale");
}
const work = (serverTime() - workBefore) / KEYSTROKES;
await client.stop();

times.sort((left, right) => left - right);
const percentile = (share: number): number => times[Math.floor(share * (times.length - 1))] ?? Number.NaN;
console.log(
  `${LINES} lines, ${Math.round(Buffer.byteLength(text) / 1000)} kB; ${cpus().length} × ${cpus()[0]?.model}; Node.js ${process.version}`,
);
console.log(`first check: ${opening.toFixed(0)} ms`);
console.log(
  `recheck: median ${percentile(0.5).toFixed(0)} ms, 95th percentile ${percentile(0.95).toFixed(0)} ms, target ${TARGET_MS} ms`,
);
if (work > 0) console.log(`processor time of the server's main thread: ${work.toFixed(0)} ms a recheck`);
process.exitCode = percentile(0.5) < TARGET_MS ? 0 : 1;
