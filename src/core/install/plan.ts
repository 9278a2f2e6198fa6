import { EDITOR_TITLES } from "../../editor/editor-names.ts";
import type { Settings } from "../../editor/settings/settings.ts";
import { loadsAtOnce } from "../../tools/build/output/load-time.ts";
import { MENU_KINDS } from "../../tools/menus/menu-item.ts";
import { importFile } from "../../tools/menus/menu-lists.ts";
import { FileError } from "../files/file-error.ts";
import { join } from "../files/paths.ts";
import { exists } from "../files/system.ts";
import { isWide, PLAIN_FORM } from "../files/text-form.ts";
import type { BuiltProject } from "../project/build-project.ts";
import { readConfiguration } from "../settings/configuration.ts";
import { placeOfAdoptedLoad, withLoad, withoutLoad } from "./autoload.ts";
import { type Change, confirmUndoable, editing, InstallConflict, type PlannedChanges, replacing } from "./changes.ts";
import { functionWarnings, modeWarnings } from "./conflicts.ts";
import { applicationOf } from "./list-menu.ts";
import { markOf, readMark, refuseLaterFormat } from "./marks.ts";
import { menuPlaces } from "./menu-places.ts";
import { MenuUpdate } from "./menus.ts";
import { backupPath, builtPath, importPath, type SettingsFolder } from "./settings-folder.ts";
import { startupFiles } from "./startup-files.ts";
import { UserFile } from "./user-file.ts";

export interface InstallPlan extends PlannedChanges {
  /** Whether items wait in the project's import file. */
  readonly needsImport: boolean;
}

const SLOW_LOAD =
  "the project's top-level code may outlast NEdit-ng's start. NEdit-ng then crashes if it is given -do, " +
  "or if autoload.nm gets another top-level block below. Do that work in a function, when it is first needed";

function readFor({ system }: SettingsFolder, project: string, path: string): UserFile {
  const file = UserFile.read(system, path);
  refuseLaterFormat(path, file.text, project);
  return file;
}

/** A project's built file and its import file. Anything else of those names is not ours to touch. */
function ownFiles(folder: SettingsFolder, project: string): Record<"built" | "imported", UserFile> {
  const built = readFor(folder, project, builtPath(folder, project));
  const imported = readFor(folder, project, importPath(folder, project));
  const foreign = [
    built.content !== undefined && readMark(built.text)?.project !== project && built,
    imported.content !== undefined && !imported.text.includes(`${markOf(project)} `) && imported,
  ].find(Boolean);
  if (foreign) throw new FileError("write", foreign.path, `nmac did not install it for ${project}; move it away`);
  return { built, imported };
}

/** The files of the same kind that other projects have beside one of ours. */
function siblingsOf({ path }: UserFile, { system, own }: SettingsFolder): UserFile[] {
  const entries = exists(system, own) ? system.list(own) : [];
  const ending = path.slice(path.lastIndexOf("."));
  return entries
    .filter((entry) => entry.isFile() && entry.name.endsWith(ending) && join(own, entry.name) !== path)
    .map(({ name }) => UserFile.read(system, join(own, name)));
}

function formWarnings(files: readonly UserFile[], { editor }: SettingsFolder): string[] {
  return files
    .filter(({ form }) => form.mark !== "" && (editor !== "nedit-ng" || form.encoding !== "utf-8"))
    .map(({ path, form }) => {
      const fault = form.encoding === "utf-8" ? "starts with a byte-order mark" : `is in ${form.encoding}`;
      return `${path} ${fault}, which ${EDITOR_TITLES[editor]} cannot read; save it as plain UTF-8`;
    });
}

/** Functions come before the line that loads them, and that before the items that call them. Throws a FileError or a InstallConflict. */
export function planInstall(folder: SettingsFolder, { name: project, code, format, items }: BuiltProject): InstallPlan {
  const { editor } = folder;
  const { built, imported } = ownFiles(folder, project);
  const autoload = readFor(folder, project, folder.autoload);
  const joinsLastBlock = editor === "nedit-ng" && !loadsAtOnce(code);
  const loading = placeOfAdoptedLoad(autoload, project)
    ? autoload
    : withLoad(autoload, { project, path: built.path, editor, joinsLastBlock });
  const menus = new MenuUpdate(folder, project, siblingsOf(imported, folder));
  menus.update(items);
  const edited = [{ old: autoload, edited: loading }, ...menus.files.values()];
  for (const file of edited) confirmUndoable(file.old, file.edited, folder);

  const header = `${markOf(project)}\n# The next install replaces this file, so edit the project's source instead.\n\n`;
  const functions = [
    replacing(built, folder.system.encode(header + code, { ...PLAIN_FORM, format })),
    editing(autoload, loading, folder),
  ];
  // Code that has become slow must not be loaded in the old way.
  if (joinsLastBlock && built.content !== undefined) functions.reverse();
  const needsImport = menus.toImport.length > 0;
  const application = applicationOf(UserFile.read(folder.system, folder.preferences), editor).name;
  const toImport = needsImport ? importFile(menus.toImport, editor, application) : undefined;
  return {
    changes: [...functions.flat(), ...menuChanges(menus, folder), ...replacing(imported, toImport)],
    warnings: [
      ...formWarnings(
        [autoload, ...[...menus.files.values()].map(({ old }) => old).filter(({ form }) => isWide(form.encoding))],
        folder,
      ),
      ...menus.warnings,
      ...(joinsLastBlock ? [SLOW_LOAD] : []),
    ],
    needsImport,
  };
}

async function settingsOf({ system, editor, path, preferences }: SettingsFolder): Promise<Settings> {
  try {
    return {
      ...(await readConfiguration(system, exists(system, preferences) ? preferences : path, "bytes", () => {}))
        .settings,
      editor,
    };
  } catch (error) {
    // The editor has never saved its settings, or will not take them.
    if (error instanceof FileError) return { editor };
    throw error;
  }
}

/** What would keep an installed project from working, though its files are in place. Throws a FileError. */
export async function findRivals(folder: SettingsFolder, { name, code, items }: BuiltProject): Promise<string[]> {
  const { built } = ownFiles(folder, name);
  const others = [
    ...(await startupFiles(UserFile.read(folder.system, folder.autoload), built.path)),
    ...siblingsOf(built, folder),
  ];
  const distinct = new Map(others.map((file) => [file.path, file]));
  return [...modeWarnings(items, await settingsOf(folder)), ...functionWarnings(code, [...distinct.values()])];
}

function menuChanges({ files }: MenuUpdate, folder: SettingsFolder): Change[] {
  return [...files.values()].flatMap(({ old, edited }) => editing(old, edited, folder));
}

/** A backup goes once its file is the same again. */
function spareBackups(folder: SettingsFolder, changes: readonly Change[]): Change[] {
  const paths = [folder.autoload, ...MENU_KINDS.flatMap((kind) => menuPlaces(folder, kind).map(({ path }) => path))];
  return [...new Set(paths)].flatMap((path) => {
    const change = changes.find((other) => other.path === path);
    const backup = UserFile.read(folder.system, backupPath(folder, path));
    const isSpare =
      change?.backup === undefined &&
      backup.content === (change ? change.after : UserFile.read(folder.system, path).content);
    return isSpare ? replacing(backup, undefined) : [];
  });
}

/** Undoes an install, or any part of one, in the opposite order. Throws a FileError or a InstallConflict. */
export function planUninstall(folder: SettingsFolder, project: string): PlannedChanges {
  const { built, imported } = ownFiles(folder, project);
  const autoload = readFor(folder, project, folder.autoload);
  const adopted = placeOfAdoptedLoad(autoload, project);
  if (adopted !== undefined)
    throw new InstallConflict(`${adopted} loads ${project} as a part of your own code; remove that line first`);
  const menus = new MenuUpdate(folder, project);
  menus.update([]);
  const changes = [
    ...replacing(imported, undefined),
    ...menuChanges(menus, folder),
    ...editing(autoload, withoutLoad(autoload, project), folder),
    ...replacing(built, undefined),
  ];
  return { changes: [...changes, ...spareBackups(folder, changes)], warnings: menus.warnings };
}
