import { dirname } from "node:path";
import { compile } from "../../compiler/compile.ts";
import { describeFailure } from "../../core/files/file-error.ts";
import { relative } from "../../core/files/paths.ts";
import { COMMAND_REMEDIES } from "../../core/remedies.ts";
import type { Start } from "../../core/running/start.ts";
import { runFromStart, sourcesOf } from "../../core/running/start.ts";
import type { MacroText } from "../../core/settings/macro-text.ts";
import type { Profile } from "../../engine/debug/profile.ts";
import { Tracer } from "../../engine/debug/tracer.ts";
import type { Dialect } from "../../engine/dialect.ts";
import { MacroError } from "../../engine/errors.ts";
import { Machine } from "../../engine/machine.ts";
import { ProgramFiles } from "../../engine/program-files.ts";
import { describeStop } from "../../engine/stop.ts";
import { printable, renderDiagnostic } from "../../syntax/diagnostic.ts";
import { Source } from "../../syntax/source.ts";
import type { Program } from "../../syntax/tree.ts";
import type { Bytes } from "../../text/bytes.ts";
import { readDocument, type StoredDocument } from "../files/document-files.ts";
import { statSync } from "../files/file-system.ts";
import { fileHolds } from "../files/read-file.ts";
import { sandboxGate } from "../files/sandbox.ts";
import { finishesInTime } from "../process/time-limit.ts";
import { type Delivery, deliver, deliverFailure } from "./deliver.ts";
import { NamedFile } from "./named-file.ts";
import type { Channel, Outcome, Output, Plan } from "./plan.ts";
import { hostsFor } from "./run-host.ts";

function shownName(path: string): string {
  return path === "-" ? "standard input" : path;
}

function holds(path: string, content: Bytes): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isFile() === true && fileHolds(path, content);
}

/** Makes the runs of a plan, each in a new engine. The macros are compiled once, because their sources stay the same. */
export class Runner {
  private readonly program: Start;
  private readonly hostFor: ReturnType<typeof hostsFor>;
  private readonly said = new Set<string>();

  constructor(
    private readonly plan: Plan,
    private readonly output: Output,
    private readonly makeDialect: (() => Dialect) | undefined,
    private readonly profile?: Profile,
  ) {
    const { libraries, macro } = plan;
    const sourceOf = ({ name, text }: MacroText): Source => new Source(name, text);
    this.program = {
      ...plan,
      libraries: libraries.map(sourceOf),
      macro: "menuItem" in macro ? macro : sourceOf(macro),
    };
    const folders = sourcesOf(this.program).map(({ path }) => dirname(path));
    const gate = plan.sandbox ? sandboxGate(plan.directory, plan.files, plan.macroFiles, folders) : undefined;
    this.hostFor = hostsFor(plan, output, gate);
  }

  /** Runs the macro once, with `paths` as its documents. Only the deliveries print or write their text. */
  start(paths: readonly string[]): (finished: (outcome: Outcome) => void) => Delivery[] {
    const { plan, output } = this;
    const texts = paths.map((path) => this.read(path)).filter((text) => text !== undefined);
    if (texts.length < paths.length) return (finished) => deliverFailure("read", finished);

    const subject = paths.length > 1 ? `${paths.length} files together` : paths[0] && shownName(paths[0]);
    const spared = new Set<string>();
    const fileAt = (path: string): NamedFile | undefined => files.find((file) => file.isAt(path));
    const host = this.hostFor({
      warn: (message) => output.send("notice", paths.length < plan.files.length ? `${subject}: ${message}` : message),
      onRead: ({ path, notice }) => notice && this.sayOnce("notice", `${path} ${notice}`),
      onSaved: (file) => fileAt(file.path)?.noteSaved(file),
      backupOf: (path) => fileAt(path)?.backup,
      insteadOfWrite(path, content) {
        const name = relative(plan.directory, path);
        if (content !== undefined && holds(path, content)) spared.delete(name);
        else spared.add(name);
      },
    });
    const tracer = plan.traces
      ? new Tracer(
          () => machine.workspace,
          (line) => output.send("trace", line),
        )
      : undefined;
    const machine: Machine = new Machine(host, {
      settings: plan.settings,
      dialect: this.makeDialect?.(),
      observer: tracer,
      wrap: this.profile?.wrap,
      leavesTrail: true,
      utf8: plan.encoding !== "bytes",
      remedies: COMMAND_REMEDIES,
      // It is the same for every file.
      onSlip: (source, warning) => this.sayOnce("report", renderDiagnostic(source, warning)),
    });
    const { workspace } = machine;
    const files = texts.map((text) => new NamedFile(plan, workspace, text));
    if (files[0]) workspace.startIn(files[0].opened);

    const succeeded = this.attempt(subject, () => machine.perform(runFromStart(machine, this.program)));
    for (const file of spared.size > 0 ? files : [])
      if (file.differs) spared.delete(relative(plan.directory, file.path));
    return (finished) =>
      succeeded ? deliver(plan, output, workspace, files, spared, finished) : deliverFailure("macro", finished);
  }

  /**
   * The files of the macro and its libraries, parsed. If one is missing or does not parse, that is reported here, so that
   * it is not repeated for every document.
   */
  parseMacros(): Program[] | undefined {
    let sources: Source[] | undefined;
    this.attempt(undefined, () => {
      sources = new ProgramFiles(this.hostFor({ warn() {} })).verify(sourcesOf(this.program));
    });
    return sources?.map((source) => compile(source).program);
  }

  private read(path: string): StoredDocument | undefined {
    try {
      const file = readDocument(path, this.plan);
      if (file.notice) this.output.send("notice", `${shownName(path)} ${file.notice}`);
      return file;
    } catch (error) {
      this.output.send("error", describeFailure(error, shownName(path)));
      return undefined;
    }
  }

  private sayOnce(channel: Channel, text: string): void {
    if (!this.said.has(text)) this.output.send(channel, text);
    this.said.add(text);
  }

  /** Returns whether the macro succeeded, and otherwise says why not. */
  private attempt(subject: string | undefined, run: () => void): boolean {
    const { plan, output } = this;
    try {
      if (finishesInTime(plan.timeout, run)) return true;
      this.profile?.abandon();
      const message = `timed out after ${plan.timeout} s${subject ? ` while running on ${subject}` : ""}`;
      const stop = describeStop(message);
      if (stop.position === undefined) output.send("error", message);
      else output.send("report", stop.render(output.palette));
    } catch (error) {
      const place = subject ? `\n${output.palette.faint(`while running on ${printable(subject)}`)}` : "";
      if (error instanceof MacroError) output.send("report", error.render(output.palette) + place);
      else output.send("error", describeFailure(error, subject));
    }
    return false;
  }
}

/** The profiles and the builder are loaded only for a plan that needs them. */
export async function createRunner(plan: Plan, output: Output, profile?: Profile): Promise<Runner> {
  const { as: editor } = plan;
  if (editor === undefined) return new Runner(plan, output, undefined, profile);
  const { dialectOf, freshSettings } = await import("../../core/running/as-editor.ts");
  return new Runner(
    { ...plan, settings: plan.settings ?? freshSettings(editor) },
    output,
    () => dialectOf(editor),
    profile,
  );
}
