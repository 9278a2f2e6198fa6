import { Source } from "../../syntax/source.ts";
import { fromBytes, toBytes } from "../../text/bytes.ts";
import { unframe } from "../../text/framing.ts";
import { type IncludeText, textIncludes } from "../text-includes.ts";
import { buildSources } from "./sources.ts";

export interface BuildOptions {
  /** Makes code without `define`, for a menu item or `nedit -do`. */
  readonly inline?: boolean;
  /** Makes code that records its line as it runs, for `nmac_where()`. */
  readonly debug?: boolean;
  /** The file's name, at whose folder its includes start. */
  readonly name?: string;
  readonly include?: IncludeText;
}

export interface BuildDiagnostic {
  readonly severity: "error" | "warning";
  readonly message: string;
  readonly hint: string | undefined;
  /** The macro's name, or that of a file that it includes. */
  readonly file: string;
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

/** Compiles a macro file in the new syntax into one that NEdit 5.7 loads. */
export function build(code: string, options: BuildOptions = {}): BuildResult {
  const { text, lineEnd } = unframe(code);
  const { inline, debug, name = "macro" } = options;
  const root = new Source(name, toBytes(text));
  const include =
    options.include && textIncludes(options.include, root, (path, own) => new Source(path, toBytes(unframe(own).text)));
  const { outputs, findings } = buildSources([root], { inline, debug, include });
  return {
    code: outputs && fromBytes(outputs.join("")).replaceAll("\n", lineEnd),
    diagnostics: findings.map(({ source, diagnostic: { severity, message, hint, start } }) => ({
      severity,
      message,
      hint,
      file: source.name,
      ...source.positionAt(start),
    })),
  };
}
