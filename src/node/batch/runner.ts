import { runMenuCommand } from "./menu-command.ts";
import { compile } from "../../compiler/compile.ts";
import type { Document } from "../../editor/document.ts";
import type { Workspace } from "../../editor/workspace.ts";
import { createEngine, machineOf } from "../../engine/engine.ts";
import { MacroError } from "../../engine/errors.ts";
import { namedFromHost, positionalFromHost } from "../../engine/host-values.ts";
import type { Machine } from "../../engine/machine.ts";
import type { Steps } from "../../runtime/steps.ts";
import { printable } from "../../syntax/diagnostic.ts";
import { Source } from "../../syntax/source.ts";
import { type Bytes, fromBytes } from "../../text/bytes.ts";
import { FileError } from "../file-error.ts";
import { type Gate, sandboxGate } from "../sandbox.ts";
import { readTextFile, type StoredText } from "../text-file.ts";
import { finishesInTime } from "../time-limit.ts";
import { unifiedDiff } from "../unified-diff.ts";
import { NamedFile } from "./named-file.ts";
import { failed, type Outcome, type Outlet, type Plan } from "./plan.ts";
import { hostForRun } from "./run-host.ts";

function shownName(path: string): string {
  return path === "-" ? "standard input" : path;
}

/** Makes the runs of a plan, each in a new engine. The macros are compiled once, because their sources stay the same. */
export class Runner {
  private readonly libraries: Source[];
  private readonly macro: Source | { readonly menuItem: Bytes };
  private readonly gate: Gate | undefined;
  private readonly noticed = new Set<string>();

  constructor(
    private readonly plan: Plan,
    private readonly outlet: Outlet,
  ) {
    this.libraries = plan.libraries.map(({ name, text }) => new Source(name, text));
    this.macro = "menuItem" in plan.macro ? plan.macro : new Source(plan.macro.name, plan.macro.text);
    this.gate = plan.sandbox ? sandboxGate(plan.directory, plan.files, plan.macroFiles) : undefined;
  }

  /** Runs the macro once, with `paths` as its documents. Only the returned function prints or writes their text. */
  start(paths: readonly string[]): () => Outcome {
    const { plan, outlet } = this;
    const texts = paths.map((path) => this.read(path)).filter((text) => text !== undefined);
    if (texts.length < paths.length) return () => failed("read");

    const subject = paths.length > 1 ? `${paths.length} files together` : paths[0] && shownName(paths[0]);
    const fileAt = (path: string): NamedFile | undefined => files.find((file) => file.isAt(path));
    const host = hostForRun(plan, outlet, this.gate, {
      warn: (message) =>
        outlet.send("notice", plan.files.length > 1 && paths.length === 1 ? `${subject}: ${message}` : message),
      onRead: (file) => this.noticeOnce(file),
      onSaved: (file) => fileAt(file.path)?.noteSaved(file),
      backupOf: (path) => fileAt(path)?.backup,
    });
    const machine = machineOf(createEngine(host, { encoding: plan.encoding === "bytes" ? "bytes" : "utf-8" }));
    const { workspace } = machine;
    if (plan.settings) workspace.configure(plan.settings);
    const files = texts.map((text) => new NamedFile(plan, workspace, text));
    if (files[0]) workspace.startIn(files[0].opened);

    const succeeded = this.attempt(subject, () => machine.perform(this.steps(machine)));
    return () => (succeeded ? this.conclude(files, workspace) : failed("macro"));
  }

  /** Reports the first macro that does not parse, so that its errors are not repeated for every file. */
  macrosParse(): boolean {
    const sources = [...this.libraries, this.macro].filter((source) => source instanceof Source);
    const broken = sources.find((source) => compile(source).program.diagnostics.length > 0);
    return broken === undefined || this.attempt(undefined, () => machineOf(createEngine()).run(broken));
  }

  /** One macro to the engine, so that `exit()` in a library ends it all. */
  private *steps(machine: Machine): Steps<void> {
    const { args, named } = this.plan;
    for (const library of this.libraries) yield* machine.load(library);
    const given = { positional: positionalFromHost(args), named: named.size > 0 ? namedFromHost(named) : undefined };
    const { macro } = this;
    yield* macro instanceof Source ? machine.load(macro, given) : runMenuCommand(machine, macro.menuItem, given);
  }

  private read(path: string): StoredText | undefined {
    try {
      const file = readTextFile(path, this.plan.encoding);
      if (file.notice) this.outlet.send("notice", `${shownName(path)} ${file.notice}`);
      return file;
    } catch (error) {
      this.reportFileError(error);
      return undefined;
    }
  }

  private noticeOnce({ path, notice }: StoredText): void {
    if (notice === undefined || this.noticed.has(path)) return;
    this.noticed.add(path);
    this.outlet.send("notice", `${path} ${notice}`);
  }

  private reportFileError(error: unknown): void {
    if (!(error instanceof FileError)) throw error;
    this.outlet.send("error", error.message);
  }

  /** Returns whether the macro succeeded, and otherwise says why not. */
  private attempt(subject: string | undefined, run: () => void): boolean {
    const { plan, outlet } = this;
    try {
      if (finishesInTime(plan.timeout, run)) return true;
      outlet.send("error", `timed out after ${plan.timeout} s${subject ? ` while running on ${subject}` : ""}`);
    } catch (error) {
      if (!(error instanceof MacroError)) throw error;
      const place = subject ? `\n${outlet.palette.faint(`while running on ${printable(subject)}`)}` : "";
      outlet.send("report", error.render(outlet.palette) + place);
    }
    return false;
  }

  private conclude(files: readonly NamedFile[], workspace: Workspace): Outcome {
    const { plan, outlet } = this;
    const delivered = new Set<Document | undefined>();
    const changed = new Set<NamedFile>();
    let failure: Outcome["failure"];
    const tryOn = (work: () => void): void => {
      try {
        work();
      } catch (error) {
        this.reportFileError(error);
        failure = "write";
      }
    };

    // Every file of a run is encoded before the first is written, so that one which cannot be stops them all.
    const writes = new Map<NamedFile, (() => void) | undefined>();
    if (plan.inPlace) for (const file of files) tryOn(() => writes.set(file, file.prepareWrite()));
    if (failure) return failed(failure);
    for (const file of files)
      tryOn(() => {
        const write = writes.get(file);
        write?.();
        if (write) changed.add(file);
        if (plan.inPlace) delivered.add(file.document);
        if (plan.show === "text") {
          delivered.add(file.shownDocument);
          outlet.send("output", file.bytesOf(file.shownDocument));
        } else if (plan.show === "diff") {
          delivered.add(file.document);
          for (const line of unifiedDiff(file.nameInDiff, file.originalBytes, file.bytesOf(file.document))) {
            changed.add(file);
            outlet.send("diff", line);
          }
        }
      });
    if (files.length === 0 && plan.show === "text") {
      delivered.add(workspace.home);
      outlet.send("output", workspace.home.text);
    }

    const nameOf = (document: Document): string =>
      files.find((file) => file.document === document)?.name ?? fromBytes(document.name);
    const lost = failure ? [] : workspace.documents.filter((document) => document.modified && !delivered.has(document));
    return { failure, changed: changed.size, discarded: lost.map(nameOf) };
  }
}
