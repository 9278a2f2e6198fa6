import type { EditorName } from "../../editor/editor-names.ts";
import type { Source, Span } from "../../syntax/source.ts";
import type { ItemHead } from "../../tools/menus/menu-item.ts";
import { dirname, join, relative, resolve } from "../files/paths.ts";
import type { System } from "../files/system.ts";
import { exists } from "../files/system.ts";

export const PROJECT_FILE = "nmac.yaml";
export const NO_PROJECT = `there is no ${PROJECT_FILE} in this folder or above it`;

export interface ProjectItem extends ItemHead {
  /** The item's macro, in the extended language. */
  readonly run: Source;
  /** Moves a span from `run` to its place in the project file. */
  locate<Placed extends Span>(span: Placed): Placed;
  /** The project file and the line of the item's key, as messages name them. */
  readonly keyPlace: string;
}

/** What `nmac.yaml` says. Its paths start as that of the file does. */
export interface Project {
  /** The text of the project file, under its path. */
  readonly source: Source;
  readonly folder: string;
  readonly name: string;
  readonly main: string | undefined;
  /** At least one. */
  readonly editors: readonly EditorName[];
  /** The editors that each test is also run as. */
  readonly testAs: readonly EditorName[];
  /** As `encodingNamed` spells it. */
  readonly encoding: string | undefined;
  readonly ignore: readonly string[];
  readonly menu: readonly ProjectItem[];
}

/** The absolute path of the project file in a folder or one above it. */
export function findProjectFile(system: System, start = "."): string | undefined {
  for (let folder = resolve(system.directory, start); ; folder = dirname(folder)) {
    if (exists(system, join(folder, PROJECT_FILE))) return join(folder, PROJECT_FILE);
    if (folder === dirname(folder)) return undefined;
  }
}

/** The project that a folder is in. Without one, nothing more is loaded. Throws a FileError. */
export async function projectAround(system: System, folder = "."): Promise<Project | undefined> {
  const path = findProjectFile(system, folder);
  return path === undefined
    ? undefined
    : (await import("./read-project.ts")).readProject(system, relative(system.directory, path));
}
