import { FileError, onFile } from "../../core/files/file-error.ts";
import { findMacroFiles } from "../../core/files/find-macro-files.ts";
import { macroEncoding } from "../../core/files/text-form.ts";
import { projectAround } from "../../core/project/project.ts";
import { readTextFile, stageText } from "../../node/files/text-file.ts";
import { encodeText } from "../../node/files/text-form.ts";
import type { StagedWrite } from "../../node/files/write-file.ts";
import { inTurn, WriteQueue } from "../../node/files/writing/write-queue.ts";
import { nodeSystem } from "../../node/system.ts";
import { printable, renderDiagnostic } from "../../syntax/diagnostic.ts";
import { Source } from "../../syntax/source.ts";
import { formatSource } from "../../tools/format/source.ts";
import { type Command, FAILURE, SUCCESS, TROUBLE, UsageError } from "../command.ts";
import { printDiff } from "../diff.ts";
import { NO_SYNC } from "../run/options.ts";
import { withoutSecondNames } from "../second-names.ts";
import { paletteOf, printBytes, printLine, say, sayError, sayNotice, sayTrouble } from "../terminal.ts";

interface Options {
  readonly check?: boolean;
  readonly diff?: boolean;
  readonly noSync?: boolean;
  /** That of the project. */
  readonly encoding?: string | undefined;
}

/** All that shows happens at the commit, which tells `finished` the exit status. Both halves may throw a FileError. */
function formatFile(
  path: string,
  { check, diff, noSync, encoding }: Options,
  finished: (status: number) => void,
): StagedWrite {
  const file = readTextFile(path, macroEncoding(encoding));
  const name = path === "-" ? "<stdin>" : path;
  const source = new Source(name, file.text);
  const result = formatSource(source);
  const text = "text" in result ? result.text : file.text;
  const isFilter = path === "-" && !check && !diff;
  const write = text === file.text || isFilter || check || diff ? inTurn(() => {}) : stageText(file, text, !noSync);

  function commit(): number {
    if (file.notice !== undefined) sayNotice(`${name} ${file.notice}`);
    // An editor replaces its text with what a filter prints, so a macro with errors comes back as it was.
    if (isFilter) printBytes(onFile("write", "standard output", () => encodeText(text, file.form)));
    if ("problems" in result) {
      for (const problem of result.problems) say(renderDiagnostic(source, problem, paletteOf("stderr")));
      sayNotice(`${name} is left as it is`);
      return FAILURE;
    }
    if (text === file.text || isFilter) return SUCCESS;
    write.commit();
    if (diff) printDiff(file, text);
    else printLine(printable(name));
    return check ? FAILURE : SUCCESS;
  }
  return { ...write, commit: () => finished(commit()) };
}

async function formatFiles(paths: readonly string[], options: Options): Promise<number> {
  let status = SUCCESS;
  const finished = (outcome: number): void => {
    status = Math.max(status, outcome);
  };
  function report(error: unknown): void {
    if (!(error instanceof FileError)) throw error;
    sayError(error.message);
    finished(TROUBLE);
  }
  function stage(path: string): StagedWrite {
    try {
      const staged = formatFile(path, options, finished);
      const commit = (): void => {
        try {
          staged.commit();
        } catch (error) {
          report(error);
        }
      };
      return { ...staged, commit };
    } catch (error) {
      return inTurn(() => report(error));
    }
  }

  const writes = new WriteQueue();
  for (const path of paths) {
    writes.add(stage(path));
    if (writes.isDue) await writes.flush();
  }
  await writes.flush();
  return status;
}

export const command: Command<Options> = {
  usage: "[options] [PATH...]",
  description:
    "Rewrites macro files in the one style, and lists those that it changed.\n" +
    "A folder stands for the *.nm files under it; - filters standard input. In a project, the default is its folder.",
  options: [
    { flags: "--check", help: "change nothing; list the files that would change, and fail if there are any" },
    { flags: "--diff", help: "change nothing; print the changes as a unified diff" },
    NO_SYNC,
  ],
  examples: [
    ["nmac fmt tidy.nm macros/", "format a file, and every macro under a folder"],
    ["nmac fmt --check .", "fail if anything is not formatted"],
    ["nmac fmt - < tidy.nm", "show the result without changing the file"],
  ],
  isFilter: (given, { check, diff }) => given.includes("-") && !check && !diff,
  async run(given, options) {
    const project = await projectAround(nodeSystem);
    const operands = given.length === 0 && project ? [project.folder] : given;
    if (operands.length === 0) throw new UsageError("fmt needs a file or a folder, or - for standard input");
    const paths = withoutSecondNames(findMacroFiles(nodeSystem, operands, { notify: sayNotice, onError: sayTrouble }));
    if (paths.length === 0) throw new UsageError(`there is no *.nm file in ${operands.join(", ")}`);
    return formatFiles(paths, { ...options, encoding: project?.encoding });
  },
};
