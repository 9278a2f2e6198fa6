import { describeFailure } from "../../core/files/file-error.ts";
import { unifiedDiff } from "../../core/files/unified-diff.ts";
import type { Document } from "../../editor/document.ts";
import type { Workspace } from "../../editor/workspace.ts";
import { printable } from "../../syntax/diagnostic.ts";
import { type Bytes, fromBytes, toBytes } from "../../text/bytes.ts";
import type { StagedWrite } from "../files/write-file.ts";
import { inTurn } from "../files/writing/write-queue.ts";
import type { NamedFile } from "./named-file.ts";
import { failed, type Outcome, type Output, type Plan } from "./plan.ts";

/** A part of the end of a run. It stages at most one file, and all that shows happens at the commit. */
export type Delivery = () => StagedWrite;

/** Prints a file's text, diff or name, as the plan wants. Returns whether it showed a change. */
function show(plan: Plan, output: Output, file: NamedFile): boolean {
  if (plan.show === "text") output.send("output", file.bytesOf(file.shownDocument));
  if (plan.show === undefined || plan.show === "text") return false;
  const [before, after] = [file.originalBytes, file.bytesOf(file.diffedDocument)];
  if (before === after) return false;
  if (plan.show === "name") output.send("output", listed(file.name));
  else for (const line of unifiedDiff(file.nameInDiff, before, after)) output.send("diff", line);
  return true;
}

function listed(name: string): Bytes {
  return toBytes(`${printable(name)}\n`);
}

function discardedEdits(plan: Plan, workspace: Workspace, files: readonly NamedFile[]): string[] {
  const kept = new Set<Document | undefined>();
  if (files.length === 0 && plan.show) kept.add(workspace.home);
  for (const file of files) {
    if (plan.inPlace) kept.add(file.document);
    if (plan.show) kept.add(plan.show === "text" ? file.shownDocument : file.diffedDocument);
  }
  const names = new Map(files.map((file) => [file.document, file.name]));
  const lost = workspace.documents.filter((document) => document.modified && !kept.has(document));
  return lost.map((document) => names.get(document) ?? fromBytes(document.name));
}

export function deliverFailure(failure: Outcome["failure"], finished: (outcome: Outcome) => void): Delivery[] {
  return [() => inTurn(() => finished(failed(failure)))];
}

/** Writes and prints the documents of a run that succeeded. */
export function deliver(
  plan: Plan,
  output: Output,
  workspace: Workspace,
  files: readonly NamedFile[],
  /** The other files that the macro would have changed, but for `--check`. */
  spared: ReadonlySet<string>,
  finished: (outcome: Outcome) => void,
): Delivery[] {
  let changed = spared.size;
  let failure: Outcome["failure"];
  function attempt<Result>(file: NamedFile, work: () => Result): Result | undefined {
    try {
      return work();
    } catch (error) {
      output.send("error", describeFailure(error, file.name));
      failure = "write";
      return undefined;
    }
  }

  // Every file is encoded before the first is written, so that one which cannot be stops them all.
  const writes = plan.inPlace ? files.map((file) => attempt(file, () => file.prepareWrite())) : [];
  if (failure) return deliverFailure(failure, finished);

  function stage(file: NamedFile, write: (() => StagedWrite) | undefined): StagedWrite {
    const staged = write ? attempt(file, write) : inTurn(() => {});
    if (staged === undefined) return inTurn(() => {});
    const commit = (): void => {
      staged.commit();
      if (show(plan, output, file) || write !== undefined) changed++;
    };
    return { drafts: staged.drafts, size: staged.size + file.opened.length, commit: () => attempt(file, commit) };
  }

  function finish(): void {
    if (files.length === 0 && plan.show) output.send("output", workspace.home.text);
    for (const path of spared)
      if (plan.show === "name") output.send("output", listed(path));
      else output.send("notice", `the macro would also write ${path}`);
    finished({ failure, changed, discarded: discardedEdits(plan, workspace, files) });
  }

  return [...files.map((file, index) => () => stage(file, writes[index])), () => inTurn(finish)];
}
