import { macroNotice } from "../../core/files/macro-notice.ts";
import { macroEncoding } from "../../core/files/text-form.ts";
import { ENCODING_REMEDY } from "../../core/remedies.ts";
import { encodingAs } from "../../core/running/editor-encoding.ts";
import { areLegacyMacros, mayBeLegacy } from "../../core/running/legacy-text.ts";
import { unknownCommand } from "../../core/running/menu-command.ts";
import type { MacroText } from "../../core/settings/macro-text.ts";
import type { Plan } from "../../node/batch/plan.ts";
import { currentFolder } from "../../node/files/file-system.ts";
import { readTextFile } from "../../node/files/text-file.ts";
import { nodeSystem } from "../../node/system.ts";
import { type Bytes, fromBytes, isAscii, toBytes } from "../../text/bytes.ts";
import { numericValue } from "../../text/numeric.ts";
import { editorNamed } from "../as-option.ts";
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

/**
 * Checks the command line and reads the macro files. There are two plans if legacy macros meet both legacy and Unicode
 * files. Throws a UsageError or a FileError.
 */
export async function makePlans(
  operands: readonly string[],
  options: RunOptions,
  afterDashes: number,
): Promise<Plan[]> {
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
  const { config } = options;
  const configuration = config === undefined ? undefined : await import("../../core/settings/configuration.ts");

  /** All that is read in an encoding. */
  async function programIn(
    encoding: string | undefined,
  ): Promise<Pick<Plan, "encoding" | "settings" | "libraries" | "macro">> {
    function readMacro(path: string): MacroText {
      const file = readTextFile(path, macroEncoding(encoding));
      const notice = macroNotice(file, ENCODING_REMEDY);
      if (notice) sayNotice(`${path} ${notice}`);
      return { name: path === "-" ? "<stdin>" : path, text: file.text };
    }
    const libraries = options.load?.map(readMacro) ?? [];
    const code =
      macroFile === undefined ? { name: "-e", text: toBytes(options.eval?.join("\n") ?? "") } : readMacro(macroFile);
    const { settings, autoload } =
      (await configuration?.readConfiguration(nodeSystem, config ?? "", macroEncoding(encoding), sayNotice)) ?? {};
    const problem = command === undefined ? undefined : unknownCommand(settings?.menus, toBytes(command));
    refuseIf(problem, fromBytes(problem ?? ""));
    const macro = command === undefined ? code : { menuItem: toBytes(command) };
    return { encoding, settings, libraries: autoload ? [autoload, ...libraries] : libraries, macro };
  }

  const editor = options.as === undefined ? undefined : editorNamed(options.as, "--as");
  const given = encodingAs(editor, encodingOf(options.encoding));
  const common = {
    as: editor,
    directory: currentFolder(),
    args: operands.slice(operands.length - afterDashes).map(toBytes),
    named: new Map(options.arg?.map(namedArgument)),
    answers: options.answer ?? [],
    show: options.print ? "text" : options.diff ? "diff" : options.check ? "name" : undefined,
    checks: options.check === true,
    inPlace: options.inPlace === true,
    backupSuffix: options.backup,
    sync: options.noSync !== true,
    timeout: timeoutOf(options),
    sandbox: options.sandbox === true,
    traces: options.trace === true,
    profiles: options.profile === true,
    macroFiles,
    hasStd: options.eval !== undefined,
  } satisfies Partial<Plan>;
  const all = chooseFiles(files, options, macroFiles);
  const typed = [options.eval, options.arg, options.answer, command, common.args].flat().join("");
  const sources = [...macroFiles, ...(configuration?.settingsFiles(nodeSystem, config ?? "") ?? [])];
  if (given !== undefined || editor || !isAscii(typed) || !areLegacyMacros(nodeSystem, sources))
    return [{ ...common, ...(await programIn(given)), files: all }];
  const legacy = new Set(all.filter((path) => mayBeLegacy(nodeSystem, path)));
  const isUnicode = (path: string): boolean => !legacy.has(path) || (!!options.together && legacy.size < all.length);
  const [asBytes, converted] = [all.filter((path) => !isUnicode(path)), all.filter(isUnicode)];
  return [
    ...(asBytes.length > 0 || all.length === 0 ? [{ ...common, ...(await programIn("bytes")), files: asBytes }] : []),
    ...(converted.length > 0 ? [{ ...common, ...(await programIn(undefined)), files: converted }] : []),
  ];
}
