import { joinPath, normalPath, splitPath } from "../../editor/paths.ts";
import { parseCalltipsFile } from "../../editor/tags/calltips-file.ts";
import type { Tag, TagTable } from "../../editor/tags/tag.ts";
import { parseTagsFile } from "../../editor/tags/tags-file.ts";
import type { Workspace } from "../../editor/workspace.ts";
import { type Bytes, toBytes } from "../../text/bytes.ts";
import type { Context } from "../declare/context.ts";
import { FileFailure, withFile } from "./access.ts";

export type TagKind = keyof Workspace["tagFiles"];

interface Reading {
  /** The host's stamp of the file, or else its text. */
  readonly version: string;
  readonly table: TagTable;
}

const PROBLEMS_SHOWN = 10;

/** By the list of loaded files, and then by path. */
const readings = new WeakMap<object, Map<Bytes, Reading>>();

function readingsOf({ workspace }: Context, kind: TagKind): Map<Bytes, Reading> {
  const loaded = workspace.tagFiles[kind];
  const known = readings.get(loaded) ?? new Map<Bytes, Reading>();
  readings.set(loaded, known);
  return known;
}

function parse(context: Context, kind: TagKind, path: Bytes, text: Bytes): TagTable {
  if (kind === "tags") return parseTagsFile(text, splitPath(path).directory);
  const table = parseCalltipsFile(text, path, (name) => context.workspace.languageMode(name) !== undefined);
  const { problems = [] } = table;
  for (const { line, message } of problems.slice(0, PROBLEMS_SHOWN)) context.warn(`${path}:${line}: ${message}`);
  if (problems.length > PROBLEMS_SHOWN)
    context.warn(`${path} has ${problems.length - PROBLEMS_SHOWN} more faulty blocks`);
  return table;
}

/** What a file holds now. It is parsed anew only when it has changed. */
export function readTable(context: Context, routine: string, kind: TagKind, path: Bytes): TagTable | FileFailure {
  const all = readingsOf(context, kind);
  const known = all.get(path);
  const changed = withFile(context, routine, path, (files, hostPath) => {
    const stamp = files.stamp?.(hostPath);
    if (stamp !== undefined && stamp === known?.version) return known;
    const { text } = files.readText(hostPath);
    return text === known?.version ? known : { version: stamp ?? text, text };
  });
  if (changed instanceof FileFailure) return changed;
  if ("table" in changed) return changed.table;
  const table = parse(context, kind, path, changed.text);
  all.set(path, { version: changed.version, table });
  return table;
}

export function forgetTables(context: Context, kind: TagKind, paths: readonly Bytes[]): void {
  for (const path of paths) readingsOf(context, kind).delete(path);
}

/** An included calltips file is sought from the current directory, or with `~` from the home directory. */
function includedPath({ host, workspace }: Context, name: Bytes): Bytes {
  const home = name.startsWith("~/") ? host.getenv?.("HOME") : undefined;
  return normalPath(joinPath(workspace.directory, home === undefined ? name : toBytes(home) + name.slice(1)));
}

/** The loaded files, and those that they include. */
function loadedTables(context: Context, routine: string, kind: TagKind): TagTable[] {
  const tables: TagTable[] = [];
  // The set grows while this runs, and takes each file of a cycle once.
  const paths = new Set(context.workspace.tagFiles[kind].paths);
  for (const path of paths) {
    const read = readTable(context, routine, kind, path);
    // The settings may name files that only some projects have. Of one that has gone, NEdit keeps what it knew.
    const table = read instanceof FileFailure ? readingsOf(context, kind).get(path)?.table : read;
    if (read instanceof FileFailure && !read.missing) context.warn(`Could not open ${path}: ${read.reason}`);
    if (table === undefined) continue;
    tables.push(table);
    for (const included of table.includes) paths.add(includedPath(context, included));
  }
  return tables;
}

/** All that the loaded files have for a name, in NEdit's order: within a file, the last first. */
export function findTags(context: Context, routine: string, kind: TagKind, name: Bytes): Tag[] {
  const tables = loadedTables(context, routine, kind);
  const tagsOf = (key: Bytes, among = tables): Tag[] => among.flatMap((table) => table.find(key).toReversed());
  const aliased = tables.flatMap((table) => {
    const key = table.outsideAliases?.get(name);
    const others = tables.filter((other) => other !== table);
    return key === undefined ? [] : tagsOf(key, others).slice(0, 1);
  });
  return [...aliased, ...tagsOf(name)];
}
