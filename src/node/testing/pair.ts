import { basename, dirname, join } from "node:path";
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
import { existsSync, resolve } from "../files/file-system.ts";
import { describeKeptCopy, writeGenerated } from "../files/generated-file.ts";
import { readFileContent } from "../files/read-file.ts";
import { asTextFile } from "../files/real-files.ts";
import { readTextFile } from "../files/text-file.ts";
import { decodeText, encodeText, type TextForm } from "../files/text-form.ts";
import { shownPath, type TestReader } from "./test-reader.ts";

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
  private readonly setup: string;

  constructor(
    readonly before: string,
    private readonly mayUpdate: boolean,
    private readonly reader: TestReader,
  ) {
    const folder = dirname(before);
    const { stem, macro, extension = "" } = BEFORE.exec(basename(before))?.groups ?? {};
    const beside = join(folder, `${macro}.nm`);
    const above = join(folder, "..", `${macro}.nm`);
    this.file = shownPath(!existsSync(beside) && existsSync(above) ? above : beside);
    this.name = shownPath(before);
    this.after = shownPath(join(folder, `${stem}.after${extension}`));
    this.setup = join(folder, `${stem}.setup.nm`);
  }

  run(testRun: TestRun): Failure | undefined {
    if (!existsSync(this.file))
      return new Failure(`there is no ${basename(this.file)} beside it or in the folder above`);
    const stored = readTextFile(this.before, this.reader.encoding);
    const document = addTextFile(testRun.machine.workspace, resolve(this.before), asTextFile(stored, true));
    testRun.machine.workspace.startIn(document);
    const args = asArguments(existsSync(this.setup) ? testRun.run(this.reader.macro(this.setup)) : undefined);
    if (args === undefined)
      return new Failure(`${shownPath(this.setup)} must return nothing, or an array like $args: { [1] = "a", .b = 2 }`);
    testRun.run(this.reader.macro(this.file), args);
    // The script comes first, so that --update never records the outcome of a test that has failed.
    return testRun.judge(() => undefined) ?? this.compare(document, stored.form);
  }

  /** Why no editor can open the before file as `nmac` does. Throws a FileError. */
  obstacle(): string | undefined {
    const { encoding } = readTextFile(this.before, this.reader.encoding).form;
    return /^(utf-?(16|32)|ucs)/.test(encoding) ? `the editors do not agree on how to read ${encoding}` : undefined;
  }

  /** An editor's text has plain newlines. XNEdit has decoded it, and the others have not. Throws a FileError. */
  compareFromEditor(text: Bytes): Failure | undefined {
    if (!existsSync(this.after)) return new Failure(`there is no ${this.after}; --update writes it`);
    const expected = readTextFile(this.after, this.reader.encoding);
    if (text === expected.text || text === encodeText(expected.text, { ...expected.form, format: "unix" }))
      return undefined;
    return new Failure(`the result differs from ${this.after}`, describeTextDifference(text, expected.text));
  }

  private compare({ text, format }: Document, original: TextForm): Failure | undefined {
    const form = { ...original, format };
    const actual = onFile("write", this.after, () => encodeText(text, form));
    const content = existsSync(this.after) ? readFileContent(this.after) : undefined;
    if (content?.toString("latin1") === actual) return undefined;
    if (this.mayUpdate) {
      const copy = writeGenerated(this.after, actual);
      if (copy !== undefined) this.reader.notify(describeKeptCopy(this.after, copy));
      this.updated = true;
      return undefined;
    }
    if (content === undefined) return new Failure(`there is no ${this.after}; --update writes it`);
    const expected = onFile("read", this.after, () => decodeText(content, this.reader.encoding));
    const details =
      expected.text === text
        ? [`expected: ${describeForm(expected.form)}`, `actual:   ${describeForm(form)}`]
        : describeTextDifference(text, expected.text);
    return new Failure(`the result differs from ${this.after}; --update accepts it`, details);
  }
}
