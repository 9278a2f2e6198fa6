import type { MacroText, Plan } from "../../node/batch/plan.ts";
import { currentFolder } from "../../node/files/file-system.ts";
import { macroNotice } from "../../node/files/macro-notice.ts";
import { macroEncoding } from "../../node/files/real-files.ts";
import { readTextFile } from "../../node/files/text-file.ts";
import { ENCODING_REMEDY } from "../../node/remedies.ts";
import { type Bytes, toBytes } from "../../text/bytes.ts";
import { numericValue } from "../../text/numeric.ts";
import { UsageError } from "../command.ts";
import { encodingOf } from "../encoding-option.ts";
import { sayNotice } from "../terminal.ts";
import { chooseFiles } from "./choose-files.ts";
import type { RunOptions } from "./options.ts";

function refuseIf(condition: unknown, message: string): void {
  if (condition) throw new UsageError(message);
}

export function jobsOf({ jobs }: RunOptions): number | undefined {
  refuseIf(jobs !== undefined && !/^[1-9]\d*$/.test(jobs), `--jobs takes a whole number from 1, not '${jobs}'`);
  return jobs === undefined ? undefined : Number(jobs);
}

function timeoutOf({ timeout }: RunOptions): number | undefined {
  refuseIf(timeout !== undefined && !(Number(timeout) > 0), `--timeout takes seconds above 0, not '${timeout}'`);
  return timeout === undefined ? undefined : Number(timeout);
}

function namedArgument(argument: string): [Bytes, Bytes] {
  const equals = argument.indexOf("=");
  refuseIf(equals < 1, `--arg takes NAME=VALUE, not '${argument}'`);
  const name = argument.slice(0, equals);
  refuseIf(numericValue(name) !== undefined, `--arg ${argument}: named argument name must not be numeric`);
  return [toBytes(name), toBytes(argument.slice(equals + 1))];
}

function checkCombination(options: RunOptions, files: readonly string[], macroFiles: readonly string[]): void {
  const { inPlace, backup, diff, check } = options;
  const fromInput = [...macroFiles, ...files].filter((path) => path === "-").length;
  refuseIf(fromInput > 1, "standard input (-) can be read only once");
  refuseIf(options.print && diff, "--print and --diff cannot be used together");
  refuseIf(check && (inPlace || options.print), `--check and ${inPlace ? "-i" : "--print"} cannot be used together`);
  refuseIf(
    (inPlace || diff || check) && files.length === 0,
    `${inPlace ? "-i" : diff ? "--diff" : "--check"} needs a FILE`,
  );
  refuseIf(inPlace && files.includes("-"), "-i cannot write to standard input; use --print");
  refuseIf(backup !== undefined && !inPlace, "--backup needs -i");
  refuseIf(backup === "" || backup?.includes("/"), "--backup takes a suffix without a slash, such as .orig");
  if (backup === undefined) return;
  const named = new Set([...files, ...macroFiles]);
  const clash = files.find((file) => named.has(file + backup));
  refuseIf(clash, `the backup of ${clash} would overwrite ${clash}${backup}, which is named too`);
}

/** Checks the command line and reads the macro files. Throws a UsageError or a FileError. */
export function makePlan(operands: readonly string[], options: RunOptions, afterDashes: number): Plan {
  const files = operands.slice(0, operands.length - afterDashes);
  const { command } = options;
  refuseIf(command !== undefined && options.eval, "--command and -e cannot be used together");
  refuseIf(
    command !== undefined && options.config === undefined,
    "--command needs --config, such as --config ~/.nedit",
  );
  const needsFile = !options.eval && command === undefined;
  const macroFile = needsFile ? files.shift() : undefined;
  refuseIf(needsFile && macroFile === undefined, "name a macro file, or give code with -e");
  const macroFiles = [...(options.load ?? []), ...(macroFile === undefined ? [] : [macroFile])];
  checkCombination(options, files, macroFiles);
  const encoding = encodingOf(options.encoding);

  function readMacro(path: string): MacroText {
    const file = readTextFile(path, macroEncoding(encoding));
    const notice = macroNotice(file, ENCODING_REMEDY);
    if (notice) sayNotice(`${path} ${notice}`);
    return { name: path === "-" ? "<stdin>" : path, text: file.text };
  }

  function chosenMacro(): Plan["macro"] {
    if (command !== undefined) return { menuItem: toBytes(command) };
    return macroFile === undefined
      ? { name: "-e", text: toBytes(options.eval?.join("\n") ?? "") }
      : readMacro(macroFile);
  }

  return {
    directory: currentFolder(),
    args: operands.slice(operands.length - afterDashes).map(toBytes),
    named: new Map(options.arg?.map(namedArgument)),
    answers: options.answer ?? [],
    show: options.print ? "text" : options.diff ? "diff" : options.check ? "name" : undefined,
    checks: options.check === true,
    inPlace: options.inPlace === true,
    backupSuffix: options.backup,
    sync: options.noSync !== true,
    encoding,
    timeout: timeoutOf(options),
    sandbox: options.sandbox === true,
    traces: options.trace === true,
    profiles: options.profile === true,
    macroFiles,
    libraries: options.load?.map(readMacro) ?? [],
    macro: chosenMacro(),
    hasStd: options.eval !== undefined,
    files: chooseFiles(files, options, macroFiles),
  };
}
