// What the package offers of `core/`. Requests and results are plain data, with ordinary text.

import type { EditorName } from "../editor/editor-names.ts";
import { labelOf } from "../editor/settings/menu-names.ts";
import type { Menus, Settings } from "../editor/settings/settings.ts";
import { fromBytes, toValidUnicode } from "../text/bytes.ts";
import type { Finding } from "../tools/finding.ts";
import { toFinding } from "../tools/finding.ts";
import type { MenuKind } from "../tools/menus/menu-item.ts";
import { spellShortcut } from "../tools/menus/shortcut.ts";
import type { TestResult } from "../tools/testing/report.ts";
import { type CheckRequest, checkFiles as reportOn } from "./checking/check-files.ts";
import type { FileError } from "./files/file-error.ts";
import type { System } from "./files/system.ts";
import type { Project } from "./project/project.ts";
import { projectAround } from "./project/project.ts";
import { readConfiguration } from "./settings/configuration.ts";
import type { TestRequest } from "./testing/suite.ts";
import { planTests, runTest } from "./testing/suite.ts";

/** The project is the one around the system's current folder. */
type Request<Inner> = Omit<Inner, "project">;

export interface ProjectDescription
  extends Pick<Project, "name" | "folder" | "main" | "editors" | "testAs" | "encoding" | "ignore"> {
  readonly menu: readonly {
    readonly name: string;
    readonly run: string;
    readonly key: string | undefined;
    readonly selection: boolean;
    readonly in: MenuKind;
  }[];
}

/** The project that a folder is in, if any. Throws a FileError that names the line of a mistake. */
export async function readProject(system: System, start = "."): Promise<ProjectDescription | undefined> {
  const project = await projectAround(system, start);
  if (project === undefined) return undefined;
  const { name, folder, main, editors, testAs, encoding, ignore } = project;
  const menu = project.menu.map((item) => ({
    name: fromBytes(item.name),
    run: fromBytes(item.run.text),
    key: item.shortcut && spellShortcut(item.shortcut, "nedit-ng"),
    selection: item.needsSelection,
    in: item.menu,
  }));
  return { name, folder, main, editors, testAs, encoding, ignore, menu };
}

export interface EditorSettings {
  readonly editor: EditorName;
  /** For `createEngine`. Its form is not fixed. */
  readonly settings: Settings;
  /** The code that the editor runs as it starts. */
  readonly autoload: string | undefined;
  readonly menus: Readonly<Record<keyof Menus, readonly { readonly name: string; readonly command: string }[]>>;
  readonly notices: readonly string[];
}

/** Reads an editor's settings folder, or a file in it. Throws a FileError. */
export async function readSettings(system: System, path: string): Promise<EditorSettings> {
  const notices: string[] = [];
  const { editor, settings, autoload } = await readConfiguration(system, path, undefined, (notice) =>
    notices.push(notice),
  );
  const itemsOf = (kind: keyof Menus) =>
    (settings.menus?.[kind] ?? []).map((item) => ({
      name: toValidUnicode(labelOf(item)),
      command: toValidUnicode(item.command),
    }));
  const menus = { macro: itemsOf("macro"), background: itemsOf("background"), shell: itemsOf("shell") };
  return { editor, settings, autoload: autoload && toValidUnicode(autoload.text), menus, notices };
}

/** What `nmac check` finds in files and folders. Throws a FileError for the first that cannot be read. */
export async function checkFiles(
  system: System,
  request: Omit<Request<CheckRequest>, "fixes"> = {},
): Promise<Finding[]> {
  const project = await projectAround(system);
  const paths = request.paths ?? (project || request.config ? [] : ["."]);
  const { reports, troubles } = await reportOn(system, { ...request, paths, project });
  if (troubles[0]) throw troubles[0];
  return reports.flatMap(({ file, diagnostics }) => diagnostics.map((found) => toFinding(file, found)));
}

export interface TestOutcome extends Pick<TestResult, "file" | "name" | "printed" | "seconds"> {
  /** The editor that it ran as. */
  readonly as: EditorName | undefined;
  /** The report that `nmac test` prints for a test that fails. */
  readonly failure: string | undefined;
}

/** Does what `nmac test` does. Throws a FileError. */
export async function runTests(system: System, request: Request<TestRequest> = {}): Promise<TestOutcome[]> {
  const onError = (error: FileError): never => {
    throw error;
  };
  const tests = planTests(system, { ...request, project: await projectAround(system) }, { notify() {}, onError });
  return tests
    .filter(({ isChosen }) => isChosen)
    .map(({ test, options }) => {
      const { file, name, printed, seconds, failure } = runTest(test, options);
      return { file, name, as: options.as, printed, seconds, failure: failure?.render() };
    });
}
