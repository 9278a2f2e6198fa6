import { describeChoices, isQuestion, takeAnswer } from "../../builtins/host/answers.ts";
import type { Dialog, DialogAnswer, Host } from "../../builtins/host/host.ts";
import type { Dialect } from "../../engine/dialect.ts";
import { MacroError, MacroRuntimeError } from "../../engine/errors.ts";
import { type CallArguments, Machine } from "../../engine/machine.ts";
import { ProgramFiles } from "../../engine/program-files.ts";
import { Fault } from "../../runtime/fault.ts";
import type { Observer } from "../../runtime/observer.ts";
import type { Steps } from "../../runtime/steps.ts";
import type { Value } from "../../runtime/value.ts";
import { NO_COLOUR, type Palette, printable } from "../../syntax/diagnostic.ts";
import type { Source } from "../../syntax/source.ts";
import { type Bytes, fromBytes, toBytes, toValidUnicode } from "../../text/bytes.ts";
import { routinesFor, Script, Verdict } from "./builtins.ts";
import type { Coverage } from "./coverage.ts";
import type { Rehearsal } from "./rehearsal.ts";

const EXITED = "the macro exited before the test's end";

/** Why a test failed. */
export class Failure {
  constructor(
    readonly message: string,
    private readonly details: readonly Bytes[] = [],
    private readonly error?: MacroError,
  ) {}

  /** Whether a run as an editor stopped. */
  get isStop(): boolean {
    return this.error instanceof MacroRuntimeError && this.error.editorDiffers;
  }

  /** With further lines of ordinary text. */
  with(...lines: readonly string[]): Failure {
    return new Failure(this.message, [...this.details, ...lines.map(toBytes)], this.error);
  }

  render(palette: Palette = NO_COLOUR): string {
    const heading = this.error?.render(palette) ?? `${palette.error("error:")} ${printable(this.message)}`;
    return [heading, ...this.details.map((line) => printable(fromBytes(line)))].join("\n");
  }
}

/** What a test runs in. */
export interface TestEnvironment {
  /** The files, the shell and the environment. Printing and dialogs are the test's own. */
  readonly host: Host;
  /** Gives a file that `load_macro_file` has just read the name under which reports show it. */
  readonly rename?: (source: Source) => Source;
  readonly coverage?: Coverage | undefined;
  readonly rehearsal?: Rehearsal | undefined;
  readonly observer?: Observer;
  readonly dialect?: Dialect | undefined;
  /** Also receives what the test prints. */
  readonly echo?: (text: Bytes) => void;
  /** Whether a valid UTF-8 sequence counts as one character; true if left out. */
  readonly utf8?: boolean;
}

function answer({ answers }: Script, dialog: Dialog): DialogAnswer | undefined {
  const given = takeAnswer(answers, dialog);
  if (!isQuestion(dialog)) return undefined;
  if (given !== undefined) return given;
  const choices = dialog.kind === "message" || dialog.kind === "list" ? ` with one of ${describeChoices(dialog)}` : "";
  throw new Fault(
    toBytes(`the test has no answer for the dialog ${JSON.stringify(dialog.message)}`),
    toBytes(`call answer_dialog${choices} before it opens`),
    new Verdict(),
  );
}

/** A clean engine for one test. */
export class TestRun {
  readonly script = new Script();
  readonly machine: Machine;
  private readonly program: ProgramFiles;

  constructor(private readonly environment: TestEnvironment) {
    const { script } = this;
    const { rehearsal } = environment;
    const print = (text: Bytes): void => {
      script.printed += text;
      environment.echo?.(text);
    };
    this.machine = new Machine(
      {
        ...environment.host,
        printBytes: print,
        takesStrayBytes: true,
        warn: (message) => print(`${toBytes(message)}\n`),
        dialog(dialog) {
          rehearsal?.noteDialog(dialog);
          return answer(script, dialog);
        },
      },
      {
        utf8: environment.utf8,
        observer: environment.observer ?? environment.coverage,
        leavesTrail: true,
        dialect: environment.dialect,
        buildsLoads: true,
        onLoad(source) {
          const named = environment.rename?.(source) ?? source;
          if (named !== source) rehearsal?.loads.set(source.name, named);
          return named;
        },
        onInclude: (source) => environment.coverage?.include(source),
        routines: rehearsal?.watch(routinesFor(script)) ?? routinesFor(script),
      },
    );
    this.program = new ProgramFiles(this.machine.host);
  }

  /** Runs one of the test's files. Together they are one program, so a file that several include is taken once. */
  run(source: Source, args: CallArguments = {}): Value | undefined {
    this.environment.rehearsal?.runs.push({ source, args });
    return this.machine.run(source, { ...args, program: this.program });
  }

  /** Calls a test function. One that is cut short has not reached its assertions, and so has not passed. */
  callTest(name: string): Failure | undefined {
    return this.machine.perform(this.reachesEndOf(name)) ? undefined : new Failure(EXITED);
  }

  /** Runs the files and then the test function in steps, so that an observer can pause them. */
  async callTestAsync(
    sources: readonly Source[],
    name: string,
    onCall: () => void,
    signal: AbortSignal,
  ): Promise<Failure | undefined> {
    const { machine, program } = this;
    try {
      for (const source of sources) await machine.runAsync(source, { program }, signal);
      onCall();
      const reachedEnd = await machine.performAsync(this.reachesEndOf(name), signal);
      return this.judge(() => (reachedEnd ? undefined : new Failure(EXITED)));
    } catch (error) {
      return this.judge(() => {
        throw error;
      });
    }
  }

  private *reachesEndOf(name: string): Steps<boolean> {
    yield* this.machine.call(name, []);
    return true;
  }

  /** Does the work of a test, and holds its outcome against the script. */
  judge(work: () => Failure | undefined): Failure | undefined {
    try {
      return work() ?? this.missingError() ?? this.unusedAnswer();
    } catch (error) {
      if (!(error instanceof MacroError)) throw error;
      return this.unexpected(error) ?? this.unusedAnswer();
    }
  }

  private unexpected(error: MacroError): Failure | undefined {
    const { expectedError } = this.script;
    if (error.cause instanceof Verdict) return new Failure(error.message, error.cause.details, error);
    const isStop = error instanceof MacroRuntimeError && error.editorDiffers;
    if (expectedError === undefined || isStop) return new Failure(error.message, [], error);
    // A file that does not parse is an expected error only if the test says so in words.
    const counts = error instanceof MacroRuntimeError || expectedError !== "";
    if (counts && error.message.includes(toValidUnicode(expectedError))) return undefined;
    return new Failure(error.message, [`the expected error was another: "${expectedError}"`], error);
  }

  private missingError(): Failure | undefined {
    const { expectedError } = this.script;
    if (expectedError === undefined) return undefined;
    const which = expectedError === "" ? "" : ` ${JSON.stringify(fromBytes(expectedError))}`;
    return new Failure(`the expected error${which} did not happen`);
  }

  private unusedAnswer(): Failure | undefined {
    const [left] = this.script.answers;
    return left === undefined ? undefined : new Failure(`no dialog took the answer ${JSON.stringify(left)}`);
  }
}
