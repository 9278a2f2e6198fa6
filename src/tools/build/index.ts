import { Source } from "../../syntax/source.ts";
import { fromBytes, toBytes } from "../../text/bytes.ts";
import { unframe } from "../../text/framing.ts";
import { buildSources } from "./sources.ts";

export interface BuildOptions {
  /** Makes code without `define`, for a menu item or `nedit -do`. */
  readonly inline?: boolean;
}

export interface BuildDiagnostic {
  readonly severity: "error" | "warning";
  readonly message: string;
  readonly hint: string | undefined;
  /** From 1. */
  readonly line: number;
  /** From 1, in characters. */
  readonly column: number;
}

export interface BuildResult {
  /** Undefined if one of the diagnostics is an error. */
  readonly code: string | undefined;
  readonly diagnostics: readonly BuildDiagnostic[];
}

/** Compiles a macro file with array literals and named arguments into one that NEdit 5.7 loads. */
export function build(code: string, options: BuildOptions = {}): BuildResult {
  const { text, lineEnd } = unframe(code);
  const { outputs, findings } = buildSources([new Source("", toBytes(text))], options);
  return {
    code: outputs && fromBytes(outputs.join("")).replaceAll("\n", lineEnd),
    diagnostics: findings.map(({ source, diagnostic: { severity, message, hint, start } }) => ({
      severity,
      message,
      hint,
      ...source.positionAt(start),
    })),
  };
}
