// Runs built code under an editor's profile.
import { remembered } from "../../analysis/remembered.ts";
import { type Compilation, compile } from "../../compiler/compile.ts";
import type { EditorName } from "../../editor/editor-names.ts";
import type { Settings } from "../../editor/settings/settings.ts";
import type { Dialect, Loading } from "../../engine/dialect.ts";
import type { Globals } from "../../engine/globals.ts";
import { ProgramFiles } from "../../engine/program-files.ts";
import { differenceNamed, differencesOf } from "../../profiles/all.ts";
import { Profile } from "../../profiles/profile.ts";
import { MacroArray } from "../../runtime/array.ts";
import type { Frame } from "../../runtime/fault.ts";
import { EditorDiffers, Fault, MissingKey } from "../../runtime/fault.ts";
import { isStdName } from "../../std/library.ts";
import { isHidden } from "../../syntax/built-source.ts";
import type { Source, Span } from "../../syntax/source.ts";
import type { Bytes } from "../../text/bytes.ts";
import { fromBytes } from "../../text/bytes.ts";
import { PART_PREFIX, PENDING } from "../../tools/build/convention.ts";
import { findLimitProblems } from "../../tools/build/limits.ts";
import type { ReadLiteral } from "../../tools/build/runnable.ts";
import { asItIs, buildRunnable } from "../../tools/build/runnable.ts";
import { freshSettings } from "../settings/fresh-settings.ts";

/** A source is prepared once for each editor, for as long as the files that it includes stay the same. */
const prepared = remembered(
  (_: Compilation) => new Map<string, { readonly key: unknown[]; readonly sources: Source[] }>(),
);

function at(fault: Fault, source: Source, span: Span): Fault {
  fault.frames.push({ name: undefined, source, span });
  return fault;
}

class AsEditor extends Profile implements Dialect {
  get settings(): Settings {
    return freshSettings(this.editor);
  }

  prepare(source: Source, { program, hasStd }: Loading): Source[] {
    const compilation = compile(source);
    const [extension] = program || compilation.program.diagnostics.length > 0 ? [] : compilation.program.extensions;
    if (extension !== undefined) throw at(this.stopOf(differenceNamed("unbuilt-file")), source, extension);
    const files = (program ?? new ProgramFiles({})).take(source);
    const called = compilation.calledNames.filter((name) => isStdName(name) && hasStd(name));
    const key = [...(program?.includes.order(source) ?? []), ...files]
      .map((file): unknown => compile(file))
      .concat(called);
    const slot = `${this.editor} ${program !== undefined}`;
    const known = prepared(compilation).get(slot);
    if (known?.key.length === key.length && known.key.every((each, index) => each === key[index])) return known.sources;
    for (const file of files) this.confirmReadable(file);
    const sources = program ? this.built(source, files, program, hasStd) : [this.loaded(source)];
    prepared(compilation).set(slot, { key, sources });
    return sources;
  }

  send(globals: Globals, name: string, named: MacroArray): void {
    const pending = globals.symbol(PENDING);
    pending.value ??= new MacroArray();
    if (typeof pending.value === "object") pending.value.set(name, named);
  }

  receive(globals: Globals, name: string): MacroArray | undefined {
    const { value: pending } = globals.symbol(PENDING);
    const named = typeof pending === "object" ? pending.get(name) : undefined;
    if (typeof pending === "object") pending.delete(name);
    return typeof named === "object" ? named : undefined;
  }

  explain(fault: Fault): Fault {
    const [first] = fault.frames;
    const code = first?.source.text.slice(first.span.start, first.span.end) ?? "";
    const fatal =
      fault instanceof EditorDiffers
        ? undefined
        : differencesOf(this.editor).find(({ atFault }) => atFault?.(fault, code));
    // Built code has only one way to fail in words of its own: it looks them up in an empty array.
    const isWorded = fault instanceof MissingKey && code.startsWith("$empty_array[") && first && isHidden(first.source);
    const explained = fatal
      ? this.stopOf(fatal, `the error is "${fromBytes(fault.message)}"`)
      : isWorded
        ? new Fault(fault.key)
        : fault;
    const frames = fault.frames.splice(0).filter(({ source }) => !isHidden(source));
    // A part of a function has the place, and the function that calls it has the name.
    const isPart = (frame: Frame | undefined): boolean => frame?.name?.startsWith(PART_PREFIX) === true;
    for (const [index, frame] of frames.entries())
      if (!isPart(frames[index - 1]))
        explained.frames.push({
          ...frame,
          name: isPart(frame) ? frames.slice(index).find((each) => !isPart(each))?.name : frame.name,
        });
    // The check of a function's arguments fails at its name, but it is the call that is wrong.
    if (isWorded && explained.frames.length > 1 && first.name === "nmac_check") explained.frames.shift();
    return explained;
  }

  private readonly readLiteral: ReadLiteral = ({ value }, spelling) =>
    differencesOf(this.editor).reduce((read: number | Bytes, { literal }) => literal?.(read, spelling) ?? read, value);

  private confirmReadable(source: Source): void {
    for (const difference of differencesOf(this.editor)) {
      const span = difference.inText?.(compile(source).program);
      if (span !== undefined) throw at(this.stopOf(difference), source, span);
    }
  }

  private loaded(source: Source): Source {
    const { program } = compile(source);
    const [problem] = findLimitProblems(program);
    if (problem !== undefined) throw at(this.stopOf(differenceNamed("size-limits"), problem.message), source, problem);
    return asItIs(source, program, this.readLiteral);
  }

  private built(root: Source, files: readonly Source[], program: ProgramFiles, hasStd: Loading["hasStd"]): Source[] {
    const result = buildRunnable(root, { include: (path, from) => program.read(path, from), hasStd }, this.readLiteral);
    if ("diagnostic" in result)
      throw at(
        this.stopOf(differenceNamed("not-buildable"), result.diagnostic.message),
        result.source,
        result.diagnostic,
      );
    return [result.header, ...files.flatMap((file) => result.files.get(file) ?? [])];
  }
}

export function dialectOf(editor: EditorName): Dialect {
  return new AsEditor(editor);
}

export { freshSettings };
