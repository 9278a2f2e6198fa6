import { dirname } from "node:path";
import { onFile } from "../../node/files/file-error.ts";
import { identityOf, mkdirSync } from "../../node/files/file-system.ts";
import { findMacroFiles } from "../../node/files/find-macro-files.ts";
import { describeKeptCopy, writeGenerated } from "../../node/files/generated-file.ts";
import { currentProject, type Project } from "../../node/project/project.ts";
import { runInEditor } from "../../node/testing/in-editor.ts";
import { Pair } from "../../node/testing/pair.ts";
import { EditorError, RealEditor } from "../../node/testing/real-editor.ts";
import { findTestFiles, readTests, runTest } from "../../node/testing/suite.ts";
import { TestReader } from "../../node/testing/test-reader.ts";
import { printable } from "../../syntax/diagnostic.ts";
import type { Source } from "../../syntax/source.ts";
import { toBytes } from "../../text/bytes.ts";
import { Coverage, LCOV_FORM, renderCoverage, renderLcov } from "../../tools/testing/coverage.ts";
import { JUNIT_FORM, renderJunit, renderResult, renderSummary, type TestResult } from "../../tools/testing/report.ts";
import type { Test } from "../../tools/testing/test-file.ts";
import { type Command, FAILURE, SUCCESS, TROUBLE, UsageError } from "../command.ts";
import { encodingOf } from "../encoding-option.ts";
import { interruptibly } from "../interruptible.ts";
import { flushOutput, paletteOf, printLine, sayError, sayNotice, sayTrouble } from "../terminal.ts";
import { repeatOnChange } from "../watch.ts";

const DEFAULT_SECONDS = 10;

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
  readonly watch?: boolean;
}

function secondsOf({ timeout }: Options): number {
  const seconds = Number(timeout ?? DEFAULT_SECONDS);
  if (!(seconds > 0)) throw new UsageError(`--timeout takes a number of seconds above 0, not '${timeout}'`);
  return seconds;
}

function collect(files: readonly string[], { update = false }: Options, reader: TestReader): Test[] {
  const byFile = new Map<string, Test[]>();
  for (const path of files) {
    const tests = readTests(path, update, reader);
    if (tests[0] === undefined) sayNotice(`${path} defines no function whose name starts with test_`);
    else byFile.set(tests[0].file, [...(byFile.get(tests[0].file) ?? []), ...tests]);
  }
  return [...byFile.values()].flat();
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

interface Job {
  readonly project: Project | undefined;
  readonly paths: readonly string[];
  readonly reader: TestReader;
}

async function prepare(operands: readonly string[], { encoding }: Options): Promise<Job> {
  const project = await currentProject();
  const paths = operands.length > 0 ? operands : [project?.folder ?? "."];
  return { project, paths, reader: new TestReader(encodingOf(encoding ?? project?.encoding), sayNotice) };
}

async function runAll(
  { project, paths, reader }: Job,
  options: Options,
  editors: readonly RealEditor[],
): Promise<number> {
  const { filter = [""], load = [] } = options;
  const coverage = options.coverage || options.lcov !== undefined ? new Coverage() : undefined;
  const suite = { seconds: secondsOf(options), libraries: load.map((path) => reader.macro(path)), reader, coverage };
  // As in the editor, a project's main file is loaded first, unless it is itself the macro under test.
  const main = project?.main === undefined ? [] : [reader.macro(project.main)];
  const librariesOf = ({ file }: Test): Source[] => [
    ...suite.libraries,
    ...main.filter(({ name }) => identityOf(name) !== identityOf(file)),
  ];
  for (const library of [...suite.libraries, ...main]) coverage?.include(library);
  const found = collect(findTestFiles(paths, sayTrouble), options, reader);
  const tests = found.filter(
    ({ file, name, isBroken }) => isBroken || filter.some((text) => file.includes(text) || name.includes(text)),
  );

  // A closed pipe ends the command at once, and a run that was cut short has not passed.
  const trouble = Number(process.exitCode ?? SUCCESS);
  process.exitCode = FAILURE;
  const palette = paletteOf("stdout");
  const results: TestResult[] = [];
  for (const editor of editors.length > 0 ? editors : [undefined])
    for (const test of tests) {
      const own = { ...suite, libraries: librariesOf(test) };
      const outcome = editor
        ? await runInEditor(test, own, editor)
        : interruptibly(
            () => runTest(test, own),
            () => `running ${test.name}`,
          );
      const result = editors.length > 1 ? { ...outcome, file: `${outcome.file} in ${editor?.title}` } : outcome;
      printLine(renderResult(result, results.at(-1), palette));
      flushOutput();
      results.push(result);
    }
  const status = Math.max(trouble, results.some(({ failure }) => failure !== undefined) ? FAILURE : SUCCESS);
  process.exitCode = status;
  if (options.junit !== undefined) writeReport(options.junit, renderJunit(results), JUNIT_FORM);
  if (tests.length === 0) {
    if (found.length > 0) sayError(`no test matches '${filter.join("' or '")}'`);
    else sayError(`no tests found in ${paths.join(", ")}; a test is a \`define test_...\` in a *.test.nm file`);
    return FAILURE;
  }
  if (coverage !== undefined) reportCoverage(coverage, tests, options);
  printLine(`\n${renderSummary(results, palette)}`);
  return status;
}

async function watch(operands: readonly string[], options: Options, editors: readonly RealEditor[]): Promise<number> {
  let { paths } = await prepare(operands, options);
  const takes = (name: string): boolean => name.endsWith(".nm") || /\.(before|after)(\.\w+)?$/.test(name);
  const round = async (): Promise<undefined> => {
    const job = await prepare(operands, options);
    ({ paths } = job);
    await runAll(job, options, editors);
  };
  return repeatOnChange(round, () => findMacroFiles(paths, { takes, onError() {} }));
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
    ["nmac test --editor nedit", "run the same tests in the real editor, on an invisible display"],
    ["nmac test --coverage --junit report.xml", "measure coverage, and write a report for a build server"],
  ],
  async run(operands, options) {
    const { editor: given, update, coverage, lcov } = options;
    if (given !== undefined && (update || coverage || lcov !== undefined))
      throw new UsageError("--update, --coverage and --lcov work only without --editor");
    secondsOf(options);
    try {
      const editors = [...new Set(given)].map((name) => new RealEditor(name));
      return await (options.watch
        ? watch(operands, options, editors)
        : runAll(await prepare(operands, options), options, editors));
    } catch (error) {
      if (!(error instanceof EditorError)) throw error;
      sayError(error.message);
      return TROUBLE;
    }
  },
};
