import { type Palette, printable } from "../../syntax/diagnostic.ts";
import type { Failure } from "./test-run.ts";

export interface TestResult {
  /** The test file, or the macro of a pair. */
  readonly file: string;
  readonly name: string;
  /** Such as "as NEdit" or "in NEdit", unless it ran here. */
  readonly way?: string | undefined;
  readonly failure: Failure | undefined;
  /** Why the test did not run in the editor. */
  readonly skipped?: string | undefined;
  /** Whether `--update` wrote the expected file. */
  readonly updated: boolean;
  /** The end of what the test printed. */
  readonly printed: string;
  readonly seconds: number;
}

function titleOf({ file, way }: TestResult): string {
  return way === undefined ? file : `${file}, ${way}`;
}

function indented(text: string, by: number): string {
  return text.replace(/^(?=.)/gm, " ".repeat(by));
}

/** One line for a test that passed. What a test printed is shown only if it failed. */
export function renderResult(result: TestResult, previous: TestResult | undefined, palette: Palette): string {
  const { name, failure, skipped, updated, printed } = result;
  const lines = previous && titleOf(previous) === titleOf(result) ? [] : [palette.strong(printable(titleOf(result)))];
  if (skipped !== undefined) lines.push(`  ${palette.warning("skip")}  ${printable(`${name}: ${skipped}`)}`);
  else if (failure === undefined) lines.push(`  ${updated ? palette.warning("new ") : "ok  "}  ${printable(name)}`);
  else {
    const repeats = lines.length === 0 && previous?.failure?.render() === failure.render();
    lines.push(`  ${palette.error("FAIL")}  ${printable(name)}`);
    lines.push(indented(repeats ? "the same error" : failure.render(palette), 8));
    if (printed !== "") lines.push(indented(`printed:\n${indented(printable(printed).trimEnd(), 2)}`, 8));
  }
  return lines.join("\n");
}

function countFailures(results: readonly TestResult[]): number {
  return results.filter(({ failure }) => failure !== undefined).length;
}

export function renderSummary(results: readonly TestResult[], palette: Palette): string {
  const failed = countFailures(results);
  const updated = results.filter((result) => result.updated).length;
  const skipped = results.filter((result) => result.skipped !== undefined).length;
  const parts = [`${results.length - failed - updated - skipped} passed`];
  if (skipped > 0) parts.push(palette.warning(`${skipped} skipped`));
  if (updated > 0) parts.push(palette.warning(`${updated} updated`));
  if (failed > 0) parts.push(palette.error(`${failed} failed`));
  return parts.join(", ");
}

/** XML has no way to write control characters, stray bytes or the two non-characters. */
function asXml(text: string, special: RegExp = /[<>&]/g): string {
  return printable(text)
    .replace(/[\ufffe\uffff\p{Surrogate}]/gu, "\ufffd")
    .replace(special, (character) => `&#${character.charCodeAt(0)};`);
}

function attributes(values: Readonly<Record<string, string | number>>): string {
  return Object.entries(values)
    .map(([name, value]) => ` ${name}="${asXml(String(value), /[<>&"\t\n]/g)}"`)
    .join("");
}

function totals(name: string, results: readonly TestResult[]): string {
  const time = results.reduce((sum, { seconds }) => sum + seconds, 0).toFixed(3);
  return attributes({ name, tests: results.length, failures: countFailures(results), time });
}

function testCase(result: TestResult): string {
  const { name, failure, skipped, printed, seconds } = result;
  const opening = `    <testcase${attributes({ classname: titleOf(result), name, time: seconds.toFixed(3) })}`;
  const inside = [
    failure ? `      <failure${attributes({ message: failure.message })}>${asXml(failure.render())}</failure>\n` : "",
    skipped === undefined ? "" : `      <skipped${attributes({ message: skipped })}/>\n`,
    printed === "" ? "" : `      <system-out>${asXml(printed)}</system-out>\n`,
  ].join("");
  return inside === "" ? `${opening}/>\n` : `${opening}>\n${inside}    </testcase>\n`;
}

export function renderJunit(results: readonly TestResult[]): string {
  const suites = [...new Set(results.map(titleOf))].map((file) => {
    const cases = results.filter((result) => titleOf(result) === file);
    return `  <testsuite${totals(file, cases)}>\n${cases.map(testCase).join("")}  </testsuite>\n`;
  });
  return `<?xml version="1.0" encoding="UTF-8"?>\n<testsuites${totals("nmac test", results)}>\n${suites.join("")}</testsuites>\n`;
}

/** Matches what `renderJunit` writes, unless a comment was added. */
export const JUNIT_FORM = /^(?!.*<!--)<\?xml[^>]*>\n<testsuites name="nmac test".*<\/testsuites>\n$/s;
