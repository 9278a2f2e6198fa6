import { Source } from "../../syntax/source.ts";
import { relative, resolve } from "../files/file-system.ts";
import { macroNotice } from "../files/macro-notice.ts";
import { macroEncoding } from "../files/real-files.ts";
import { readTextFile, type StoredText } from "../files/text-file.ts";
import { ENCODING_REMEDY } from "../remedies.ts";

/** One name for a file in all reports: from the current folder if it lies under it. */
export function shownPath(path: string): string {
  const short = relative(".", path);
  return short.startsWith("..") ? resolve(path) : short;
}

/** Reads the files of a suite as `nmac run` would, and passes on each notice once. Its methods throw a FileError. */
export class TestReader {
  private readonly said = new Set<string>();

  constructor(
    readonly encoding: string | undefined,
    readonly notify: (notice: string) => void,
  ) {}

  macro(path: string): Source {
    const file = readTextFile(path, macroEncoding(this.encoding));
    this.noteRead({ ...file, notice: macroNotice(file, ENCODING_REMEDY) });
    return new Source(shownPath(path), file.text, resolve(path));
  }

  noteRead({ path, notice }: StoredText): void {
    const line = notice && `${shownPath(path)} ${notice}`;
    if (line === undefined || this.said.has(line)) return;
    this.said.add(line);
    this.notify(line);
  }
}
