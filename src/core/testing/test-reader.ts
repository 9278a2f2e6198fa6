import { Source } from "../../syntax/source.ts";
import { macroNotice } from "../files/macro-notice.ts";
import { relative, resolve } from "../files/paths.ts";
import type { System } from "../files/system.ts";
import type { StoredText } from "../files/text-form.ts";
import { macroEncoding } from "../files/text-form.ts";
import { ENCODING_REMEDY } from "../remedies.ts";

/** Reads the files of a suite as `nmac run` would, and passes on each notice once. Its methods throw a FileError. */
export class TestReader {
  private readonly said = new Set<string>();

  constructor(
    readonly system: System,
    readonly encoding: string | undefined,
    readonly notify: (notice: string) => void,
  ) {}

  /** One name for a file in all reports: from the current folder if it lies under it. */
  shownPath(path: string): string {
    const { directory } = this.system;
    const short = relative(directory, path);
    return short.startsWith("..") ? resolve(directory, path) : short;
  }

  macro(path: string): Source {
    const file = this.system.readText(path, macroEncoding(this.encoding));
    this.noteRead({ ...file, notice: macroNotice(file, ENCODING_REMEDY) });
    return new Source(this.shownPath(path), file.text, resolve(this.system.directory, path));
  }

  noteRead({ path, notice }: StoredText): void {
    const line = notice && `${this.shownPath(path)} ${notice}`;
    if (line === undefined || this.said.has(line)) return;
    this.said.add(line);
    this.notify(line);
  }
}
