import { createRequire } from "node:module";
import { basename } from "node:path";
import { identityOf, statSync } from "../../node/files/file-system.ts";
import { walkTree } from "../../node/files/walk-tree.ts";
import { TROUBLE, UsageError } from "../command.ts";
import { sayError, sayNotice } from "../terminal.ts";
import type { RunOptions } from "./options.ts";

type Matcher = (...paths: string[]) => boolean;

/** A pattern without a slash looks at the file's name, and one that starts with `!` leaves files out. */
function matcherOf(globs: readonly string[]): Matcher {
  if (globs.length === 0) return () => true;
  if (globs.some((glob) => /^!?$/.test(glob))) throw new UsageError("--glob takes a pattern, such as '*.c'");
  const picomatch: typeof import("picomatch") = createRequire(import.meta.url)("picomatch");
  const compiled = (glob: string): Matcher => {
    const matches = picomatch(glob, { dot: true, nonegate: true });
    return (...paths) => paths.some((path) => matches(glob.includes("/") ? path.replace(/^\.\//, "") : basename(path)));
  };
  const wanted = globs.filter((glob) => !glob.startsWith("!")).map(compiled);
  const unwanted = globs.filter((glob) => glob.startsWith("!")).map((glob) => compiled(glob.slice(1)));
  return (...paths) =>
    (wanted.length === 0 || wanted.some((is) => is(...paths))) && !unwanted.some((is) => is(...paths));
}

/** A path that cannot be looked at is taken for a file, so that reading it reports what is wrong. */
function lookAt(path: string): { isFolder: boolean; identity?: string } {
  try {
    const stats = statSync(path, { bigint: true });
    return path === "-"
      ? { isFolder: false }
      : { isFolder: stats.isDirectory(), identity: `${stats.dev}:${stats.ino}` };
  } catch {
    return { isFolder: false };
  }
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
      onError({ message }) {
        sayError(message);
        process.exitCode = TROUBLE;
      },
    });

  // A second name for a file, such as a link in the same tree, would have it edited twice.
  const dropsRepeats = options.inPlace || options.diff || options.check || options.together;
  const firstNames = new Map<string | undefined, string>();
  function isNew(file: string, identity: string | undefined): boolean {
    const first = firstNames.get(identity);
    if (first === undefined && identity !== undefined) firstNames.set(identity, file);
    if (first !== undefined && first !== file) sayNotice(`${file} is skipped, because it is the same file as ${first}`);
    return first === undefined;
  }

  const files = operands.flatMap((operand) => {
    const { isFolder, identity } = lookAt(operand);
    if (isFolder) return filesUnder(operand).filter((file) => !dropsRepeats || isNew(file, lookAt(file).identity));
    return (operand === "-" || matches(operand)) && (!dropsRepeats || isNew(operand, identity)) ? [operand] : [];
  });
  if (glob.length > 0 && operands.length === 0) throw new UsageError("--glob needs a folder; . is the current one");
  // No file at all would mean a run on an empty document.
  if (files.length === 0 && operands.length > 0)
    throw new UsageError(
      `there is no text file ${glob.length > 0 ? "that --glob takes " : ""}in ${operands.slice(0, 3).join(", ")}`,
    );
  return files;
}
