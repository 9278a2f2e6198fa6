// Runs one test, built, in a real editor.

import { tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";
import { remembered } from "../../analysis/remembered.ts";
import { FileError, onFile } from "../../core/files/file-error.ts";
import { SourceFiles } from "../../core/files/source-files.ts";
import { macroEncoding, PLAIN_FORM } from "../../core/files/text-form.ts";
import { encodeFor } from "../../core/project/built-bytes.ts";
import { Pair } from "../../core/testing/pair.ts";
import { endOf, runTest, type SuiteOptions } from "../../core/testing/suite.ts";
import type { CallArguments } from "../../engine/machine.ts";
import { literalText } from "../../runtime/literal-text.ts";
import type { Source } from "../../syntax/source.ts";
import { type Bytes, fromBytes, toBytes } from "../../text/bytes.ts";
import { buildSources } from "../../tools/build/sources.ts";
import { describeDifference } from "../../tools/testing/difference.ts";
import { adapted, harnessSource, type ReportFile, withLinesWritten } from "../../tools/testing/harness.ts";
import { Rehearsal } from "../../tools/testing/rehearsal.ts";
import type { TestResult } from "../../tools/testing/report.ts";
import type { Test } from "../../tools/testing/test-file.ts";
import { Failure } from "../../tools/testing/test-run.ts";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  resolve,
  rmSync,
  statSync,
  writeFileSync,
} from "../files/file-system.ts";
import { nodeSystem } from "../system.ts";
import type { Ending, RealEditor } from "./real-editor.ts";

/** While it writes down its lines, a macro that is this long on one has stopped there. */
const STOPPED_MS = 1000;

/** The test cannot run in an editor. */
class Obstacle extends Error {}

type Outcome = Pick<TestResult, "failure" | "skipped">;

/** The scratch folder of one test. */
class EditorTest {
  private readonly folder = onFile("write", tmpdir(), () => mkdtempSync(join(tmpdir(), "nmac-test-")));
  /** The built files, by path. */
  private readonly built = new Map<string, Bytes>();

  constructor(
    private readonly test: Test,
    private readonly editor: RealEditor,
    private readonly options: SuiteOptions,
  ) {}

  readonly remove = (): void => rmSync(this.folder, { recursive: true, force: true });

  report(name: ReportFile): Bytes | undefined {
    const path = join(this.folder, "reports", name);
    return existsSync(path) ? readFileSync(path, "latin1") : undefined;
  }

  async run(rehearsal: Rehearsal): Promise<Failure | undefined> {
    const { test, editor, options } = this;
    const loaded = [...rehearsal.loads].map(
      ([given, source], at) => [given, this.build(`loaded-${at}`, [{ source, args: {} }])] as const,
    );
    const isPair = test instanceof Pair;
    const harness = harnessSource({
      folder: join(this.folder, "reports"),
      rehearsal,
      built: new Map(loaded),
      mayExit: isPair,
    });
    const first = join(this.folder, "harness.nm");
    this.built.set(first, buildSources([harness]).outputs?.join("") ?? "");
    const loads = [first, this.build("test", rehearsal.runs)].map(
      (path) => `load_macro_file(${fromBytes(literalText(toBytes(path)))})`,
    );
    const command = [...loads, ...(isPair ? [] : [`${test.name}()`]), "nmac_test_finish()", ""].join("\n");

    const ending = await this.start(command, false);
    const foreseen = (): Failure | undefined => runTest(test, { ...options, as: editor.name }).failure;
    const heard =
      ending.said === "" ? [] : [`${editor.title} printed:`, ...ending.said.split("\n").map((line) => `  ${line}`)];
    if (ending.isDone) {
      const failure = this.judge();
      const reason = failure && foreseen();
      return failure?.with(...heard, ...(reason ? [`run as ${editor.title}, it gives:`, reason.render()] : []));
    }
    const printed = this.report("printed");
    await this.start(command, true);
    writeFileSync(join(this.folder, "reports", "printed"), printed ?? "", "latin1");
    const reason = foreseen();
    const what =
      ending.cause ?? (reason ? "did not reach the test's end" : `gave no result within ${options.seconds} s`);
    const line = this.report("line");
    const advice =
      "an editor shows an error only in a dialog; otherwise the test is slow, and --timeout gives it more time";
    return new Failure(
      `${editor.title} ${what}; ${line ? `the last line reached is ${fromBytes(line)}` : "no line was reached"}`,
    ).with(
      ...heard,
      ...(reason ? [`run as ${editor.title}, it gives:`, reason.render()] : ending.cause ? [] : [advice]),
    );
  }

  /** Returns the path of the built file. */
  private build(name: string, runs: readonly { source: Source; args: CallArguments }[]): string {
    const files = new SourceFiles(nodeSystem, macroEncoding(this.options.reader.encoding));
    const originals = new Map<Source, Source>();
    const adapt = remembered((source: Source, args?: CallArguments) => {
      const made = adapted(source, args);
      originals.set(made, source);
      return made;
    });
    const roots = runs.map(({ source, args }) => adapt(files.read(source.path, source.name), args));
    const include = (path: string, from: Source): Source | string => {
      const found = files.include(path, from);
      return typeof found === "string" ? found : adapt(found);
    };
    const { sources, outputs, findings } = buildSources(roots, { debug: true, include });
    const error = findings.find(({ diagnostic }) => diagnostic.severity === "error");
    if (error !== undefined)
      throw new Obstacle(
        `${error.source.name}:${error.source.lineAt(error.diagnostic.start)}: ${error.diagnostic.message}`,
      );
    const encoded = sources.map((source, at) =>
      encodeFor(
        nodeSystem,
        this.editor.name,
        outputs?.[at] ?? "",
        files.stored.get(originals.get(source) ?? source)?.form ?? PLAIN_FORM,
        source.name,
      ),
    );
    const path = join(this.folder, `${name}.nm`);
    this.built.set(path, encoded.join(""));
    return path;
  }

  private start(command: string, writesLines: boolean): Promise<Ending> {
    const { test, folder } = this;
    for (const name of ["reports", "document"]) {
      rmSync(join(folder, name), { recursive: true, force: true });
      mkdirSync(join(folder, name));
    }
    for (const [path, code] of this.built) writeFileSync(path, writesLines ? withLinesWritten(code) : code, "latin1");
    // The editor gets a copy, since the macro may save it.
    const document = test instanceof Pair ? join(folder, "document", basename(test.before)) : undefined;
    if (test instanceof Pair && document) writeFileSync(document, readFileSync(test.before));
    const hasStopped = (): boolean =>
      Date.now() - (statSync(join(folder, "reports", "line"), { throwIfNoEntry: false })?.mtimeMs ?? Infinity) >
      STOPPED_MS;
    return this.editor.run({
      scratch: folder,
      directory: resolve(dirname(test instanceof Pair ? test.before : test.file)),
      command,
      document,
      seconds: this.options.seconds,
      hasStarted: () => this.report("started") !== undefined,
      isDone: () => !!this.report("verdict") || (writesLines && hasStopped()),
    });
  }

  private judge(): Failure | undefined {
    if (this.report("verdict") === "passed")
      return this.test instanceof Pair ? this.test.compareFromEditor(this.report("text") ?? "") : undefined;
    const [line, actual, expected] = [this.report("line"), this.report("actual"), this.report("expected")];
    const details = actual === undefined || expected === undefined ? [] : describeDifference(actual, expected);
    return new Failure(fromBytes(`${line ? `${line}: ` : ""}${this.report("message")}`), details);
  }
}

/** Throws an EditorError. */
export async function runInEditor(test: Test, options: SuiteOptions, editor: RealEditor): Promise<TestResult> {
  const started = performance.now();
  const rehearsal = new Rehearsal();
  const here = runTest(test, { ...options, rehearsal });
  // Without its files there is nothing to build.
  if (rehearsal.runs.at(-1)?.source.name !== test.file) return here;
  const skipped = rehearsal.obstacle ?? (test instanceof Pair ? test.obstacle() : undefined);
  if (skipped !== undefined) return { ...here, failure: undefined, skipped };

  const run = new EditorTest(test, editor, options);
  const ended = (outcome: Outcome): TestResult => ({
    ...here,
    ...outcome,
    printed: endOf(run.report("printed") ?? ""),
    seconds: (performance.now() - started) / 1000,
  });
  const interrupt = (signal: NodeJS.Signals): void => {
    run.remove();
    process.kill(process.pid, signal);
  };
  process.once("SIGINT", interrupt).once("SIGTERM", interrupt);
  try {
    return ended({ failure: await run.run(rehearsal) });
  } catch (error) {
    if (error instanceof FileError) return ended({ failure: new Failure(error.message) });
    if (!(error instanceof Obstacle)) throw error;
    return ended(here.failure ? { failure: here.failure } : { failure: undefined, skipped: error.message });
  } finally {
    process.off("SIGINT", interrupt).off("SIGTERM", interrupt);
    run.remove();
  }
}
