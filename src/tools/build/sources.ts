import { Routines } from "../../analysis/routines.ts";
import type { Diagnostic } from "../../syntax/diagnostic.ts";
import { parse } from "../../syntax/parser.ts";
import { Source } from "../../syntax/source.ts";
import type { Bytes } from "../../text/bytes.ts";
import { buildFile } from "./file.ts";
import { assemble, assembleInline } from "./output/assemble.ts";

export interface Finding {
  /** The text that the diagnostic's offsets count in. */
  readonly source: Source;
  readonly diagnostic: Diagnostic;
}

export interface BuiltSources {
  /** One for each source, with `\n` line ends; undefined after an error. Unless `inline`, they join into one file. */
  readonly outputs: readonly Bytes[] | undefined;
  readonly findings: readonly Finding[];
}

/** Compiles macro files to the syntax of NEdit 5.7. With `inline`, each becomes a macro of its own without `define`. */
export function buildSources(sources: readonly Source[], { inline = false } = {}): BuiltSources {
  // NEdit takes DOS line ends only if there are no others, and building adds lines.
  const programs = sources.map(({ name, text }) => parse(new Source(name, text.replaceAll("\r\n", "\n"))));
  const routines = new Routines(programs);
  const files = programs.map((program) => buildFile(program, routines, inline));
  const findings = files.flatMap(({ program: { source }, diagnostics }) =>
    diagnostics.map((diagnostic) => ({ source, diagnostic })),
  );
  if (findings.some(({ diagnostic }) => diagnostic.severity === "error")) return { outputs: undefined, findings };
  return { outputs: inline ? files.map(assembleInline) : assemble(files, routines), findings };
}
