// Stands in for node:fs, and for the parts of node:path that read the current folder. Node.js garbles a name that is not
// UTF-8; here it is a string as `fromBytes` makes it.

import fs from "node:fs";
import { resolve as resolveFrom } from "../../core/files/paths.ts";
import type { FolderEntry } from "../../core/files/system.ts";
import { fromBytes, hasStrayBytes, toBytes } from "../../text/bytes.ts";

export type { Stats } from "node:fs";
export {
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  fstat,
  fstatSync,
  fsync,
  fsyncSync,
  ftruncateSync,
  mkdtempSync,
  readSync,
  rmSync,
  writeSync,
} from "node:fs";

function systemName(path: string): string | Buffer {
  return hasStrayBytes(path) ? Buffer.from(toBytes(path), "latin1") : path;
}

/** Wraps a function of up to three arguments, whose first `count` are paths. */
function takingPaths<Call extends (...args: never[]) => unknown>(call: Call, count: 1 | 2 = 1): Call {
  const convert = (arg: unknown): unknown => (typeof arg === "string" ? systemName(arg) : arg);
  const untyped = call as unknown as (...args: unknown[]) => unknown;
  return ((first: unknown, second: unknown, third: unknown): unknown =>
    untyped(convert(first), count === 2 ? convert(second) : second, third)) as unknown as Call;
}

export const accessSync = takingPaths(fs.accessSync);
export const chmodSync = takingPaths(fs.chmodSync);
export const existsSync = takingPaths(fs.existsSync);
export const linkSync = takingPaths(fs.linkSync, 2);
export const lstatSync = takingPaths(fs.lstatSync);
export const mkdirSync = takingPaths(fs.mkdirSync);
export const openSync = takingPaths(fs.openSync);
export const readFileSync = takingPaths(fs.readFileSync);
export const renameSync = takingPaths(fs.renameSync, 2);
export const rmdirSync = takingPaths(fs.rmdirSync);
export const statSync = takingPaths(fs.statSync);
export const unlinkSync = takingPaths(fs.unlinkSync);
export const writeFileSync = takingPaths(fs.writeFileSync);

export function readlinkSync(path: string): string {
  return fromBytes(fs.readlinkSync(systemName(path), "latin1"));
}

export function realpathSync(path: string): string {
  return fromBytes(fs.realpathSync.native(systemName(path), "latin1"));
}

export function readFolder(path: string): FolderEntry[] {
  // With names and folder both as buffers, Node.js can also ask for a type that the listing leaves out.
  const entries = fs.readdirSync(Buffer.from(toBytes(path), "latin1"), { withFileTypes: true, encoding: "buffer" });
  return entries.map((entry) => Object.assign(entry, { name: fromBytes(entry.name.toString("latin1")) }));
}

export function currentFolder(): string {
  const folder = process.cwd();
  return folder.includes("\ufffd") ? realpathSync(".") : folder;
}

export function resolve(path: string, inner = "."): string {
  return resolveFrom(resolveFrom(path.startsWith("/") ? "/" : currentFolder(), path), inner);
}

/** One name for a file, however a path reaches it. */
export function identityOf(path: string): string {
  try {
    return realpathSync(path);
  } catch {
    return resolve(path);
  }
}
