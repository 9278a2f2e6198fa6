import { FileError, onFile } from "../../node/files/file-error.ts";
import { findMacroFiles } from "../../node/files/find-macro-files.ts";
import { readTextFile, rewriteTextFile } from "../../node/files/text-file.ts";
import { encodeText } from "../../node/files/text-form.ts";
import { printable, renderDiagnostic } from "../../syntax/diagnostic.ts";
import { Source } from "../../syntax/source.ts";
import { formatSource } from "../../tools/format/source.ts";
import { type Command, FAILURE, SUCCESS, TROUBLE, UsageError } from "../command.ts";
import { paletteOf, printBytes, printLine, say, sayError, sayNotice } from "../terminal.ts";

interface Options {
  readonly check?: boolean;
}

function formatFile(path: string, { check }: Options): number {
  const file = readTextFile(path);
  const name = path === "-" ? "<stdin>" : path;
  if (file.notice !== undefined) sayNotice(`${name} ${file.notice}`);
  const source = new Source(name, file.text);
  const result = formatSource(source);
  const text = "text" in result ? result.text : file.text;

  // An editor replaces its text with what a filter prints, so a macro with errors comes back as it was.
  if (path === "-" && !check) printBytes(onFile("write", "standard output", () => encodeText(text, file.form)));
  if ("problems" in result) {
    for (const problem of result.problems) say(renderDiagnostic(source, problem, paletteOf("stderr")));
    sayNotice(`${name} is left as it is`);
    return FAILURE;
  }
  if (text === file.text || (path === "-" && !check)) return SUCCESS;
  if (!check) rewriteTextFile(file, text);
  printLine(printable(name));
  return check ? FAILURE : SUCCESS;
}

export const command: Command<Options> = {
  usage: "[--check] PATH...",
  description:
    "Rewrites macro files in the one style, and lists those that it changed.\n" +
    "A folder stands for the *.nm files under it; - filters standard input.",
  options: [{ flags: "--check", help: "change nothing; list the files that would change, and fail if there are any" }],
  examples: [
    ["nmac fmt tidy.nm macros/", "format a file, and every macro under a folder"],
    ["nmac fmt --check .", "fail if anything is not formatted"],
    ["nmac fmt - < tidy.nm", "show the result without changing the file"],
  ],
  run(operands, options) {
    if (operands.length === 0) throw new UsageError("fmt needs a file or a folder, or - for standard input");
    const paths = findMacroFiles(operands);
    if (paths.length === 0) throw new UsageError(`there is no *.nm file in ${operands.join(", ")}`);
    let status = SUCCESS;
    for (const path of paths)
      try {
        status = Math.max(status, formatFile(path, options));
      } catch (error) {
        if (!(error instanceof FileError)) throw error;
        sayError(error.message);
        status = TROUBLE;
      }
    return status;
  },
};
