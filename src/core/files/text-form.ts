import type { FileFormat } from "../../editor/document.ts";
import type { Bytes } from "../../text/bytes.ts";
/** How a text is stored in its file. */
export interface TextForm {
  /** Both "utf-8" and "bytes" are stored as they are. */
  readonly encoding: string;
  /** The byte-order mark that starts the file, or "". */
  readonly mark: Bytes;
  readonly format: FileFormat;
}

export interface DecodedText {
  /** UTF-8 where the encoding is known, with `\n` line ends unless the file mixes several kinds. */
  readonly text: Bytes;
  readonly form: TextForm;
  /** What the user should hear about a guess, to follow the file's name. */
  readonly notice?: string | undefined;
}

export const PLAIN_FORM: TextForm = { encoding: "utf-8", mark: "", format: "unix" };

/** A document, macro or settings file, with what it takes to write it back as it was. */
export interface StoredText extends DecodedText {
  readonly path: string;
}

/** Macro and settings files tell their own encoding, whatever that of the documents; only "bytes" holds for all. */
export function macroEncoding(documentEncoding: string | undefined): string | undefined {
  return documentEncoding === "bytes" ? documentEncoding : undefined;
}

export function isWide(encoding: string): boolean {
  return /^(utf-?(16|32)|ucs)/.test(encoding);
}
