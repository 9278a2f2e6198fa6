import { onFile } from "../../core/files/file-error.ts";
import type { StoredText } from "../../core/files/text-form.ts";
import type { Bytes } from "../../text/bytes.ts";
import { readFileContent, readStandardInput } from "./read-file.ts";
import { decodeText, encodeText } from "./text-form.ts";
import { announceRead } from "./watched-reads.ts";
import { type StagedWrite, stageWrite } from "./write-file.ts";

/** Reads a file in any form; the path "-" is standard input. `encoding` overrides detection. Throws a FileError. */
export function readTextFile(path: string, encoding?: string): StoredText {
  announceRead(path);
  const content = path === "-" ? readStandardInput() : readFileContent(path);
  return { path, ...onFile("read", path, () => decodeText(content, encoding)) };
}

/**
 * Stages new text for a file, in its encoding and line ends. The commit fails if the file changed on disk since it was
 * read. Throws a FileError.
 */
export function stageText(file: StoredText, text: Bytes, sync: boolean): StagedWrite {
  const { path, form } = file;
  return onFile("write", path, () =>
    stageWrite(path, encodeText(text, form), { expected: encodeText(file.text, form), sync }),
  );
}
