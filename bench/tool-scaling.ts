import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { type Measurement, NMAC, printHeader, printRow, race } from "./measure.ts";

interface Job {
  readonly size: number;
  readonly line: string;
  files(size: number): Record<string, string>;
  /** Makes standard input, for a tool that is a server. */
  readonly input?: string;
}

const times = (count: number, make: (at: number) => string): string =>
  Array.from({ length: count }, (_, at) => make(at)).join("");
const manyFiles = (count: number, make: (at: number) => string): Record<string, string> =>
  Object.fromEntries(Array.from({ length: count }, (_, at) => [`f${at}.nm`, make(at)]));
const chain = (size: number): Record<string, string> =>
  manyFiles(size, (at) => `${at + 1 < size ? `include "f${at + 1}.nm"\n` : ""}define f${at}(x) {\n    return x\n}\n`);

const DAP_REQUESTS = [
  ["initialize", { adapterID: "bench" }],
  ["launch", { program: "a.nm" }],
  ["configurationDone", {}],
].map(([command, args], seq) => JSON.stringify({ type: "request", seq, command, arguments: args }));

const JOBS: Readonly<Record<string, Job>> = {
  "`test`, tests in one file": {
    size: 400,
    line: "test",
    files: (size) => ({ "a.test.nm": times(size, (at) => `define test_${at} {\n    assert_equal(${at}, ${at})\n}\n`) }),
  },
  "`run --trace`, rounds that add to a text": {
    size: 5000,
    line: "run --trace a.nm",
    files: (size) => ({ "a.nm": `s = ""\nfor (i = 0; i < ${size}; i++)\n    s = s "abcdefghij"\n` }),
  },
  "`check --fix`, files": {
    size: 200,
    line: "check --fix --modernize .",
    files: (size) => manyFiles(size, (at) => `define f${at} {\n    a = $1\n    return a\n}\n`),
  },
  "`check --fix --unsafe`, findings": {
    size: 300,
    line: "check --fix --unsafe a.nm",
    files: (size) => ({
      "a.nm": times(size, (at) => `x${at} = 1\nif (search("a", 0))\n    t_print(lenght("a"), true)\n`),
    }),
  },
  "`build`, a chain of includes": { size: 200, line: "build f0.nm", files: chain },
  "`check`, a chain of includes": { size: 200, line: "check .", files: chain },
  "`install`, items of a `macros.yaml` that is not ASCII": {
    size: 300,
    line: "install --editor nedit-ng --config c",
    files: (size) => ({
      "nmac.yaml": "name: p\nmenu:\n  - name: P\n    run: beep()\n",
      "c/macros.yaml": times(size, (at) => `---\nname: Größe ${at}\ncommand: |\n  t_print("${"é".repeat(100)}")\n`),
    }),
  },
  "`dap`, lines of output": {
    size: 200_000,
    // The input stays open until the macro has ended.
    line: `dap < pipe | { "$1" -e 'process.stdin.on("data", (part) => part.includes("terminated") && process.exit())'; kill $!; }`,
    input: DAP_REQUESTS.map((body) => `Content-Length: ${body.length}\r\n\r\n${body}`).join(""),
    files: (size) => ({ "a.nm": `for (i = 0; i < ${size}; i++)\n    t_print("hello world\\n")\n` }),
  },
};

function measure({ line, files, input }: Job, size: number, folder: string): Measurement {
  rmSync(folder, { recursive: true, force: true });
  for (const [name, text] of Object.entries({ ...files(size), input: input ?? "" })) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  const feeding = input ? "mkfifo pipe; (cat input; exec sleep 600) > pipe & " : "";
  return race({ only: ["sh", "-c", `cd "$0"; ${feeding}"$1" "$2" ${line}`, folder, ...NMAC] }, 1).only;
}

/** Times each tool on an input and on one ten times as large. Some change their input, so each run gets a new one. */
export function measureToolScaling(scratch: string, rounds: number): void {
  printHeader("Tool", "Size", "Seconds", "At ten times the size", "Ratio", "MB of memory");
  for (const [name, job] of Object.entries(JOBS)) {
    const [few, many] = [job.size, 10 * job.size].map((size) =>
      Array.from({ length: rounds }, () => measure(job, size, join(scratch, "tool"))).reduce((best, next) =>
        next.seconds < best.seconds ? next : best,
      ),
    ) as [Measurement, Measurement];
    const memory = `${few.megabytes.toFixed(0)} / ${many.megabytes.toFixed(0)}`;
    const ratio = (many.seconds / few.seconds).toFixed(1);
    printRow(name, job.size.toLocaleString("en"), few.seconds.toFixed(2), many.seconds.toFixed(2), ratio, memory);
  }
}
