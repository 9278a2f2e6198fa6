import { FileScope } from "../../analysis/model/file-scope.ts";
import { MacroFile } from "../../analysis/model/macro-file.ts";
import { sourceOfMacro } from "../../builtins/actions/smart-indent.ts";
import type { EditorName } from "../../editor/editor-names.ts";
import { ownIndentMacros, STOCK_INDENT_FUNCTIONS } from "../../editor/settings/smart-indent.ts";
import { usesStockIndentFunctions } from "../../editor/smart-indent-state.ts";
import type { Diagnostic } from "../../syntax/diagnostic.ts";
import { Source } from "../../syntax/source.ts";
import { fromBytes } from "../../text/bytes.ts";
import { buildSources } from "../../tools/build/sources.ts";
import type { LintDiagnostic } from "../../tools/lint/index.ts";
import { lint, mend } from "../../tools/lint/index.ts";
import { testBuiltins } from "../../tools/testing/builtins.ts";
import { FileError } from "../files/file-error.ts";
import { findMacroFiles } from "../files/find-macro-files.ts";
import { MacroFileCache } from "../files/macro-file-cache.ts";
import { resolve } from "../files/paths.ts";
import type { System } from "../files/system.ts";
import type { StoredText } from "../files/text-form.ts";
import type { Project, ProjectItem } from "../project/project.ts";
import { readConfiguration } from "../settings/configuration.ts";
export interface CheckRequest {
  /** Files and folders. Without any, it is the macros of `config`, or else all of the project. */
  readonly paths?: readonly string[] | undefined;
  readonly project?: Project | undefined;
  /** Libraries that are loaded before the macros. */
  readonly load?: readonly string[] | undefined;
  /** An editor's settings. */
  readonly config?: string | undefined;
  readonly encoding?: string | undefined;
  readonly editors?: readonly EditorName[] | undefined;
  readonly target?: "nedit" | undefined;
  readonly modernize?: boolean | undefined;
  readonly ignore?: readonly string[] | undefined;
  /** Which fixes to work out. No file is written. */
  readonly fixes?: "safe" | "all" | undefined;
}

export interface Report {
  readonly file: MacroFile;
  readonly diagnostics: readonly LintDiagnostic[];
  /** How the file is stored, if it is one that can be mended. */
  readonly stored?: StoredText | undefined;
  /** The same for the text that the fixes make. */
  readonly mended?: Report & { readonly fixes: number };
}

export interface CheckResult {
  readonly reports: readonly Report[];
  readonly notices: readonly string[];
  /** The files that could not be read. The others are still checked. */
  readonly troubles: readonly FileError[];
}

interface SettingsMacros {
  readonly autoload: readonly MacroFile[];
  /** Those of the menus and of smart indent. */
  readonly embedded: readonly MacroFile[];
  /** What the editor's own smart-indent macros define, which cannot be read here. */
  readonly hostFunctions: readonly string[];
}

async function readSettings(
  system: System,
  macroFiles: MacroFileCache,
  path: string | undefined,
  notify: (notice: string) => void,
): Promise<SettingsMacros> {
  if (path === undefined) return { autoload: [], embedded: [], hostFunctions: [] };
  const { autoload, settings } = await readConfiguration(system, path, macroFiles.encoding, notify);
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

/** What was found in an item's macro, at its places in the project file, with what no menu item may hold. */
function itemDiagnostics(item: ProjectItem, found: readonly Diagnostic[]): Diagnostic[] {
  const isSound = found.every(({ severity }) => severity !== "error");
  const unfit = isSound ? buildSources([item.run], { inline: true }).findings.map(({ diagnostic }) => diagnostic) : [];
  return [...found, ...unfit.filter(({ severity }) => severity === "error")].map(item.locate);
}

/** Throws a FileError if the settings or a library cannot be read. */
export async function checkFiles(system: System, request: CheckRequest): Promise<CheckResult> {
  const { paths: given = [], project, config, target, modernize, load = [], encoding = project?.encoding } = request;
  const { editors = project?.editors ?? [] } = request;
  const ignore = [...(request.ignore ?? []), ...(project?.ignore ?? [])];
  const [notices, troubles] = [new Set<string>(), [] as FileError[]];
  const notify = (notice: string): void => void notices.add(notice);
  const onError = (error: FileError): void => void troubles.push(error);
  const cache = new MacroFileCache(system, encoding, (path, notice) => notify(`${path} ${notice}`));
  const finders = { load: cache.load, include: cache.include };

  function read(path: string): MacroFile[] {
    try {
      return [cache.read(path)];
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      onError(error);
      return [];
    }
  }

  // In a project, no path stands for its folder. That, or the project file, brings its menu items in.
  const is =
    (known = "") =>
    (path: string) =>
      !!project && system.identityOf(path) === system.identityOf(known);
  const isWhole = project !== undefined && given.length === 0 && config === undefined;
  const paths = isWhole
    ? [project.folder, project.main ?? []].flat()
    : given.filter((path) => !is(project?.source.name)(path));
  const hasMenu = paths.length < given.length || paths.some(is(project?.folder));
  const found = findMacroFiles(system, paths, { notify, onError });
  const absolute = (path: string): string => `${resolve(system.directory, path)}/`.replace("//", "/");
  for (const folder of isWhole || troubles.length > 0 ? [] : paths)
    if (!found.some((path) => absolute(path).startsWith(absolute(folder))))
      onError(new FileError("read", folder, "it holds no .nm file"));

  const { autoload, embedded, hostFunctions } = await readSettings(system, cache, config, notify);
  const libraries = [...autoload, ...load.map((path) => cache.read(path))];
  const files = new Set(
    paths.length > 0 || hasMenu
      ? found.flatMap(read)
      : [...autoload, ...embedded].flatMap((file) => new FileScope(file, finders).loadedFiles),
  );
  const main = [project?.main ?? []].flat().flatMap((path) => cache.find(path) ?? []);
  const menu = project?.menu.map((item) => ({ item, file: cache.embedded(item.run, project.source.name) })) ?? [];
  const inSettings = [...embedded, ...menu.map(({ file }) => file)];
  const surroundings = {
    ...finders,
    libraries,
    neighbours: [...files, ...main, ...inSettings],
    hostFunctions,
    testBuiltins,
  };
  const findIn = (scope: FileScope, isFile = true): LintDiagnostic[] =>
    lint(scope, { ...(isFile && { target, modernize }), editors, ignore, bytes: encoding === "bytes" });

  const reports = [...files].map((file): Report => {
    const scope = new FileScope(file, surroundings);
    const stored = cache.storedTextOf(file);
    const report = { file, diagnostics: findIn(scope), stored };
    if (request.fixes === undefined || stored === undefined) return report;
    const mended = mend(scope, findIn, request.fixes === "all");
    const diagnostics = mended.fixes > 0 ? findIn(mended.scope) : report.diagnostics;
    return { ...report, mended: { file: mended.scope.file, diagnostics, stored, fixes: mended.fixes } };
  });
  if (project && hasMenu) {
    // In the editor an item has only what the main file brings, not whatever else lies in the folder.
    const inEditor = { ...surroundings, libraries: [...libraries, ...main], neighbours: inSettings };
    const diagnostics = menu.flatMap(({ item, file }) =>
      itemDiagnostics(item, findIn(new FileScope(file, inEditor), false)),
    );
    reports.push({ file: new MacroFile(project.source), diagnostics });
  }
  return { reports, notices: [...notices], troubles };
}
