import type { EditorName } from "../../editor/editor-names.ts";
import type { Settings } from "../../editor/settings/settings.ts";
import { ownIndentMacros } from "../../editor/settings/smart-indent.ts";
import type { Bytes } from "../../text/bytes.ts";
import { FileError } from "../files/file-error.ts";
import { macroNotice } from "../files/macro-notice.ts";
import { basename, dirname, join, resolve } from "../files/paths.ts";
import type { System } from "../files/system.ts";
import { exists, kindOfNamed } from "../files/system.ts";
import type { StoredText } from "../files/text-form.ts";
import { ENCODING_REMEDY } from "../remedies.ts";
import type { MacroText } from "./macro-text.ts";
import { INDENT_FILE, LIST_FILES, readNeditNg } from "./nedit-ng.ts";
import { parseNeditRc } from "./nedit-rc.ts";
import type { Notify } from "./settings-file.ts";
import { usualPath } from "./usual-path.ts";

const RC = "nedit.rc";
const INI = "config.ini";
const AUTOLOAD = "autoload.nm";
const NEDIT_NG_FILES: readonly string[] = [INI, ...Object.values(LIST_FILES), INDENT_FILE];
const KNOWN_FILES = [RC, ...NEDIT_NG_FILES, AUTOLOAD];

/** All that `--config` gives. */
export interface Configuration {
  /** The editor whose settings these are. */
  readonly editor: EditorName;
  readonly settings: Settings;
  /** The macros that the editor loads when it starts. */
  readonly autoload: MacroText | undefined;
}

/** A settings folder, as the files to be read under each of the editors' names for them. */
interface Folder {
  readonly path: string;
  readonly isNeditNg: boolean;
  find(name: string): string | undefined;
}

/** Whether a folder is an editor's own, by its usual name or by the variable that moves it. */
function isHome(system: System, folder: string, editor: EditorName): boolean {
  const [path, usual] = [resolve(system.directory, folder), usualPath(system, editor)];
  return path === usual || basename(path) === (editor === "nedit-ng" ? editor : `.${editor}`);
}

/** What a file of an unknown name is read as. */
function kindOf(path: string): string {
  if (/\.ya?ml$/i.test(path)) return LIST_FILES.macroCommands;
  return /\.ini$/i.test(path) ? INI : RC;
}

/** A file of a known name stands for its folder. Any other is read in place of its kind, with the autoload file beside it. */
function locate(system: System, given: string): Folder {
  const isFolder = kindOfNamed(system, given) === "folder";
  const path = isFolder ? given : dirname(given);
  const named = isFolder ? "" : basename(given);
  const present = (name: string): string | undefined =>
    exists(system, join(path, name)) ? join(path, name) : undefined;
  if (isFolder || KNOWN_FILES.includes(named)) {
    if (!KNOWN_FILES.some(present)) throw new FileError("read", given, `it holds none of ${KNOWN_FILES.join(", ")}`);
    const seemsNeditNg = NEDIT_NG_FILES.some(present) || isHome(system, path, "nedit-ng");
    const hasOnlyRc = present(RC) !== undefined && present(INI) === undefined;
    return {
      path,
      isNeditNg: named !== RC && seemsNeditNg && (!hasOnlyRc || NEDIT_NG_FILES.includes(named)),
      find: present,
    };
  }
  const kind = kindOf(named);
  function find(name: string): string | undefined {
    if (name === kind) return given;
    // Before version 5.4, NEdit kept ~/.nedit as a file, and its macros in ~/.neditmacro.
    if (name === AUTOLOAD) return present(named === ".nedit" ? ".neditmacro" : AUTOLOAD);
    return kind === INI ? present(name) : undefined;
  }
  return { path, isNeditNg: kind !== RC, find };
}

function macrosIn({ path }: StoredText, { menus, smartIndent }: Settings): Bytes[] {
  const macros = [...(menus?.macro ?? []), ...(menus?.background ?? []), ...ownIndentMacros(smartIndent)];
  return macros.filter(({ file }) => file === path).map((macro) => ("command" in macro ? macro.command : macro.code));
}

/** The files that `readConfiguration` may read. Throws a FileError. */
export function settingsFiles(system: System, path: string): string[] {
  const { find } = locate(system, path);
  return KNOWN_FILES.flatMap((name) => find(name) ?? []);
}

/** Reads an editor's settings folder, or a file in it. Throws a FileError. */
export async function readConfiguration(
  system: System,
  path: string,
  encoding: string | undefined,
  notify: Notify,
): Promise<Configuration> {
  const folder = locate(system, path);
  const files: StoredText[] = [];
  function read(name: string): MacroText | undefined {
    const file = folder.find(name);
    if (file === undefined) return undefined;
    const stored = system.readText(file, encoding);
    files.push(stored);
    return { name: file, text: stored.text };
  }

  const main = folder.isNeditNg ? INI : RC;
  const { name, text } = read(main) ?? { name: main, text: "" };
  if (!folder.isNeditNg)
    for (const unread of NEDIT_NG_FILES.map(folder.find))
      if (unread !== undefined) notify(`${unread} is not read, because it is NEdit-ng's and ${name} is not`);
  const settings = folder.isNeditNg
    ? await readNeditNg({ name, text }, read, notify, system.loginShell)
    : parseNeditRc(text, name, notify, {
        isXnedit: isHome(system, folder.path, "xnedit"),
        system,
        appName: system.getenv("XNEDIT_APPNAME"),
      });
  const autoload = read(AUTOLOAD);
  for (const file of files) {
    const notice = macroNotice(
      file,
      ENCODING_REMEDY,
      file.path === autoload?.name ? undefined : macrosIn(file, settings),
    );
    if (notice !== undefined) notify(`${file.path} ${notice}`);
  }
  return { editor: settings.editor ?? "nedit", settings, autoload };
}
