import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { runInNedit, TIMED_OUT } from "../scripts/nedit/run.ts";
import { geometricMean, type Measurement, NMAC, printHeader, printRow, race } from "./measure.ts";

const FOLDER = fileURLToPath(new URL("workloads/", import.meta.url));

export const WORKLOADS = readdirSync(FOLDER)
  .filter((file) => file.endsWith(".nm"))
  .map((file) => file.slice(0, -".nm".length));

export interface Settings {
  readonly rounds: number;
  /** Seconds that NEdit gets for each workload; 0 leaves it out. */
  readonly neditLimit: number;
  /** The files of the benchmarks' document and of an empty one. */
  readonly document: string;
  readonly emptyDocument: string;
}

interface NeditTiming {
  readonly seconds: number;
  /** Missing if the time ran out. */
  readonly output?: string;
}

export async function timeNedit(macroFile: string, document: string, limit: number): Promise<NeditTiming> {
  const macro = execFileSync(process.execPath, [...NMAC.slice(1), "build", macroFile], { encoding: "latin1" });
  const input = readFileSync(document, "latin1");
  const start = performance.now();
  const { status, stdout, stderr } = await runInNedit({ macro, input, timeoutSeconds: limit });
  if (status === TIMED_OUT) return { seconds: limit };
  if (status !== 0) throw new Error(`NEdit failed on ${macroFile} with status ${status}: ${stderr}`);
  return { seconds: (performance.now() - start) / 1000, output: stdout };
}

function commandsFor(name: string, document: string): Record<string, string[]> {
  const file = (extension: string): string => `${FOLDER}${name}.${extension}`;
  return {
    nmac: [...NMAC, "run", file("nm"), document],
    javascript: [process.execPath, file("cjs"), document],
    ...(existsSync(file("awk")) && { mawk: ["mawk", "-f", file("awk"), document] }),
    ...(existsSync(file("lua")) && { lua: ["lua5.4", file("lua"), document] }),
  };
}

/** Times each workload in every language that has a version of it, and checks that all print the same. */
export async function compareWorkloads(names: readonly string[], settings: Settings): Promise<void> {
  const againstJavaScript: number[] = [];
  const againstNedit: number[] = [];
  printHeader(
    "Workload",
    "nmac",
    "JavaScript",
    "NEdit 5.7",
    "mawk",
    "Lua 5.4",
    "nmac ÷ JS",
    "NEdit ÷ nmac",
    "MB, nmac / JS",
  );
  // Starts the display, which is not NEdit's time.
  if (settings.neditLimit > 0) await runInNedit({ macro: "" });
  for (const name of names) {
    const macroFile = `${FOLDER}${name}.nm`;
    const document = readFileSync(macroFile, "utf8").includes("$text_length")
      ? settings.document
      : settings.emptyDocument;
    const results = race(commandsFor(name, document), settings.rounds);
    const { nmac, javascript, mawk, lua } = results as Record<"nmac" | "javascript", Measurement> & typeof results;
    const nedit = settings.neditLimit > 0 ? await timeNedit(macroFile, document, settings.neditLimit) : undefined;
    for (const [language, output] of Object.entries({ ...results, nedit }).map(([key, each]) => [key, each?.output]))
      if (output !== undefined && output !== nmac.output)
        throw new Error(`${name}: ${language} printed ${JSON.stringify(output)}, nmac ${JSON.stringify(nmac.output)}`);
    againstJavaScript.push(nmac.seconds / javascript.seconds);
    if (nedit !== undefined) againstNedit.push(nedit.seconds / nmac.seconds);
    const over = nedit?.output === undefined ? "over " : "";
    printRow(
      name,
      nmac.seconds.toFixed(3),
      javascript.seconds.toFixed(3),
      nedit === undefined ? "" : `${over}${nedit.seconds.toFixed(1)}`,
      mawk?.seconds.toFixed(3) ?? "",
      lua?.seconds.toFixed(3) ?? "",
      (nmac.seconds / javascript.seconds).toFixed(2),
      nedit === undefined ? "" : `${over}${(nedit.seconds / nmac.seconds).toFixed(0)}`,
      `${nmac.megabytes.toFixed(0)} / ${javascript.megabytes.toFixed(0)}`,
    );
  }
  const neditMean = againstNedit.length === 0 ? "" : `at least ${geometricMean(againstNedit).toFixed(0)}`;
  printRow("geometric mean", "", "", "", "", "", geometricMean(againstJavaScript).toFixed(2), neditMean, "");
}

const START_UP_ROUNDS = 40;

export function compareStartUp(): void {
  const commands = { nmac: [...NMAC, "run", "-e", "x = 1"], node: [process.execPath, "-e", "0"] };
  const { nmac, node } = race(commands, START_UP_ROUNDS);
  printHeader("`nmac run -e 'x = 1'`", "`node -e 0`", "Ratio");
  printRow(nmac.seconds.toFixed(3), node.seconds.toFixed(3), (nmac.seconds / node.seconds).toFixed(2));
}
