import { includedName } from "../analysis/includes.ts";

/** Gives the text of an included file, or undefined if there is none. The path starts where the macro's name does. */
export type IncludeText = (path: string) => string | undefined;

/** Finds included files through a host's function. `root` is the macro at which all starts. */
export function textIncludes<File extends { readonly name: string }>(
  read: IncludeText,
  root: File,
  fileOf: (name: string, text: string) => File,
): (path: string, from: File) => File | string {
  const files = new Map<string, File | string>([[includedName("", root.name), root]]);
  return (path, from) => {
    const name = includedName(from.name, path);
    const text = files.has(name) ? undefined : read(name);
    const file = files.get(name) ?? (text === undefined ? "no such file" : fileOf(name, text));
    files.set(name, file);
    return file;
  };
}
