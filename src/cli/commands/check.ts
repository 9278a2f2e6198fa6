import { join } from "node:path";
import { FileScope } from "../../analysis/model/file-scope.ts";
import { MacroFile } from "../../analysis/model/macro-file.ts";
import { sourceOfMacro } from "../../builtins/actions/smart-indent.ts";
import { ownIndentMacros, STOCK_INDENT_FUNCTIONS } from "../../editor/settings/smart-indent.ts";
import { usesStockIndentFunctions } from "../../editor/smart-indent-state.ts";
import { encodingNamed } from "../../node/files/encodings.ts";
import { FileError } from "../../node/files/file-error.ts";
import { identityOf, isFolder, resolve } from "../../node/files/file-system.ts";
import { findMacroFiles } from "../../node/files/find-macro-files.ts";
import { MacroFileCache } from "../../node/files/macro-file-cache.ts";
import { itemDiagnostics } from "../../node/project/check-menu.ts";
import { currentProject, type Project } from "../../node/project/project.ts";
import { readConfiguration } from "../../node/settings/configuration.ts";
import { Source } from "../../syntax/source.ts";
import { fromBytes } from "../../text/bytes.ts";
import { didYouMean } from "../../text/spelling.ts";
import { isMendable, type LintDiagnostic, lint, ruleIds } from "../../tools/lint/index.ts";
import { testBuiltins } from "../../tools/testing/builtins.ts";
import { type FixOptions, fixFile } from "../check/fixing.ts";
import { errorsIn, printJson, printText, type Report, summaryOf } from "../check/report.ts";
import { type Command, FAILURE, SUCCESS, TROUBLE, UsageError } from "../command.ts";
import { chosenEditors } from "../editors.ts";
import { withoutSecondNames } from "../second-names.ts";
import { isOnTerminal, say, sayError, sayNotice, sayTrouble } from "../terminal.ts";

interface Options extends FixOptions {
  readonly fix?: boolean;
  readonly modernize?: boolean;
  readonly target?: "nedit";
  readonly editor?: readonly string[];
  readonly format?: "text" | "json";
  readonly load?: readonly string[];
  readonly config?: string;
  readonly strict?: boolean;
  readonly ignore?: readonly string[];
  readonly encoding?: string;
}

function validateFixing(
  paths: readonly string[],
  { fix, diff, unsafe, modernize, target, format, config }: Options,
): void {
  if (unsafe && !fix && !diff) throw new UsageError("--unsafe needs --fix or --diff");
  if (modernize && target) throw new UsageError("--modernize writes the syntax that --target nedit refuses");
  if (modernize && config !== undefined && paths.length === 0)
    throw new UsageError(
      "the editor reads the files of --config as they are, so --modernize needs a PATH, such as a copy",
    );
  if (format === "json" && (diff || (fix && paths.includes("-"))))
    throw new UsageError(`--format json cannot share standard output with ${diff ? "--diff" : "the mended macro"}`);
}

function validate(paths: readonly string[], { ignore = [], encoding, config }: Options, project?: Project): void {
  if (paths.length === 0 && config === undefined && project === undefined)
    throw new UsageError("check needs a file or a folder; . is the current one");
  if (encoding !== undefined && encodingNamed(encoding) === undefined)
    throw new UsageError(`unknown encoding ${encoding}`);
  const unknown = ignore.find((id) => !ruleIds.includes(id));
  if (unknown !== undefined)
    throw new UsageError(
      `${unknown} is not a rule; ${didYouMean(unknown, ruleIds) ?? `there are ${ruleIds.join(", ")}`}`,
    );
}

/** A file that cannot be read is reported, and the others are still checked. */
function readAll(
  macroFiles: MacroFileCache,
  paths: readonly string[],
  edits: boolean,
): { files: MacroFile[]; isComplete: boolean } {
  let isComplete = true;
  const onError = (error: FileError): void => {
    sayError(error.message);
    isComplete = false;
  };
  const found = findMacroFiles(paths, { notify: sayNotice, onError });
  for (const folder of isComplete ? paths.filter(isFolder) : [])
    if (!found.some((path) => resolve(path).startsWith(join(resolve(folder), "/"))))
      onError(new FileError("read", folder, "it holds no .nm file"));
  const files = new Set<MacroFile>();
  for (const path of edits ? withoutSecondNames(found) : found)
    try {
      files.add(macroFiles.read(path));
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      onError(error);
    }
  return { files: [...files], isComplete };
}

interface SettingsMacros {
  readonly autoload: readonly MacroFile[];
  /** Those of the menus and of smart indent. */
  readonly embedded: readonly MacroFile[];
  /** What the editor's own smart-indent macros define, which cannot be read here. */
  readonly hostFunctions: readonly string[];
}

async function readSettings(
  macroFiles: MacroFileCache,
  path: string | undefined,
  notify: (notice: string) => void,
): Promise<SettingsMacros> {
  if (path === undefined) return { autoload: [], embedded: [], hostFunctions: [] };
  const { autoload, settings } = await readConfiguration(path, macroFiles.encoding, notify);
  const items = [...(settings.menus?.macro ?? []), ...(settings.menus?.background ?? [])];
  const menus = items.map(({ name, command, file = path }) =>
    macroFiles.embedded(new Source(`${file} (${fromBytes(name)})`, command), file),
  );
  const indents = ownIndentMacros(settings.smartIndent).map((macro) =>
    macroFiles.embedded(sourceOfMacro(macro), macro.file),
  );
  return {
    autoload: autoload === undefined ? [] : [macroFiles.read(autoload.name)],
    embedded: [...indents, ...menus],
    hostFunctions: usesStockIndentFunctions(settings) ? STOCK_INDENT_FUNCTIONS : [],
  };
}

/** In a project, no PATH stands for its folder. That, or the project file, brings its menu items in. */
function chosenPaths(
  given: readonly string[],
  { config }: Options,
  project: Project | undefined,
): { paths: readonly string[]; hasMenu: boolean } {
  if (project === undefined) return { paths: given, hasMenu: false };
  if (given.length === 0 && config === undefined)
    return {
      paths: [
        ...findMacroFiles([project.folder], { notify: sayNotice, onError: sayTrouble }),
        ...(project.main ? [project.main] : []),
      ],
      hasMenu: true,
    };
  const is = (known: string) => (path: string) => identityOf(path) === identityOf(known);
  const paths = given.filter((path) => !is(project.source.name)(path));
  return { paths, hasMenu: paths.length < given.length || paths.some(is(project.folder)) };
}

export const command: Command<Options> = {
  usage: "[options] [PATH...]",
  description:
    "Finds syntax errors and likely mistakes in macros, without running them. " +
    "A folder stands for the .nm files under it, and - for standard input. " +
    "In a project, the default is all of it, with its menu items.",
  options: [
    { flags: "--fix", help: "mend what can be mended without changing what a working macro does" },
    { flags: "--unsafe", help: "with --fix, also take the likely guesses, such as the nearest spelling" },
    { flags: "--modernize", help: "also find old code that the new syntax says better; with --fix, rewrite it" },
    { flags: "--diff", help: "change nothing; print what --fix would change as a unified diff" },
    { flags: "--target <editor>", help: "also report what NEdit 5.7 cannot load", choices: ["nedit"] },
    {
      flags: "--editor <name>",
      help: "nedit, xnedit or nedit-ng: also report what would differ there",
      repeatable: true,
    },
    { flags: "-l, --load <file>", help: "a library that is loaded before the macros", repeatable: true },
    { flags: "--config <path>", help: "an editor's settings, whose macros are known; with no PATH, they are checked" },
    { flags: "--strict", help: "let warnings give status 1 too" },
    { flags: "--ignore <rule>", help: "leave out a rule", repeatable: true },
    { flags: "--format <format>", help: "how to print the findings", choices: ["text", "json"] },
    { flags: "--encoding <name>", help: "read the files in this encoding" },
  ],
  examples: [
    ["nmac check .", "check every macro under this folder; they may call one another"],
    ["nmac check --fix --modernize --diff old.nm", "see what an old macro looks like in the new syntax"],
    ["nmac check -l strings.nm tidy.nm", "check a macro that relies on a library"],
    ["nmac check --editor nedit-ng tidy.nm", "find what would behave differently in NEdit-ng"],
    ["nmac check --config ~/.nedit", "check NEdit's autoload.nm, menus and smart indent"],
    ["nmac check --target nedit --strict autoload.nm", "make sure that a file is fit for NEdit itself"],
  ],
  isFilter: (given, { fix, diff }) => given.includes("-") && !!fix && !diff,
  async run(given, options) {
    const project = await currentProject();
    validate(given, options, project);
    validateFixing(given, options);
    const { target, format, load = [], strict, modernize, encoding = project?.encoding } = options;
    const ignore = [...(options.ignore ?? []), ...(project?.ignore ?? [])];
    const editors = options.editor || project ? chosenEditors(options.editor, project) : [];
    const { paths, hasMenu } = chosenPaths(given, options, project);
    const said = new Set<string>();
    const notify = (notice: string): void => void (said.has(notice) || (said.add(notice) && sayNotice(notice)));
    const macroFiles = new MacroFileCache(encoding && encodingNamed(encoding), (path, notice) =>
      notify(`${path} ${notice}`),
    );
    const { autoload, embedded, hostFunctions } = await readSettings(macroFiles, options.config, notify);
    const libraries = [...autoload, ...load.map((path) => macroFiles.read(path))];
    const withLoaded = (file: MacroFile): readonly MacroFile[] =>
      new FileScope(file, { load: macroFiles.load, include: macroFiles.include }).loadedFiles;
    let { files, isComplete } =
      paths.length > 0 || hasMenu
        ? readAll(macroFiles, paths, !!(options.fix || options.diff))
        : { files: [...new Set([...autoload, ...embedded].flatMap(withLoaded))], isComplete: true };
    const main = project?.main === undefined ? undefined : macroFiles.find(project.main);
    const menu =
      project?.menu.map((item) => ({ item, file: macroFiles.embedded(item.run, project.source.name) })) ?? [];
    const neighbours = [...new Set([...files, ...embedded, ...(main ? [main] : []), ...menu.map(({ file }) => file)])];
    const surroundings = {
      libraries,
      neighbours,
      hostFunctions,
      load: macroFiles.load,
      include: macroFiles.include,
      testBuiltins,
    };
    const findIn = (scope: FileScope, isFile = false): LintDiagnostic[] =>
      lint(scope, { ...(isFile && { target, modernize }), editors, bytes: encoding === "bytes" }).filter(
        ({ rule }) => !ignore.includes(rule),
      );
    const fixes = options.fix || options.diff;
    const reports = files.map((file): Report => {
      const scope = new FileScope(file, surroundings);
      const stored = macroFiles.storedTextOf(file);
      const mended = fixes && stored ? fixFile(scope, stored, (each) => findIn(each, true), options) : scope;
      isComplete &&= mended !== undefined;
      // A diff takes the place of the warnings that it mends.
      const diagnostics = findIn(mended ?? scope, true).filter(
        ({ severity, fix }) =>
          severity === "error" || !(options.diff && stored && fix && (fix.isSafe || options.unsafe)),
      );
      return { file: (mended ?? scope).file, diagnostics, isFixable: stored !== undefined && isMendable(file) };
    });
    if (project && hasMenu) {
      // In the editor an item has only what the main file brings, not whatever else lies in the folder.
      const loaded = main ? [...libraries, main] : libraries;
      const inEditor = {
        ...surroundings,
        libraries: loaded,
        neighbours: [...embedded, ...menu.map(({ file }) => file)],
      };
      const diagnostics = menu.flatMap(({ item, file }) =>
        itemDiagnostics(item, findIn(new FileScope(file, inEditor))),
      );
      reports.push({ file: new MacroFile(project.source), diagnostics });
    }
    const found = reports.some(({ diagnostics }) => diagnostics.length > 0);
    if (format === "json") printJson(reports);
    else {
      for (const report of reports)
        printText(report, options.diff === true || (options.fix === true && given.includes("-")));
      if (found || (isComplete && isOnTerminal("stderr"))) say(summaryOf(reports, !options.unsafe));
    }
    if (!isComplete) return TROUBLE;
    return (strict ? found : errorsIn(reports) > 0) ? FAILURE : SUCCESS;
  },
};
