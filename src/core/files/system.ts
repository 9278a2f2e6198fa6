import type { Host, HostFiles } from "../../builtins/host/host.ts";
import type { Settings } from "../../editor/settings/settings.ts";
import type { Bytes } from "../../text/bytes.ts";
import { describeCause, FileError } from "./file-error.ts";
import type { DecodedText, StoredText, TextForm } from "./text-form.ts";
/** An entry of a folder. A link is neither a file nor a folder. */
export interface FolderEntry {
  readonly name: string;
  isFile(): boolean;
  isDirectory(): boolean;
  isSymbolicLink(): boolean;
}

/** What a front end decides about the files of a macro. */
export interface HostOptions {
  /** Where relative paths start. */
  readonly directory: string;
  /** Overrides detection for documents. */
  readonly encoding?: string | undefined;
  readonly settings?: Settings | undefined;
  /** Take what is written to standard output and error, under any of their names. */
  readonly streams?: Readonly<Record<number, (content: Bytes) => void>> | undefined;
  /** Hears of each document or macro file that was read. */
  onRead?(file: StoredText): void;
}

/**
 * All that `core/` knows of the world outside. Relative paths start at `directory`, and "-" is standard input. What
 * cannot be read or written is a FileError.
 */
export interface System {
  readonly directory: string;
  readonly home: string;
  readonly loginShell: string | undefined;
  readonly isMac: boolean;
  getenv(name: string): string | undefined;
  /** Of what a path leads to; undefined if there is nothing. */
  kindOf(path: string): "file" | "folder" | "other" | undefined;
  list(folder: string): readonly FolderEntry[];
  read(path: string): Bytes;
  /** Reads a file in any form. `encoding` overrides detection. */
  readText(path: string, encoding?: string): StoredText;
  /** One name for a file, however a path reaches it. */
  identityOf(path: string): string;
  /** Changes whenever the file does. Undefined for anything but an ordinary file. */
  stampOf(path: string): string | undefined;
  /** Writes what a command has made. If the file held text of the user's, it returns the path of a copy. */
  writeGenerated(path: string, content: Bytes): string | undefined;
  /** Our spelling of an encoding's name, or undefined if there is no such encoding. */
  encodingNamed(name: string): string | undefined;
  /** `encode` of the result gives `content` back. Both throw an Error that says what does not fit. */
  decode(content: Bytes, encoding?: string): DecodedText;
  encode(text: Bytes, form: TextForm): Bytes;
  /** The files, the shell and the environment of a macro. */
  host(options: HostOptions): Host & { readonly files: HostFiles };
  /** Returns false if `work` was stopped at the limit. */
  finishesInTime(seconds: number | undefined, work: () => void): boolean;
}

/** A path that cannot be looked at counts as nothing, so that reading it reports what is wrong. */
export function kindAt(system: System, path: string): ReturnType<System["kindOf"]> {
  try {
    return path === "-" ? "other" : system.kindOf(path);
  } catch {
    return undefined;
  }
}

export function exists(system: System, path: string): boolean {
  return kindAt(system, path) !== undefined;
}

/** For a file that must be there. Throws a FileError. */
export function kindOfNamed(system: System, path: string): NonNullable<ReturnType<System["kindOf"]>> {
  const kind = system.kindOf(path);
  if (kind === undefined) throw new FileError("read", path, describeCause({ code: "ENOENT" }), "ENOENT");
  return kind;
}

/** The identity of a file that `include` names. Reading a pipe or a device could wait for ever. Throws a FileError. */
export function locateInclude(system: System, path: string): string {
  if (kindOfNamed(system, path) !== "file") throw new FileError("read", path, "it is not a regular file");
  return system.identityOf(path);
}

export function describeKeptCopy(path: string, copy: string): string {
  return `${path} held text that nmac is not known to have written; it is kept as ${copy}`;
}
