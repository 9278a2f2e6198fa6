import type { Settings } from "../../editor/settings/settings.ts";
import type { Bytes } from "../../text/bytes.ts";
import { FileError } from "../files/file-error.ts";
import { parseMacroMenu, parseShellMenu } from "./rc-menus.ts";
import { PREFERENCE_RESOURCES, parseLanguageModes, parseStyles } from "./rc-preferences.ts";
import { parseResources } from "./resources.ts";

/** Reads the `nedit.rc` of NEdit or XNEdit. A value that makes no sense is a FileError that names its line. */
export function parseNeditRc(text: Bytes, file: string): Settings {
  const resources = parseResources(text);
  if (resources.size === 0 && /^[ \t]*[^\s!#]/m.test(text))
    throw new FileError("read", file, "it holds no NEdit settings, such as nedit.macroCommands");

  function read<Type>(name: string, parse: (value: Bytes, file: string) => Type): Type | undefined {
    const resource = resources.get(name);
    try {
      return resource && parse(resource.value, file);
    } catch (error) {
      throw new FileError("read", `${file}:${resource?.line}`, `${name}: ${(error as Error).message}`);
    }
  }

  const preferences = Object.entries(PREFERENCE_RESOURCES)
    .map(([key, [name, parse]]) => [key, read<unknown>(name, parse)])
    .filter(([, value]) => value !== undefined);
  return {
    preferences: Object.fromEntries(preferences),
    languageModes: read("languageModes", parseLanguageModes),
    styles: read("styles", parseStyles),
    menus: {
      macro: read("macroCommands", parseMacroMenu) ?? [],
      background: read("bgMenuCommands", parseMacroMenu) ?? [],
      shell: read("shellCommands", parseShellMenu) ?? [],
    },
  };
}
