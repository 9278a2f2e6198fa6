import type { HostFiles, Storage, TextFile } from "../../builtins/host/host.ts";
import { describeCause, errorCode } from "../../core/files/file-error.ts";
import { macroNotice } from "../../core/files/macro-notice.ts";
import type { HostOptions } from "../../core/files/system.ts";
import type { StoredText } from "../../core/files/text-form.ts";
import { macroEncoding, PLAIN_FORM } from "../../core/files/text-form.ts";
import type { Bytes } from "../../text/bytes.ts";
import {
  type DocumentOptions,
  encodeDocument,
  readDocument,
  type StoredDocument,
  storedBytes,
} from "./document-files.ts";
import { accessSync, constants, realpathSync, resolve, statSync } from "./file-system.ts";
import { readFileContent, stampOf } from "./read-file.ts";
import { readTextFile } from "./text-file.ts";
import { announceRead } from "./watched-reads.ts";
import { ANYTHING, appendToFile, writeBackup, writeFileAtomically } from "./write-file.ts";
import { followLinks } from "./writing/links.ts";
import { writeToDescriptor } from "./writing/streams.ts";

export interface FileOptions extends DocumentOptions, HostOptions {
  /** What to advise when the strings of a macro file change as it is read. */
  readonly encodingRemedy?: string | undefined;
  /** False spares each write the wait for the disk. */
  readonly sync?: boolean | undefined;
  /** Called before each use of a file, but for macro files and `streams`. */
  beforeAccess?(): void;
  onSaved?(file: StoredText): void;
  /** Is called in the place of each write to a file, with all that it would hold, or nothing for an addition. */
  insteadOfWrite?(path: string, content: Bytes | undefined): void;
  /** Where to keep the old content of a document that is being saved, if anywhere. */
  backupOf?(path: string): string | undefined;
}

export function asTextFile(file: StoredDocument, writable: boolean): TextFile {
  const { text, form, wantedFormat, preferences } = file;
  return { text, format: wantedFormat ?? form.format, writable, origin: file, preferences };
}

function storageOf(origin: unknown): Storage | undefined {
  return (origin as StoredDocument | undefined)?.storage;
}

function isWritable(path: string): boolean {
  try {
    accessSync(path, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

function isSameFile(one: string, other: string): boolean {
  try {
    const [first, second] = [statSync(one), statSync(other)];
    return first.dev === second.dev && first.ino === second.ino;
  } catch {
    return false;
  }
}

/** Reading a pipe or a device could wait for ever. */
function locateInclude(path: string): string {
  announceRead(path);
  if (!statSync(path).isFile()) throw new Error("it is not a regular file");
  return realpathSync(path);
}

/** The built-ins name the file themselves, and want only the cause. */
function withBareCause<Args extends unknown[], Result>(work: (...args: Args) => Result): (...args: Args) => Result {
  return (...args) => {
    try {
      return work(...args);
    } catch (error) {
      if (!(error instanceof Error)) throw error;
      throw Object.assign(new Error(describeCause(error)), { code: errorCode(error) });
    }
  };
}

export function realFiles(options: FileOptions): HostFiles {
  const { directory, encoding, sync, insteadOfWrite } = options;
  const write: typeof writeFileAtomically = insteadOfWrite ?? writeFileAtomically;

  /** Returns whether `path` names a descriptor, and so has been written. */
  function writeIfStream(path: string, content: Bytes): boolean {
    const { through } = followLinks(path);
    const stream = through?.isOurs ? options.streams?.[through.descriptor] : undefined;
    if (stream) stream(content);
    else if (through) {
      options.beforeAccess?.();
      writeToDescriptor(path, through, content);
    }
    return through !== undefined;
  }

  return {
    directory,
    stamp: withBareCause((path) => {
      options.beforeAccess?.();
      return stampOf(statSync(path));
    }),
    read: withBareCause((path) => {
      options.beforeAccess?.();
      return readFileContent(path).toString("latin1");
    }),
    write: withBareCause((path, content, original) => {
      if (original === undefined && writeIfStream(path, content)) return;
      options.beforeAccess?.();
      if (original === undefined) write(path, content, { expected: ANYTHING, sync });
      else if (insteadOfWrite === undefined) writeBackup(path, content, original, sync);
    }),
    append: withBareCause((path, content) => {
      if (writeIfStream(path, content)) return;
      options.beforeAccess?.();
      if (insteadOfWrite === undefined) appendToFile(path, content);
      else if (content !== "") insteadOfWrite(path, undefined);
    }),
    readText: withBareCause((path, use, asDocument) => {
      if (use !== "macro") options.beforeAccess?.();
      const file = asDocument
        ? readDocument(path, options, "storage" in asDocument ? asDocument.storage : storageOf(asDocument.origin))
        : readTextFile(path, use === "macro" ? macroEncoding(encoding) : encoding);
      options.onRead?.(use === "macro" ? { ...file, notice: macroNotice(file, options.encodingRemedy) } : file);
      return asTextFile(file, isWritable(path));
    }),
    writeText: withBareCause((path, { text, format, origin }, storage): StoredDocument => {
      const earlier = origin as StoredDocument | undefined;
      const form = { ...(earlier?.form ?? { ...PLAIN_FORM, encoding: encoding ?? "utf-8" }), format };
      const sameFile = earlier !== undefined && resolve(earlier.path) === resolve(path);
      const kept = sameFile ? earlier.storage : undefined;
      const { saved, content } = encodeDocument({ path, text, form, storage: kept }, options, storage);
      // A stream holds nothing that a later save could compare, so it is remembered as standard input is.
      if (!sameFile && writeIfStream(path, content)) return { ...saved, path: "-" };
      options.beforeAccess?.();
      const expected = sameFile ? storedBytes(earlier) : ANYTHING;
      write(path, content, { expected, backup: options.backupOf?.(path), sync });
      options.onSaved?.(saved);
      return saved;
    }),
    locateInclude: withBareCause(locateInclude),
    isSameFile,
  };
}
