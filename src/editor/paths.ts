import type { Bytes } from "../text/bytes.ts";
import { flatten } from "../text/memory.ts";
import { splitText } from "../text/pieces.ts";

/** `path` as seen from `directory`. Its `..` parts stay, because only the file system knows where a link leads. */
export function joinPath(directory: string, path: string): string {
  if (path.startsWith("/")) return path;
  return directory.endsWith("/") ? directory + path : `${directory}/${path}`;
}

/** The path of a document that a macro names. NEdit drops each `..` with the part before it, even if that is a link. */
export function documentPath(directory: string, path: string): string {
  const parts = splitPath(joinPath(directory, path));
  return parts.directory + parts.name;
}

/** An absolute path without `.`, `..` and doubled slashes, in two parts. The directory ends in a slash. */
export function splitPath(path: Bytes): { directory: Bytes; name: Bytes } {
  const nameStart = flatten(path).lastIndexOf("/") + 1;
  const [directory, name] = [path.slice(0, nameStart), path.slice(nameStart)];
  if (directory.startsWith("/") && !directory.includes("/.") && !directory.includes("//")) return { directory, name };
  const parts: Bytes[] = [];
  for (const part of splitText(directory, "/")) {
    if (part === "..") parts.pop();
    else if (part !== "" && part !== ".") parts.push(part);
  }
  return { directory: `/${parts.map((part) => `${part}/`).join("")}`, name };
}

/** An absolute path without `.`, `..` and doubled slashes. */
export function normalPath(path: Bytes): Bytes {
  const { directory, name } = splitPath(path);
  return directory + name;
}

/** A folder as `$file_path` spells it. */
export function asFolder(directory: Bytes): Bytes {
  return directory === "" || directory.endsWith("/") ? directory : `${directory}/`;
}
