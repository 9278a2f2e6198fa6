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

/** How to read the variable with the file's name as one word, by the quote that is open. */
const NAME_BY_QUOTE: Readonly<Record<string, Bytes>> = {
  "": '"$nmac_file"',
  '"': '$nmac_file""',
  "'": `'"$nmac_file"'`,
};

/**
 * Puts the document's full name for `%` and the cursor's line for `#`. Doubled, each stands for itself.
 * A name with anything that the shell would act on goes into a variable, so that it is never read as code.
 */
export function expandCommand(command: Bytes, document: Document): Bytes {
  const name = document.path + document.name;
  const isPlain = /^[\w/.,+=@:\x80-\xff-]*$/.test(name);
  let assignment = "";
  let quote = "";
  /** The quote that each open `(` or backquote has set aside: a command substitution starts without one. */
  const outer: { closer: string; quote: string }[] = [];
  let escaped = -1;
  const expanded = command.replace(/%%?|##?|\$\(|[\\'"`()]/g, (token, offset: number) => {
    if (token === "%") {
      if (isPlain) return name;
      assignment = `nmac_file='${name.replaceAll("'", "'\\''")}'; `;
      // A newline uses up a backslash, which would otherwise escape the quote.
      return (offset === escaped ? "\n" : "") + NAME_BY_QUOTE[quote];
    }
    if (token === "#") return `${document.buffer.lineAt(document.cursor)}`;
    if (token === "%%" || token === "##") return token.charAt(0);
    if (offset === escaped) return token;
    if (token === quote) quote = "";
    else if (quote === "'") return token;
    else if (token === "\\") escaped = offset + 1;
    else if (quote === "" && token === outer.at(-1)?.closer) quote = outer.pop()?.quote ?? "";
    else if (token === "`" || token === "$(" || (token === "(" && quote === "")) {
      outer.push({ closer: token === "`" ? "`" : ")", quote });
      quote = "";
    } else if (quote === "" && token !== ")") quote = token;
    return token;
  });
  return assignment + expanded;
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
