import type { Document } from "../../editor/document.ts";
import { replaceSelected } from "../../editor/selection/selected-text.ts";
import { Fault } from "../../runtime/fault.ts";
import { type Steps, wait } from "../../runtime/steps.ts";
import { type Bytes, fromBytes, toBytes } from "../../text/bytes.ts";
import type { Context } from "../declare/context.ts";
import { denied } from "./access.ts";
import type { ShellResult } from "./host.ts";

/** Runs a command in the directory of the document that the macro started in, as NEdit does. */
export function* runShell(
  { host, workspace }: Context,
  routine: string,
  command: Bytes,
  input: Bytes,
  mergeErrors: boolean,
): Steps<ShellResult> {
  if (host.shell === undefined) throw denied(routine, "a shell");
  if (command.includes("\0")) throw new Fault(`${routine} cannot run a command that holds a NUL byte`);
  const directory = fromBytes(workspace.currentHome.path) || (host.files?.directory ?? ".");
  const { shell } = workspace.settings;
  const chosen = shell === undefined ? {} : { shell: fromBytes(shell) };
  return yield* wait(host.shell({ command, input, directory, mergeErrors, ...chosen }));
}

/** Runs a command whose output is to become text. If it fails, that is said, and there is no output. */
export function* runFilter(context: Context, routine: string, command: Bytes, input: Bytes): Steps<Bytes | undefined> {
  const { output, errors, status } = yield* runShell(context, routine, command, input, false);
  const said = errors.replace(/\n+$/, "");
  if (status === 0) {
    if (said !== "") context.warn(said);
    return output;
  }
  const failure = `${routine}: the command ${toBytes(JSON.stringify(fromBytes(command)))} failed with status ${status}`;
  context.warn(`${failure}, so the text stays as it was${said === "" ? "" : `:\n${said}`}`);
  return undefined;
}

/** Puts output between two positions, and the cursor after it. */
export function putOutput(document: Document, start: number, end: number, output: Bytes): void {
  document.replace(start, end, output);
  document.moveCursor(start + output.length);
}

/** Puts output in place of the selection and selects it, or else at the cursor. */
export function putOutputAtSelection(document: Document, output: Bytes): void {
  const { active, rectangular, start } = document.selection;
  if (!active) {
    putOutput(document, document.cursor, document.cursor, output);
    return;
  }
  document.moveCursor(replaceSelected(document, output));
  if (!rectangular) document.select(start, start + output.length);
}
