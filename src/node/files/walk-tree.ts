// The text files under a folder, as git and ripgrep would choose them.

import { createRequire } from "node:module";
import { basename, dirname, join } from "node:path";
import type { Ignore } from "ignore";
import { FileError, onFile } from "../../core/files/file-error.ts";
import { fromBytes } from "../../text/bytes.ts";
import { readSome, withOpenFile } from "./descriptors.ts";
import { existsSync, identityOf, readFolder, statSync } from "./file-system.ts";
import { ignoredByGit } from "./git-ignored.ts";
import { readFileContent } from "./read-file.ts";

export interface WalkOptions {
  /** Is given each file's path from the folder on. */
  takes(inner: string, path: string): boolean;
  /** Whether the files are read in an encoding that has NUL bytes in ordinary text. */
  readonly isWide: boolean;
  /** Hears of what cannot be read. The walk goes on. */
  onError(error: FileError): void;
  notify(message: string): void;
}

/** Which entries of one folder are left out. A folder's name ends in `/`. */
interface Exclusions {
  has(name: string): boolean;
  within(name: string): Exclusions;
}

/** The rules of one ignore file, with the way from its folder to the one that is being listed. */
interface Layer {
  readonly rules: Ignore;
  readonly prefix: string;
}

/** As in git, a NUL byte among the first so many makes a file binary. */
const sample = Buffer.allocUnsafe(8000);

function isBinary(path: string): boolean {
  const start = sample.subarray(
    0,
    withOpenFile(path, "r", (descriptor) => readSome(descriptor, sample)),
  );
  const hasWideMark = /^(?:\xff\xfe|\xfe\xff|\0\0\xfe\xff)/.test(start.toString("latin1", 0, 4));
  return start.includes(0) && !hasWideMark;
}

function rulesOf(...patterns: (string | Ignore)[]): Ignore {
  const library: typeof import("ignore") = createRequire(import.meta.url)("ignore");
  return patterns.reduce<Ignore>(
    (rules, each) => rules.add(each),
    library({ ignorecase: false, allowRelativePaths: true }),
  );
}

/** Throws a FileError, since a walk without the rules would edit what it must leave alone. */
function layerOf(path: string): Layer[] {
  const isFile = onFile("read", path, () => existsSync(path) && statSync(path).isFile());
  if (!isFile) return [];
  const text = fromBytes(readFileContent(path).toString("latin1"));
  return [{ rules: rulesOf(text.includes("\n") ? text : text.replaceAll("\r", "\n")), prefix: "" }];
}

/** The deepest ignore file that has a word to say decides. */
function isIgnored(layers: readonly Layer[], name: string): boolean {
  for (const { rules, prefix } of layers) {
    const { ignored, unignored } = rules.test(prefix + name);
    if (ignored || unignored) return ignored;
  }
  return false;
}

/** A folder that is entered against some rules must not have its files hidden by them. */
function entering(layers: readonly Layer[], name: string): Layer[] {
  return layers.map(({ rules, prefix: outer }) => {
    const prefix = `${outer}${name}/`;
    const exception = `!/${prefix.replace(/[\\*?[\]]/g, "\\$&")}`;
    return { rules: rules.ignores(prefix) ? rulesOf(rules, exception) : rules, prefix };
  });
}

/** The `.gitignore` files from `folder` down, for where git cannot be asked. */
function byIgnoreFiles(folder: string, outer: readonly Layer[]): Exclusions {
  const layers = [...layerOf(join(folder, ".gitignore")), ...outer];
  return {
    has: (name) => isIgnored(layers, name),
    within: (name) => byIgnoreFiles(join(folder, name), entering(layers, name)),
  };
}

function byList(ignored: ReadonlySet<string>, prefix = ""): Exclusions {
  return { has: (name) => ignored.has(prefix + name), within: (name) => byList(ignored, `${prefix}${name}/`) };
}

/** What the repository around a folder says, apart from the folder's own `.gitignore`. */
function layersAbove(folder: string): Layer[] | undefined {
  if (existsSync(join(folder, ".git"))) return layerOf(join(folder, ".git/info/exclude"));
  const parent = dirname(folder);
  const outer = parent === folder ? undefined : layersAbove(parent);
  return outer && entering([...layerOf(join(parent, ".gitignore")), ...outer], basename(folder));
}

/** Only git knows its index and all its settings. A folder that it ignores as a whole has been named on purpose. */
function exclusionsAt(folder: string, notify: WalkOptions["notify"]): Exclusions {
  const layers = layersAbove(identityOf(folder));
  const ignored = layers && ignoredByGit(folder);
  if (layers && !ignored) notify(`git cannot list ${folder}, so only its ignore files say what is left out`);
  return ignored && !ignored.has("./") ? byList(ignored) : byIgnoreFiles(folder, layers ?? []);
}

/** In order of name, without hidden, ignored and binary files. No link is followed, so the walk stays in the tree. */
export function walkTree(root: string, { takes, isWide, onError, notify }: WalkOptions): string[] {
  const files: string[] = [];
  function attempt(path: string, work: () => void): void {
    try {
      onFile("read", path, work);
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      onError(error);
    }
  }
  function visit(folder: string, inner: string, outer?: Exclusions): void {
    const entries = readFolder(folder).sort((left, right) => (left.name < right.name ? -1 : 1));
    const excluded = outer && entries.every(({ name }) => name !== ".git") ? outer : exclusionsAt(folder, notify);
    for (const entry of entries.filter(({ name }) => !name.startsWith("."))) {
      const { name } = entry;
      const path = folder === "./" && name !== "-" ? name : folder + name;
      if (entry.isDirectory() && !excluded.has(`${name}/`))
        attempt(path, () => visit(`${path}/`, `${inner}${name}/`, excluded.within(name)));
      else if (entry.isFile() && takes(inner + name, path) && !excluded.has(name))
        attempt(path, () => {
          if (isWide || !isBinary(path)) files.push(path);
        });
    }
  }
  attempt(root, () => visit(root.endsWith("/") ? root : `${root}/`, ""));
  return files;
}
