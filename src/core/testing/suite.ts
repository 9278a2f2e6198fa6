import { append } from "../../analysis/model/indexed-body.ts";
import { remembered } from "../../analysis/remembered.ts";
import type { EditorName } from "../../editor/editor-names.ts";
import { EDITOR_TITLES } from "../../editor/editor-names.ts";
import { describeStop } from "../../engine/stop.ts";
import type { Source } from "../../syntax/source.ts";
import { type Bytes, fromBytes } from "../../text/bytes.ts";
import { characterStart } from "../../text/utf8.ts";
import type { Coverage } from "../../tools/testing/coverage.ts";
import type { Rehearsal } from "../../tools/testing/rehearsal.ts";
import type { TestResult } from "../../tools/testing/report.ts";
import { type Test, testsIn } from "../../tools/testing/test-file.ts";
import { Failure, TestRun } from "../../tools/testing/test-run.ts";
import { FileError } from "../files/file-error.ts";
import { findMacroFiles, type Search } from "../files/find-macro-files.ts";
import { dirname } from "../files/paths.ts";
import type { System } from "../files/system.ts";
import { kindOfNamed } from "../files/system.ts";
import type { Project } from "../project/project.ts";
import { dialectOf } from "../running/as-editor.ts";
import { encodingAs } from "../running/editor-encoding.ts";
import { encodingOfRun } from "../running/legacy-text.ts";
import { createEnvironment } from "./environment.ts";
import { isBeforeFile, Pair } from "./pair.ts";
import { TestReader } from "./test-reader.ts";

export const DEFAULT_SECONDS = 10;
/** How much of a test's printing is kept for the report. */
const PRINTED_BYTES = 4000;

export interface SuiteOptions {
  readonly libraries: readonly Source[];
  readonly reader: TestReader;
  readonly seconds: number;
  readonly coverage: Coverage | undefined;
  readonly rehearsal?: Rehearsal;
  /** The editor to run as. */
  readonly as?: EditorName | undefined;
}

export interface TestRequest {
  /** Files and folders; by default the project's folder, or the current one. A file that is named counts whatever its name. */
  readonly paths?: readonly string[] | undefined;
  readonly project?: Project | undefined;
  /** Libraries to load before each test. */
  readonly load?: readonly string[] | undefined;
  /** Only the tests that have one of these in their name or their file's. */
  readonly filter?: readonly string[] | undefined;
  readonly encoding?: string | undefined;
  /** Runs each test only as these editors would. By default it runs here, and as those of the project's `test-as`. */
  readonly as?: readonly EditorName[] | undefined;
  /** The time limit of each test. */
  readonly seconds?: number | undefined;
  /** Whether to write the after files from the results. */
  readonly update?: boolean | undefined;
}

export interface PlannedTest {
  readonly test: Test;
  readonly options: SuiteOptions;
  readonly isChosen: boolean;
}

export function testPaths({ paths = [], project }: TestRequest): readonly string[] {
  return paths.length > 0 ? paths : [project?.folder ?? "."];
}

/** Each test in each way to run it. Only a run here writes after files, or counts for coverage. Throws a FileError. */
export function planTests(
  system: System,
  request: TestRequest,
  search: Required<Omit<Search, "takes">>,
  coverage?: Coverage,
): PlannedTest[] {
  const said = new Set<string>();
  const isNew = (text: string): boolean => !said.has(text) && !!said.add(text);
  const once = {
    notify: (notice: string) => isNew(notice) && search.notify(notice),
    onError: (error: FileError) => isNew(error.message) && search.onError(error),
  };
  const ways = request.as ?? [undefined, ...(request.project?.testAs ?? [])];
  return ways.flatMap((editor) =>
    editor === undefined
      ? findTests(system, request, once, coverage)
      : findTests(
          system,
          { ...request, update: false, encoding: encodingAs(editor, request.encoding ?? request.project?.encoding) },
          once,
        ).map((planned) => ({ ...planned, options: { ...planned.options, as: editor } })),
  );
}

/** All tests under the paths, with those of one file together. */
function findTests(
  system: System,
  request: TestRequest,
  { notify, onError }: Required<Omit<Search, "takes">>,
  coverage?: Coverage,
): PlannedTest[] {
  const {
    project,
    load = [],
    filter = [""],
    update = false,
    seconds = DEFAULT_SECONDS,
    encoding = project?.encoding,
  } = request;
  const paths = testPaths(request);
  for (const path of paths) kindOfNamed(system, path);
  const main = [project?.main ?? []].flat();
  const usual = new TestReader(system, encoding, notify);
  const asBytes = new TestReader(system, "bytes", notify);
  const librariesOf = remembered((reader: TestReader) => [...load, ...main].map((path) => reader.macro(path)));
  const takes = (name: string): boolean => name.endsWith(".test.nm") || isBeforeFile(name);
  const byFile = new Map<string, PlannedTest[]>();
  for (const path of new Set(findMacroFiles(system, paths, { takes, onError }).map((each) => usual.shownPath(each)))) {
    const pair = isBeforeFile(path) ? new Pair(path, update, usual) : undefined;
    const macros = [...load, ...main, ...(pair ? [pair.file, pair.setup] : [path])];
    const reader = encodingOfRun(system, encoding, macros, pair ? [path] : []) === encoding ? usual : asBytes;
    const tests: Test[] = pair ? [new Pair(path, update, reader)] : testsIn(reader.macro(path));
    if (tests.length === 0) notify(`${path} defines no function whose name starts with test_`);
    for (const library of librariesOf(reader)) coverage?.include(library);
    // As in the editor, a project's main file is loaded first, unless it is itself the macro under test.
    const isUnderTest = main.some((each) => system.identityOf(each) === system.identityOf(pair?.file ?? path));
    const options = {
      seconds,
      reader,
      coverage,
      libraries: librariesOf(reader).slice(0, isUnderTest ? -1 : undefined),
    };
    for (const test of tests) {
      const isChosen = test.isBroken || filter.some((text) => test.file.includes(text) || test.name.includes(text));
      append(byFile, test.file, { test, options, isChosen });
    }
  }
  return [...byFile.values()].flat();
}

export function endOf(printed: Bytes): string {
  const start = characterStart(printed, Math.max(0, printed.length - PRINTED_BYTES));
  return (start > 0 ? "…" : "") + fromBytes(printed.slice(start));
}

export function runTest(test: Test, options: SuiteOptions): TestResult {
  const { libraries, reader, seconds, coverage, rehearsal, as: editor } = options;
  const dialect = editor && dialectOf(editor);
  const fixture = test instanceof Pair ? test.before : undefined;
  const testRun = new TestRun({
    ...createEnvironment(dirname(fixture ?? test.file), reader, coverage, fixture),
    rehearsal,
    dialect,
  });
  const started = performance.now();
  let failure: Failure | undefined;
  const work = (): Failure | undefined => {
    for (const library of libraries) testRun.run(library);
    return test.run(testRun);
  };
  try {
    const finished = reader.system.finishesInTime(seconds, () => {
      failure = testRun.judge(work);
    });
    if (!finished) {
      const stop = describeStop(`stopped at the time limit of ${seconds} s; --timeout changes it`);
      failure = new Failure(stop.message, [], stop);
    }
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    failure = new Failure(error.message);
  }
  const habit = failure?.isStop ? undefined : dialect?.describeHabit();
  return {
    file: test.file,
    name: test.name,
    way: editor && `as ${EDITOR_TITLES[editor]}`,
    failure: habit === undefined ? failure : failure?.with(habit),
    updated: test instanceof Pair && test.updated,
    printed: endOf(testRun.script.printed),
    seconds: (performance.now() - started) / 1000,
  };
}
