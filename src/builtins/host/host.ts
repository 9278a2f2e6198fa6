import type { FileFormat } from "../../editor/document.ts";
import type { Preferences } from "../../editor/settings/preferences.ts";
import type { FileFilter } from "../../editor/settings/settings.ts";
import type { Awaitable } from "../../runtime/steps.ts";
import type { Bytes } from "../../text/bytes.ts";

/**
 * All that a macro can reach outside its engine. What a host leaves out is denied.
 * `Bytes` are strings with one character for each byte; every other string here is ordinary Unicode. In a path
 * or the environment, a byte XX that is not UTF-8 is the lone surrogate U+DCXX, so that a Latin-1 name survives.
 */
export interface Host {
  /** Receives what `t_print` prints. */
  print?(text: string): void;
  /** Receives the same as exact bytes, in place of `print`. */
  printBytes?(bytes: Bytes): void;
  /** Receives what NEdit would show in a warning dialog or write to standard error. */
  warn?(message: string): void;
  /** Answers a dialog, or returns undefined if nobody can. */
  dialog?(dialog: Dialog): Awaitable<DialogAnswer | undefined>;
  /** Whether warnings and dialogs keep bytes that are not UTF-8 as paths do. Otherwise they get U+FFFD. */
  readonly takesStrayBytes?: boolean;
  getenv?(name: string): string | undefined;
  shell?(request: ShellRequest): Awaitable<ShellResult>;
  files?: HostFiles;
}

export interface Dialog {
  readonly kind: "message" | "string" | "list" | "filename";
  readonly message: string;
  /** At least one. */
  readonly buttons: readonly string[];
  /** The choices of a list dialog. */
  readonly items: readonly string[];
}

export interface DialogAnswer {
  /** From 1; 0 if the dialog was closed without a button. */
  readonly button: number;
  /** The typed text, chosen item or file name. */
  readonly text?: string;
}

export interface ShellRequest {
  readonly command: Bytes;
  readonly input: Bytes;
  readonly directory: string;
  /** Whether standard error joins `output`, in the order written. */
  readonly mergeErrors: boolean;
  /** The program that the editor's settings name to run commands, as `shell -c command`. Without one, /bin/sh. */
  readonly shell?: string | undefined;
}

export interface ShellResult {
  readonly output: Bytes;
  readonly errors: Bytes;
  readonly status: number;
}

/** A document or macro file as the engine holds it: UTF-8 where the encoding is known, with `\n` line ends. */
export interface TextFile {
  readonly text: Bytes;
  readonly format: FileFormat;
  readonly writable: boolean;
  /** Whatever the host needs to write the file back as it was, such as its encoding. The engine only keeps it. */
  readonly origin?: unknown;
  /** Settings for this file alone, such as those of an `.editorconfig`. */
  readonly preferences?: Partial<Preferences> | undefined;
}

/** How a macro wants a document's file read or written. XNEdit's `open` and `save_as` can say. */
export interface Storage {
  /** Without one, it is detected for reading, and UTF-8 for writing. */
  readonly encoding?: string | undefined;
  /** Whether to write a byte-order mark. */
  readonly mark?: boolean | undefined;
  readonly filter?: FileFilter | undefined;
}

/** A file is read to be opened in some way, or to be read again as it was when it had an origin. */
export type DocumentRequest = { readonly storage: Storage } | { readonly origin: unknown };

/**
 * Files, by absolute path. A method that fails throws an Error whose message gives the cause.
 * Its `code` is "ENOENT" for a missing file, and "DENIED" for a path that the host refuses, which stops the macro.
 */
export interface HostFiles {
  /** Where relative paths start. */
  readonly directory: string;
  read(path: string): Bytes;
  /**
   * With `original`, the file is a backup of that one. It must then be no more readable, and replace a link at `path`
   * rather than follow it.
   */
  write(path: string, content: Bytes, original?: string): void;
  append(path: string, content: Bytes): void;
  /** A host that is told the encoding of documents still detects that of a macro file. */
  readText(path: string, use?: "macro", asDocument?: DocumentRequest): TextFile;
  /** Something that changes whenever the file does. Without it, a tags file is read again for each look-up. */
  stamp?(path: string): string;
  /** Returns the file's new origin. */
  writeText(path: string, file: Omit<TextFile, "writable">, storage?: Storage): unknown;
  /**
   * The path under which `readText` gives a file that `include` names. It is the same for all paths that lead to one
   * file. Without this method, paths are compared as text.
   */
  locateInclude?(path: string): string;
  /** Whether two paths lead to one file, such as through a link. */
  isSameFile?(one: string, other: string): boolean;
}
