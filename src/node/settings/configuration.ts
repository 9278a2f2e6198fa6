import { existsSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import type { MacroMenuItem, Settings } from "../../editor/settings/settings.ts";
import type { Bytes } from "../../text/bytes.ts";
import type { MacroText } from "../batch/plan.ts";
import { FileError, onFile } from "../files/file-error.ts";
import { readTextFile } from "../files/text-file.ts";
import { parseNeditRc } from "./nedit-rc.ts";

const KNOWN_FILES = ["nedit.rc", "macros.yaml", "context.yaml", "autoload.nm"];

/** All that `--config` gives. */
export interface Configuration {
  readonly settings: Settings;
  /** The macros that the editor loads when it starts. */
  readonly autoload: MacroText | undefined;
}

type Files = Record<"rc" | "macros" | "context" | "autoload", string | undefined>;

/** A file of a known name stands for its folder. Any other is read in place of its kind, with the autoload file beside it. */
function locate(path: string): Files {
  const isFolder = onFile("read", path, () => statSync(path).isDirectory());
  const folder = isFolder ? path : dirname(path);
  const name = basename(path);
  const present = (file: string): string | undefined =>
    existsSync(join(folder, file)) ? join(folder, file) : undefined;
  const [rc, macros, context, autoload] = KNOWN_FILES.map(present);
  if (isFolder || KNOWN_FILES.includes(name)) {
    if (rc ?? macros ?? context ?? autoload) return { rc, macros, context, autoload };
    throw new FileError("read", path, `it holds none of ${KNOWN_FILES.join(", ")}`);
  }
  if (/\.ya?ml$/i.test(name)) return { rc: undefined, macros: path, context: undefined, autoload };
  // Before version 5.4, NEdit kept ~/.nedit as a file, and its macros in ~/.neditmacro.
  return {
    rc: path,
    macros: undefined,
    context: undefined,
    autoload: name === ".nedit" ? present(".neditmacro") : autoload,
  };
}

/** Reads an editor's settings folder, or a file in it. Throws a FileError. */
export async function readConfiguration(
  path: string,
  encoding: string | undefined,
  notify: (notice: string) => void,
): Promise<Configuration> {
  const { rc, macros, context, autoload } = locate(path);
  function read(file: string): Bytes {
    const { text, notice } = readTextFile(file, encoding);
    if (notice !== undefined) notify(`${file} ${notice}`);
    return text;
  }
  async function yamlMenu(file: string | undefined): Promise<MacroMenuItem[]> {
    return file === undefined ? [] : (await import("./yaml-menus.ts")).parseYamlMenu(read(file), file);
  }

  const settings = rc === undefined ? {} : parseNeditRc(read(rc), rc);
  const menus = {
    macro: [...(await yamlMenu(macros)), ...(settings.menus?.macro ?? [])],
    background: [...(await yamlMenu(context)), ...(settings.menus?.background ?? [])],
    shell: settings.menus?.shell ?? [],
  };
  return {
    settings: { ...settings, menus },
    autoload: autoload === undefined ? undefined : { name: autoload, text: read(autoload) },
  };
}
