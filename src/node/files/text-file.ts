import type { Bytes } from "../../text/bytes.ts";
import { onFile } from "./file-error.ts";
import { readFileContent, readStandardInput } from "./read-file.ts";
import { type DecodedText, decodeText, encodeText } from "./text-form.ts";
import { writeFileAtomically } from "./write-file.ts";

/** A document, macro or settings file, with what it takes to write it back as it was. */
export interface StoredText extends DecodedText {
  readonly path: string;
}

/** Reads a file in any form; the path "-" is standard input. `encoding` overrides detection. Throws a FileError. */
export function readTextFile(path: string, encoding?: string): StoredText {
  const content = path === "-" ? readStandardInput() : readFileContent(path);
  return { ...onFile("read", path, () => decodeText(content, encoding)), path };
}

/**
 * Replaces the text of a file atomically, in its encoding and line ends, unless it changed on disk since it was read.
 * Returns the file as it now is. Throws a FileError.
 */
export function rewriteTextFile(file: StoredText, text: Bytes): StoredText {
  const { path, form } = file;
  return onFile("write", path, () => {
    writeFileAtomically(path, encodeText(text, form), { expected: encodeText(file.text, form) });
    return { path, form, text };
  });
}
