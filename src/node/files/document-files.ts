import { dirname } from "node:path";
import type { ShellRequest, ShellResult, Storage } from "../../builtins/host/host.ts";
import { onFile } from "../../core/files/file-error.ts";
import type { DecodedText, StoredText, TextForm } from "../../core/files/text-form.ts";
import type { FileFormat } from "../../editor/document.ts";
import type { Preferences } from "../../editor/settings/preferences.ts";
import type { Settings } from "../../editor/settings/settings.ts";
import { type Bytes, fromBytes } from "../../text/bytes.ts";
import { editorConfigOf } from "./editor-config.ts";
import { encodingNamed } from "./encodings.ts";
import { readFileContent, readStandardInput } from "./read-file.ts";
import { decodeText, encodeText, markOf, withLineEnds } from "./text-form.ts";

/** A document's file as the editor would open it. */
export interface StoredDocument extends StoredText {
  /** What its `.editorconfig` sets. */
  readonly preferences?: Partial<Preferences> | undefined;
  readonly wantedFormat?: FileFormat | undefined;
  /** What the macro asked for, which holds for later reads and writes. */
  readonly storage?: Storage | undefined;
  /** The bytes on the disk, if a filter stands between them and the text. */
  readonly filtered?: Bytes | undefined;
}

export interface DocumentOptions {
  /** Overrides detection for documents. */
  readonly encoding?: string | undefined;
  readonly settings?: Settings | undefined;
  /** Runs XNEdit's filters. */
  shell?(request: ShellRequest): ShellResult;
}

function encodingOf({ encoding }: Storage): string | undefined {
  const known = encoding === undefined ? undefined : encodingNamed(encoding);
  if (encoding !== undefined && known === undefined) throw new Error(`"${encoding}" is no known encoding`);
  return known;
}

function throughFilter({ shell, settings }: DocumentOptions, command: Bytes, input: Bytes, path: string): Bytes {
  if (command === "") return input;
  if (shell === undefined) throw Object.assign(new Error("its filter needs a shell"), { code: "DENIED" });
  const program = settings?.shell && fromBytes(settings.shell);
  const { output, errors, status } = shell({
    command,
    input,
    directory: dirname(path),
    mergeErrors: false,
    shell: program,
  });
  if (status === 0) return output;
  throw new Error(`its filter "${fromBytes(command)}" failed with status ${status}: ${fromBytes(errors).trim()}`);
}

function decode(content: Buffer, encoding: string | undefined, settings: Settings): DecodedText {
  const detected = decodeText(content, encoding);
  const isGuess = encoding === undefined && detected.form.encoding === "windows-1252";
  const decoded = isGuess && settings.fallbackEncoding ? decodeText(content, settings.fallbackEncoding) : detected;
  if (!settings.keepsLineEnds) return decoded;
  const { text, form } = decoded;
  return { ...decoded, text: withLineEnds(text, form.format), form: { ...form, format: "unix" } };
}

/** Reads a document as the editor's settings say; the path "-" is standard input. Throws a FileError. */
export function readDocument(path: string, options: DocumentOptions, storage: Storage = {}): StoredDocument {
  const { settings = {} } = options;
  const stored = path === "-" ? readStandardInput() : readFileContent(path);
  const config = settings.usesEditorConfig && path !== "-" ? editorConfigOf(path, settings.preferences) : undefined;
  return onFile("read", path, () => {
    const { filter } = storage;
    const filtered = filter && stored.toString("latin1");
    const content = filter
      ? Buffer.from(throughFilter(options, filter.reading, filtered ?? "", path), "latin1")
      : stored;
    const decoded = decode(content, encodingOf(storage) ?? options.encoding ?? config?.encoding, settings);
    // Where returns are part of the text, other line ends would double them.
    const wantedFormat = config?.format && !decoded.text.includes("\r") ? config.format : undefined;
    return { ...decoded, path, preferences: config?.preferences, wantedFormat, storage, filtered };
  });
}

function formFor(storage: Storage, format: FileFormat): TextForm {
  const named = encodingOf(storage) ?? "utf-8";
  // Without a byte order in its name, an encoding needs the mark to tell it.
  const isOpen = /^utf-\d\d$/.test(named);
  const encoding = isOpen ? `${named}le` : named;
  return { encoding, mark: isOpen || storage.mark ? markOf(encoding) : "", format };
}

/** What a file is after a save, and the bytes to write. With `storage`, nothing stays of the earlier form but `format`. */
export function encodeDocument(
  file: StoredDocument,
  options: DocumentOptions,
  storage?: Storage,
): { saved: StoredDocument; content: Bytes } {
  const saved = storage ? { ...file, form: formFor(storage, file.form.format), storage } : file;
  const encoded = encodeText(saved.text, saved.form);
  const filter = saved.storage?.filter;
  if (filter === undefined) return { saved, content: encoded };
  const content = throughFilter(options, filter.writing, encoded, file.path);
  return { saved: { ...saved, filtered: content }, content };
}

/** The bytes that a file had when it was last read or written. */
export function storedBytes({ filtered, text, form }: StoredDocument): Bytes {
  return filtered ?? encodeText(text, form);
}
