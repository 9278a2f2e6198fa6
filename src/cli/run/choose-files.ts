import { createRequire } from "node:module";
import { basename } from "node:path";
import { kindAt } from "../../core/files/system.ts";
import { identityOf } from "../../node/files/file-system.ts";
import { walkTree } from "../../node/files/walk-tree.ts";
import { nodeSystem } from "../../node/system.ts";
import { UsageError } from "../command.ts";
import { withoutSecondNames } from "../second-names.ts";
import { sayNotice, sayTrouble } from "../terminal.ts";
import type { RunOptions } from "./options.ts";

/** Takes a file's path from the named folder on, and from the current one. */
type Matcher = (inner: string, path: string) => boolean;

/** The folders on the way to a file, each as its own path. */
function foldersOf(path: string): string[] {
  return Array.from(path.matchAll(/(?<=[^/])\//g), ({ index }) => path.slice(0, index));
}

/** As in `.gitignore`: a slash at the end means a folder, and any other ties the pattern to the top. */
function compiled(glob: string, takesFolders: boolean): Matcher {
  const picomatch: typeof import("picomatch") = createRequire(import.meta.url)("picomatch");
  const pattern = glob.replace(/(?<=.)\/$/, "");
  const isFolder = pattern !== glob;
  const isMatch = picomatch([pattern, pattern.replace(/^\/(?=.)/, "")], { dot: true, nonegate: true });
  return (inner, path) => {
    const isTied = pattern.includes("/");
    const files = isTied ? [inner, path.replace(/^\.\//, "")] : [inner];
    const candidates = [...(isFolder ? [] : files), ...(isFolder || takesFolders ? files.flatMap(foldersOf) : [])];
    return candidates.some((each) => isMatch(isTied ? each : basename(each)));
  };
}

/** A pattern that starts with `!` leaves out the files and folders that it matches. */
function matcherOf(globs: readonly string[]): Matcher {
  if (globs.some((glob) => /^!?$/.test(glob))) throw new UsageError("--glob takes a pattern, such as '*.c'");
  const wanted = globs.filter((glob) => !glob.startsWith("!")).map((glob) => compiled(glob, false));
  const unwanted = globs.filter((glob) => glob.startsWith("!")).map((glob) => compiled(glob.slice(1), true));
  return (inner, path) =>
    (wanted.length === 0 || wanted.some((is) => is(inner, path))) && !unwanted.some((is) => is(inner, path));
}

/** The files that the FILE operands stand for. Throws a UsageError. */
export function chooseFiles(operands: readonly string[], options: RunOptions, macroFiles: readonly string[]): string[] {
  const { glob = [], backup, encoding = "" } = options;
  const matches = matcherOf(glob);
  const isMacro = (path: string): boolean =>
    macroFiles.some((macro) => basename(macro) === basename(path) && identityOf(macro) === identityOf(path));
  const filesUnder = (folder: string): string[] =>
    walkTree(folder, {
      takes: (inner, path) => matches(inner, path) && !isMacro(path) && !(backup && path.endsWith(backup)),
      isWide: /^(?:utf|ucs)-?(?:16|32|2)/i.test(encoding),
      onError: sayTrouble,
      notify: sayNotice,
    });
  const all = operands.flatMap((operand) => {
    if (kindAt(nodeSystem, operand) === "folder") return filesUnder(operand);
    return operand === "-" || matches(operand.startsWith("/") ? basename(operand) : operand, operand) ? [operand] : [];
  });
  const files = options.inPlace || options.diff || options.check || options.together ? withoutSecondNames(all) : all;
  if (glob.length > 0 && operands.length === 0) throw new UsageError("--glob needs a folder; . is the current one");
  // No file at all would mean a run on an empty document.
  if (files.length === 0 && operands.length > 0)
    throw new UsageError(
      `there is no text file ${glob.length > 0 ? "that --glob takes " : ""}in ${operands.slice(0, 3).join(", ")}`,
    );
  return files;
}
