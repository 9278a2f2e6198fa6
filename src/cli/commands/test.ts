import { dirname } from "node:path";
import { onFile } from "../../core/files/file-error.ts";
import { findMacroFiles } from "../../core/files/find-macro-files.ts";
import { describeKeptCopy } from "../../core/files/system.ts";
import { projectAround } from "../../core/project/project.ts";
import { Pair } from "../../core/testing/pair.ts";
import type { TestRequest } from "../../core/testing/suite.ts";
import { DEFAULT_SECONDS, planTests, runTest, testPaths } from "../../core/testing/suite.ts";
import { mkdirSync } from "../../node/files/file-system.ts";
import { writeGenerated } from "../../node/files/generated-file.ts";
import { nodeSystem } from "../../node/system.ts";
import { runInEditor } from "../../node/testing/in-editor.ts";
import { EditorError, RealEditor } from "../../node/testing/real-editor.ts";
import { printable } from "../../syntax/diagnostic.ts";
import { toBytes } from "../../text/bytes.ts";
import { Coverage, LCOV_FORM, renderCoverage, renderLcov } from "../../tools/testing/coverage.ts";
import { JUNIT_FORM, renderJunit, renderResult, renderSummary, type TestResult } from "../../tools/testing/report.ts";
import type { Test } from "../../tools/testing/test-file.ts";
import { AS_OPTION, editorNamed } from "../as-option.ts";
import { type Command, FAILURE, SUCCESS, TROUBLE, UsageError } from "../command.ts";
import { encodingOf } from "../encoding-option.ts";
import { interruptibly } from "../interruptible.ts";
import { flushOutput, paletteOf, printLine, sayError, sayNotice, sayTrouble } from "../terminal.ts";
import { repeatOnChange } from "../watch.ts";

interface Options {
  readonly filter?: readonly string[];
  readonly load?: readonly string[];
  readonly update?: boolean;
  readonly timeout?: string;
  readonly junit?: string;
  readonly coverage?: boolean;
  readonly lcov?: string;
  readonly encoding?: string;
  readonly editor?: readonly string[];
  readonly as?: readonly string[];
  readonly watch?: boolean;
}

function secondsOf({ timeout }: Options): number {
  const seconds = Number(timeout ?? DEFAULT_SECONDS);
  if (!(seconds > 0)) throw new UsageError(`--timeout takes a number of seconds above 0, not '${timeout}'`);
  return seconds;
}

/** Any earlier report is replaced, and a copy is kept of anything else. */
function writeReport(path: string, text: string, form: RegExp): void {
  onFile("write", path, () => mkdirSync(dirname(path), { recursive: true }));
  flushOutput();
  const copy = writeGenerated(path, toBytes(text), (old) => form.test(old));
  if (copy !== undefined) sayNotice(describeKeptCopy(path, copy));
}

function reportCoverage(coverage: Coverage, tests: readonly Test[], options: Options): void {
  const testFiles = new Set(tests.filter((test) => !(test instanceof Pair)).map(({ file }) => file));
  const files = coverage.results().filter(({ name }) => !testFiles.has(name) && !/\.(test|setup)\.nm$/.test(name));
  if (options.coverage) printLine(`\n${printable(renderCoverage(files))}`);
  if (options.lcov !== undefined) writeReport(options.lcov, renderLcov(files), LCOV_FORM);
}

async function requestOf(paths: readonly string[], options: Options): Promise<TestRequest> {
  const found = await projectAround(nodeSystem);
  // A real editor is the better judge.
  const project = found && options.editor ? { ...found, testAs: [] } : found;
  const as = options.as && [...new Set(options.as)].map((word) => editorNamed(word, "--as"));
  return { ...options, paths, project, as, encoding: encodingOf(options.encoding), seconds: secondsOf(options) };
}

async function runAll(request: TestRequest, options: Options, editors: readonly RealEditor[]): Promise<number> {
  const coverage = options.coverage || options.lcov !== undefined ? new Coverage() : undefined;
  const found = planTests(nodeSystem, request, { notify: sayNotice, onError: sayTrouble }, coverage);
  const tests = found.filter(({ isChosen }) => isChosen);

  // A closed pipe ends the command at once, and a run that was cut short has not passed.
  const trouble = Number(process.exitCode ?? SUCCESS);
  process.exitCode = FAILURE;
  const palette = paletteOf("stdout");
  const results: TestResult[] = [];
  for (const editor of editors.length > 0 ? editors : [undefined])
    for (const { test, options: own } of tests) {
      const outcome = editor
        ? await runInEditor(test, own, editor)
        : interruptibly(
            () => runTest(test, own),
            () => `running ${test.name}`,
          );
      const result = editors.length > 1 ? { ...outcome, way: `in ${editor?.title}` } : outcome;
      printLine(renderResult(result, results.at(-1), palette));
      flushOutput();
      results.push(result);
    }
  const status = Math.max(trouble, results.some(({ failure }) => failure !== undefined) ? FAILURE : SUCCESS);
  process.exitCode = status;
  if (options.junit !== undefined) writeReport(options.junit, renderJunit(results), JUNIT_FORM);
  if (tests.length === 0) {
    if (found.length > 0) sayError(`no test matches '${options.filter?.join("' or '")}'`);
    else
      sayError(
        `no tests found in ${testPaths(request).join(", ")}; a test is a \`define test_...\` in a *.test.nm file`,
      );
    return FAILURE;
  }
  if (coverage !== undefined)
    reportCoverage(
      coverage,
      tests.map(({ test }) => test),
      options,
    );
  printLine(`\n${renderSummary(results, palette)}`);
  return status;
}

async function watch(operands: readonly string[], options: Options, editors: readonly RealEditor[]): Promise<number> {
  const paths = testPaths(await requestOf(operands, options));
  const takes = (name: string): boolean => name.endsWith(".nm") || /\.(before|after)(\.\w+)?$/.test(name);
  const round = async (): Promise<undefined> => {
    await runAll(await requestOf(operands, options), options, editors);
  };
  return repeatOnChange(round, () => findMacroFiles(nodeSystem, paths, { takes, onError() {} }));
}

export const command: Command<Options> = {
  usage: "[options] [PATH...]",
  description:
    "Runs each `define test_...` of the *.test.nm files under PATH, by default the project or the current folder.\n" +
    "Also checks that MACRO.nm turns each MACRO.before.txt into its MACRO.after.txt.",
  options: [
    {
      flags: "-f, --filter <text>",
      help: "run only the tests that have this text in their name or their file's",
      repeatable: true,
    },
    { flags: "-l, --load <file>", help: "load a library before each test", repeatable: true },
    { flags: "-u, --update", help: "write the after files from the results" },
    { flags: "--timeout <seconds>", help: `the time limit of each test (default: ${DEFAULT_SECONDS})` },
    {
      flags: "--editor <name>",
      help: "run the built tests in the real nedit, xnedit or nedit-ng, or the one at this path",
      repeatable: true,
    },
    { ...AS_OPTION, repeatable: true },
    { flags: "-w, --watch", help: "run the tests again whenever one of their files changes" },
    { flags: "--junit <file>", help: "also write the results as JUnit XML" },
    { flags: "--coverage", help: "show which lines of the macros did not run" },
    { flags: "--lcov <file>", help: "write the line coverage in LCOV's format" },
    {
      flags: "--encoding <name>",
      help: 'the documents\' encoding, in place of detection; "bytes" is exactly NEdit 5.7',
    },
  ],
  examples: [
    ["nmac test", "run every test under the current folder"],
    ["nmac test tests/align.test.nm --filter tabs", "run some tests of one file"],
    ["nmac test --as nedit --as nedit-ng", "run the tests as those editors would; neither need be installed"],
    ["nmac test --editor nedit", "run the same tests in the real editor, on an invisible display"],
    ["nmac test --coverage --junit report.xml", "measure coverage, and write a report for a build server"],
  ],
  async run(operands, options) {
    const { editor: given, update, coverage, lcov } = options;
    if (given && options.as) throw new UsageError("--as and --editor cannot be used together");
    if ((given || options.as) && (update || coverage || lcov !== undefined))
      throw new UsageError(`--update, --coverage and --lcov work only without ${given ? "--editor" : "--as"}`);
    secondsOf(options);
    try {
      const editors = [...new Set(given)].map((name) => new RealEditor(name));
      return await (options.watch
        ? watch(operands, options, editors)
        : runAll(await requestOf(operands, options), options, editors));
    } catch (error) {
      if (!(error instanceof EditorError)) throw error;
      sayError(error.message);
      return TROUBLE;
    }
  },
};
