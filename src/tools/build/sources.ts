import { Routines } from "../../analysis/routines.ts";
import type { Diagnostic } from "../../syntax/diagnostic.ts";
import type { Source } from "../../syntax/source.ts";
import type { Bytes } from "../../text/bytes.ts";
import type { BundledFile } from "./bundle.ts";
import { bundle, type FindInclude } from "./bundle.ts";
import { type BuiltFile, buildFile } from "./file.ts";
import { findReplacedTooEarly } from "./load-order.ts";
import { assemble, assembleInline } from "./output/assemble.ts";
import { withOneSlowBlock } from "./output/load-time.ts";

export interface PlacedDiagnostic {
  /** The text that the diagnostic's offsets count in. */
  readonly source: Source;
  readonly diagnostic: Diagnostic;
}

export interface BuildSettings {
  /** Whether each source becomes a macro of its own, without `define`. */
  readonly inline?: boolean | undefined;
  /** Whether the code records its line as it runs. */
  readonly debug?: boolean | undefined;
  readonly include?: FindInclude | undefined;
  /** The names of the standard library that the roots have without asking. */
  readonly hasStd?: ((name: string) => boolean) | undefined;
}

export interface BuiltSources {
  /** The given ones and all that they include, in the order of the output. */
  readonly sources: readonly Source[];
  /** One for each of those, with `\n` line ends; undefined after an error. Unless `inline`, they join into one file. */
  readonly outputs: readonly Bytes[] | undefined;
  readonly findings: readonly PlacedDiagnostic[];
}

interface BuiltFiles {
  readonly bundled: readonly BundledFile[];
  readonly routines: Routines;
  /** One for each of `bundled`. */
  readonly files: readonly BuiltFile[];
  readonly std: readonly BuiltFile[];
}

/** The stages before the text is put together. */
export function buildFiles(roots: readonly Source[], settings: BuildSettings): BuiltFiles {
  const { inline = false, debug = false, include = () => "no files can be read here" } = settings;
  const bundled = bundle(roots, inline, include, settings.hasStd);
  const programs = bundled.files.map(({ program }) => program);
  const routines = new Routines([...bundled.std, ...programs]);
  const files = bundled.files.map(({ program, problems }): BuiltFile => {
    if (problems.length === 0) return buildFile(program, { routines, inline, debug, isStd: false });
    return { program, built: new Map(), diagnostics: [...program.diagnostics, ...problems] };
  });
  const std = bundled.std.map((program) => buildFile(program, { routines, inline: false, debug: false, isStd: true }));
  return { bundled: bundled.files, routines, files, std };
}

/** Compiles macro files to the syntax of NEdit 5.7. */
export function buildSources(roots: readonly Source[], settings: BuildSettings = {}): BuiltSources {
  const { bundled, routines, files, std } = buildFiles(roots, settings);
  const programs = bundled.map(({ program }) => program);
  const replaced = findReplacedTooEarly(programs);
  const findings = files.flatMap(({ program, diagnostics }) =>
    [...diagnostics, ...(replaced.get(program) ?? [])].map((diagnostic) => ({ source: program.source, diagnostic })),
  );
  const sources = bundled.map(({ source }) => source);
  if (findings.some(({ diagnostic }) => diagnostic.severity === "error"))
    return { sources, outputs: undefined, findings };
  if (settings.inline) return { sources, outputs: files.map(assembleInline), findings };
  const outputs = assemble(
    files,
    std,
    routines,
    bundled.some(({ hadIncludes }) => hadIncludes),
  );
  const isPlain = files.length === 1 && outputs[0] === programs[0]?.source.text;
  return { sources, outputs: isPlain || replaced.size > 0 ? outputs : withOneSlowBlock(outputs), findings };
}
