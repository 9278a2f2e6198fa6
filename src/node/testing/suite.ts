import { dirname } from "node:path";
import { describeStop } from "../../engine/stop.ts";
import type { Source } from "../../syntax/source.ts";
import { type Bytes, fromBytes } from "../../text/bytes.ts";
import { characterStart } from "../../text/utf8.ts";
import type { Coverage } from "../../tools/testing/coverage.ts";
import type { Rehearsal } from "../../tools/testing/rehearsal.ts";
import type { TestResult } from "../../tools/testing/report.ts";
import { type Test, testsIn } from "../../tools/testing/test-file.ts";
import { Failure, TestRun } from "../../tools/testing/test-run.ts";
import { FileError, onFile } from "../files/file-error.ts";
import { statSync } from "../files/file-system.ts";
import { findMacroFiles, type Search } from "../files/find-macro-files.ts";
import { finishesInTime } from "../process/time-limit.ts";
import { createEnvironment } from "./environment.ts";
import { isBeforeFile, Pair } from "./pair.ts";
import { shownPath, type TestReader } from "./test-reader.ts";

/** How much of a test's printing is kept for the report. */
const PRINTED_BYTES = 4000;

export interface SuiteOptions {
  readonly libraries: readonly Source[];
  readonly reader: TestReader;
  readonly seconds: number;
  readonly coverage: Coverage | undefined;
  readonly rehearsal?: Rehearsal;
}

/** The test files and the before files under `paths`. A file that is named outright counts whatever its name. */
export function findTestFiles(paths: readonly string[], onError: Search["onError"]): string[] {
  for (const path of paths) onFile("read", path, () => statSync(path));
  const takes = (name: string): boolean => name.endsWith(".test.nm") || isBeforeFile(name);
  return [...new Set(findMacroFiles(paths, { takes, onError }).map(shownPath))];
}

/** Throws a FileError. */
export function readTests(path: string, update: boolean, reader: TestReader): Test[] {
  return isBeforeFile(path) ? [new Pair(path, update, reader)] : testsIn(reader.macro(path));
}

export function endOf(printed: Bytes): string {
  const start = characterStart(printed, Math.max(0, printed.length - PRINTED_BYTES));
  return (start > 0 ? "…" : "") + fromBytes(printed.slice(start));
}

export function runTest(test: Test, { libraries, reader, seconds, coverage, rehearsal }: SuiteOptions): TestResult {
  const fixture = test instanceof Pair ? test.before : undefined;
  const testRun = new TestRun({
    ...createEnvironment(dirname(fixture ?? test.file), reader, coverage, fixture),
    rehearsal,
  });
  const started = performance.now();
  let failure: Failure | undefined;
  const work = (): Failure | undefined => {
    for (const library of libraries) testRun.run(library);
    return test.run(testRun);
  };
  try {
    const finished = finishesInTime(seconds, () => {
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
  return {
    file: test.file,
    name: test.name,
    failure,
    updated: test instanceof Pair && test.updated,
    printed: endOf(testRun.script.printed),
    seconds: (performance.now() - started) / 1000,
  };
}
