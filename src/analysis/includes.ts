// What `include` means, for the engine and for every tool. They differ only in how they find a file.
import { isStdName } from "../std/library.ts";
import type { Diagnostic } from "../syntax/diagnostic.ts";
import type { Include, Program } from "../syntax/tree.ts";
import { fromBytes } from "../text/bytes.ts";
import { remembered } from "./remembered.ts";

export const INCLUDE_RULE = "include";

export const includeLines = remembered((program: Program): readonly Include[] =>
  program.items.flatMap((item) =>
    item.kind === "topLevel" ? item.statements.filter((statement) => statement.kind === "include") : [],
  ),
);

export function includesStd(program: Program): boolean {
  return includeLines(program).some(({ path }) => path === undefined);
}

/** The path of a file that the file at `from` includes. Its `..` parts stay, because a folder may be a link. */
export function includedPath(from: string, path: string): string {
  if (path.startsWith("/")) return path;
  return (from.slice(0, from.lastIndexOf("/") + 1) + path).replace(/(?<=^|\/)(?:\.\/+)+/g, "");
}

/** The same path as messages show it. */
export function includedName(from: string, path: string): string {
  const parts: string[] = [];
  for (const part of includedPath(from, path).split("/"))
    if (part === ".." && parts.length > 0 && parts.at(-1) !== ".." && parts.at(-1) !== "") parts.pop();
    else parts.push(part);
  return parts.join("/");
}

export interface IncludeReader<File> {
  programOf(file: File): Program;
  /** The file that `from` names, or why there is none. One file must be one object, by whatever path it is named. */
  find(path: string, from: File): File | string;
}

export interface IncludedFile<File> {
  readonly line: Include;
  readonly file: File | undefined;
  /** Why there is no file. */
  readonly problem: Diagnostic | undefined;
}

export class Includes<File extends object> {
  /** Few programs define a name of the library. Knowing that spares each file of a long chain the way to its end. */
  private readonly definedSomewhere = new Set<string>();
  private readonly searched = new Set<File>();

  constructor(private readonly reader: IncludeReader<File>) {}

  /** The files that one names itself. */
  readonly of = remembered((from: File): readonly IncludedFile<File>[] =>
    includeLines(this.reader.programOf(from)).flatMap((line): IncludedFile<File>[] => {
      if (line.path === undefined) return [];
      const { text, start, end } = line.path;
      const found = this.reader.find(fromBytes(text), from);
      if (typeof found !== "string") return [{ line, file: found, problem: undefined }];
      const message = `cannot include ${fromBytes(text)}: ${found}`;
      const hint = "the path starts at the folder of this file";
      return [{ line, file: undefined, problem: { rule: INCLUDE_RULE, severity: "error", start, end, message, hint } }];
    }),
  );

  /** The files to load for `root`, in order, and ending with it. They join `taken`, whose files are left out. */
  order(root: File, taken = new Set<File>()): File[] {
    const ordered: File[] = [];
    // A chain of includes may be longer than the stack is deep.
    const pending = [{ file: root, next: 0 }];
    taken.add(root);
    for (let top = pending.at(-1); top !== undefined; top = pending.at(-1)) {
      const included = this.of(top.file)[top.next++];
      if (included === undefined) {
        ordered.push(top.file);
        pending.pop();
      } else if (included.file !== undefined && !taken.has(included.file)) {
        taken.add(included.file);
        pending.push({ file: included.file, next: 0 });
      }
    }
    return ordered;
  }

  /** Whether a call of `name` in `file` means the standard library's function, given that the file may use those. */
  meansStd(file: File, name: string): boolean {
    if (!isStdName(name)) return false;
    for (const each of this.searched.has(file) ? [] : this.order(file, this.searched))
      for (const defined of stdNamesDefinedIn(this.reader.programOf(each))) this.definedSomewhere.add(defined);
    return !this.definedSomewhere.has(name) || !this.ownStdNames(file).has(name);
  }

  private readonly ownStdNames = remembered(
    (file: File) => new Set(this.order(file).flatMap((each) => stdNamesDefinedIn(this.reader.programOf(each)))),
  );
}

const stdNamesDefinedIn = remembered(({ items }: Program) =>
  items.flatMap((item) => (item.kind === "definition" && isStdName(item.name.text) ? item.name.text : [])),
);
