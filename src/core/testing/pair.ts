import { addTextFile } from "../../builtins/host/open-documents.ts";
import type { Document } from "../../editor/document.ts";
import type { CallArguments } from "../../engine/machine.ts";
import { MacroArray } from "../../runtime/array.ts";
import type { Value } from "../../runtime/value.ts";
import type { Bytes } from "../../text/bytes.ts";
import { numericValue } from "../../text/numeric.ts";
import { describeTextDifference } from "../../tools/testing/difference.ts";
import type { Test } from "../../tools/testing/test-file.ts";
import { Failure, type TestRun } from "../../tools/testing/test-run.ts";
import { onFile } from "../files/file-error.ts";
import { basename, dirname, join, resolve } from "../files/paths.ts";
import { describeKeptCopy, exists } from "../files/system.ts";
import type { TextForm } from "../files/text-form.ts";
import { isWide } from "../files/text-form.ts";
import type { TestReader } from "./test-reader.ts";

const BEFORE = /^(?<stem>(?<macro>[^.]+).*)\.before(?<extension>\.\w+)?$/;

export function isBeforeFile(path: string): boolean {
  return BEFORE.test(basename(path));
}

/** Takes apart an array like `$args`; undefined if it could not be one. */
function asArguments(all: Value | undefined = new MacroArray()): CallArguments | undefined {
  if (typeof all !== "object") return undefined;
  const named = all.entries().filter(([key]) => numericValue(key) === undefined);
  const positional = Array.from({ length: all.size - named.length }, (_, index) => all.get(index + 1));
  if (!positional.every((value) => value !== undefined)) return undefined;
  return { positional, named: named.length > 0 ? MacroArray.ofEntries(named) : undefined };
}

function describeForm({ encoding, mark, format }: TextForm): string {
  return `${encoding}${mark === "" ? "" : " with a byte-order mark"}, ${format} line ends`;
}

/** `MACRO[.CASE].before[.EXT]`, which `MACRO.nm` must turn into `MACRO[.CASE].after[.EXT]`. */
export class Pair implements Test {
  readonly file: string;
  readonly name: string;
  /** Whether the run wrote the expected file. */
  updated = false;
  private readonly after: string;
  readonly setup: string;

  constructor(
    readonly before: string,
    private readonly mayUpdate: boolean,
    private readonly reader: TestReader,
  ) {
    const { system } = reader;
    const folder = dirname(before);
    const { stem, macro, extension = "" } = BEFORE.exec(basename(before))?.groups ?? {};
    const beside = join(folder, `${macro}.nm`);
    const above = join(folder, "..", `${macro}.nm`);
    this.file = reader.shownPath(!exists(system, beside) && exists(system, above) ? above : beside);
    this.name = reader.shownPath(before);
    this.after = reader.shownPath(join(folder, `${stem}.after${extension}`));
    this.setup = join(folder, `${stem}.setup.nm`);
  }

  run(testRun: TestRun): Failure | undefined {
    if (!exists(this.reader.system, this.file))
      return new Failure(`there is no ${basename(this.file)} beside it or in the folder above`);
    const stored = this.reader.system.readText(this.before, this.reader.encoding);
    const file = { text: stored.text, format: stored.form.format, writable: true, origin: stored };
    const document = addTextFile(testRun.machine.workspace, resolve(this.reader.system.directory, this.before), file);
    testRun.machine.workspace.startIn(document);
    const args = asArguments(
      exists(this.reader.system, this.setup) ? testRun.run(this.reader.macro(this.setup)) : undefined,
    );
    if (args === undefined)
      return new Failure(
        `${this.reader.shownPath(this.setup)} must return nothing, or an array like $args: { [1] = "a", .b = 2 }`,
      );
    testRun.run(this.reader.macro(this.file), args);
    // The script comes first, so that --update never records the outcome of a test that has failed.
    return testRun.judge(() => undefined) ?? this.compare(document, stored.form);
  }

  /** Why no editor can open the before file as `nmac` does. Throws a FileError. */
  obstacle(): string | undefined {
    const { encoding } = this.reader.system.readText(this.before, this.reader.encoding).form;
    return isWide(encoding) ? `the editors do not agree on how to read ${encoding}` : undefined;
  }

  /** An editor's text has plain newlines. XNEdit has decoded it, and the others have not. Throws a FileError. */
  compareFromEditor(text: Bytes): Failure | undefined {
    if (!exists(this.reader.system, this.after)) return new Failure(`there is no ${this.after}; --update writes it`);
    const expected = this.reader.system.readText(this.after, this.reader.encoding);
    if (
      text === expected.text ||
      text === this.reader.system.encode(expected.text, { ...expected.form, format: "unix" })
    )
      return undefined;
    return new Failure(`the result differs from ${this.after}`, describeTextDifference(text, expected.text));
  }

  private compare({ text, format }: Document, original: TextForm): Failure | undefined {
    const form = { ...original, format };
    const actual = onFile("write", this.after, () => this.reader.system.encode(text, form));
    const content = exists(this.reader.system, this.after) ? this.reader.system.read(this.after) : undefined;
    if (content === actual) return undefined;
    if (this.mayUpdate) {
      const copy = this.reader.system.writeGenerated(this.after, actual);
      if (copy !== undefined) this.reader.notify(describeKeptCopy(this.after, copy));
      this.updated = true;
      return undefined;
    }
    if (content === undefined) return new Failure(`there is no ${this.after}; --update writes it`);
    const expected = onFile("read", this.after, () => this.reader.system.decode(content, this.reader.encoding));
    const details =
      expected.text === text
        ? [`expected: ${describeForm(expected.form)}`, `actual:   ${describeForm(form)}`]
        : describeTextDifference(text, expected.text);
    return new Failure(`the result differs from ${this.after}; --update accepts it`, details);
  }
}
