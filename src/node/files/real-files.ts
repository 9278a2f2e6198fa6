import type { HostFiles, TextFile } from "../../builtins/host/host.ts";
import { describeCause, errorCode } from "./file-error.ts";
import { accessSync, constants, resolve } from "./file-system.ts";
import { readFileContent } from "./read-file.ts";
import { readTextFile, type StoredText } from "./text-file.ts";
import { encodeText, PLAIN_FORM } from "./text-form.ts";
import { appendToFile, writeFileAtomically } from "./write-file.ts";

export interface FileOptions {
  readonly directory: string;
  /** Overrides detection for documents. */
  readonly encoding?: string | undefined;
  /** Hears of each document or macro file that was read. */
  onRead?(file: StoredText): void;
  onSaved?(file: StoredText): void;
  /** Where to keep the old content of a document that is being saved, if anywhere. */
  backupOf?(path: string): string | undefined;
}

/** Macro and settings files tell their own encoding, whatever that of the documents; only "bytes" holds for all. */
export function macroEncoding(documentEncoding: string | undefined): string | undefined {
  return documentEncoding === "bytes" ? documentEncoding : undefined;
}

export function asTextFile(file: StoredText, writable: boolean): TextFile {
  return { text: file.text, format: file.form.format, writable, origin: file };
}

function isWritable(path: string): boolean {
  try {
    accessSync(path, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

/** The built-ins name the file themselves, and want only the cause. */
function withBareCause<Args extends unknown[], Result>(work: (...args: Args) => Result): (...args: Args) => Result {
  return (...args) => {
    try {
      return work(...args);
    } catch (error) {
      throw Object.assign(new Error(describeCause(error)), { code: errorCode(error) });
    }
  };
}

export function realFiles(options: FileOptions): HostFiles {
  const { directory, encoding } = options;
  return {
    directory,
    read: withBareCause((path) => readFileContent(path).toString("latin1")),
    write: withBareCause((path, content) => writeFileAtomically(path, content)),
    append: withBareCause(appendToFile),
    readText: withBareCause((path, use) => {
      const file = readTextFile(path, use === "macro" ? macroEncoding(encoding) : encoding);
      options.onRead?.(file);
      return asTextFile(file, isWritable(path));
    }),
    writeText: withBareCause((path, { text, format, origin }) => {
      const earlier = origin as StoredText | undefined;
      const form = { ...(earlier?.form ?? { ...PLAIN_FORM, encoding: encoding ?? "utf-8" }), format };
      const sameFile = earlier !== undefined && resolve(earlier.path) === resolve(path);
      writeFileAtomically(path, encodeText(text, form), {
        expected: sameFile ? encodeText(earlier.text, earlier.form) : undefined,
        backup: options.backupOf?.(path),
      });
      const saved = { path, text, form };
      options.onSaved?.(saved);
      return saved;
    }),
  };
}
