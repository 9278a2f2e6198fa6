import { FileScope } from "../../analysis/model/file-scope.ts";
import { MacroFile } from "../../analysis/model/macro-file.ts";
import { EDITOR_NAMES, type EditorName } from "../../editor/editor-names.ts";
import { fromBytes } from "../../text/bytes.ts";
import { unframe } from "../../text/framing.ts";
import { type Finding, toFinding } from "../finding.ts";
import { testBuiltins } from "../testing/builtins.ts";
import { type IncludeText, textIncludes } from "../text-includes.ts";
import { type LintDiagnostic, lint } from "./lint.ts";
import { isMendable, mend } from "./mend.ts";
import { ruleIds, rules } from "./rules/all.ts";

export type { Finding } from "../finding.ts";
export type { Fix } from "./fix.ts";
export { isMendable, type LintDiagnostic, lint, mend, ruleIds, rules };

export interface CheckOptions {
  /** The file's name, for the findings. In a `*.test.nm` file, the built-ins of `nmac test` are known. */
  readonly name?: string;
  /** "nedit" also reports new syntax, and whatever is past NEdit's limits. */
  readonly target?: "nedit";
  /** Also reports what would differ in these editors, once the code is built. */
  readonly editors?: readonly EditorName[];
  /** Macro code that is loaded before this code. */
  readonly libraries?: readonly string[];
  /** The names of the functions that the host defines. */
  readonly functions?: readonly string[];
  /** Without it, an included file is taken to define whatever is missing. */
  readonly include?: IncludeText;
  /** Also finds old code that the new syntax says better. */
  readonly modernize?: boolean;
  /** The rules to leave out. */
  readonly ignore?: readonly string[];
  /** Completes the hint "if another file defines it, …". */
  readonly otherFileRemedy?: string;
}

/** Parses ordinary text, for `lint` or for the functions of `../assist`. */
export function analyse(code: string, options: CheckOptions = {}): FileScope {
  const { name = "macro", libraries = [], functions, include } = options;
  const file = MacroFile.fromText(name, code);
  return new FileScope(file, {
    include: include && textIncludes(include, file, MacroFile.fromText),
    libraries: libraries.map((library, index) => MacroFile.fromText(`library ${index + 1}`, library)),
    hostFunctions: functions,
    testBuiltins,
  });
}

function linterFor({
  target,
  editors,
  modernize,
  ignore,
  otherFileRemedy,
}: CheckOptions): (scope: FileScope) => LintDiagnostic[] {
  if (target !== undefined && target !== "nedit") throw new TypeError('the only target is "nedit"');
  if (editors?.some((editor) => !EDITOR_NAMES.includes(editor)))
    throw new TypeError(`the editors are ${EDITOR_NAMES.join(", ")}`);
  const unknown = ignore?.find((id) => !ruleIds.includes(id));
  if (unknown !== undefined) throw new TypeError(`${unknown} is not a rule`);
  return (scope) => lint(scope, { target, editors, modernize, ignore, otherFileRemedy });
}

/** Finds the syntax errors and likely mistakes in a macro, without running it. */
export function check(code: string, options: CheckOptions = {}): Finding[] {
  const [find, scope] = [linterFor(options), analyse(code, options)];
  return find(scope).map((diagnostic) => toFinding(scope.file, diagnostic));
}

/** The macro with the safe fixes of `check` applied until none is left; with `unsafe`, the guesses too. */
export function fix(code: string, options: CheckOptions & { readonly unsafe?: boolean } = {}): string {
  const { scope, fixes } = mend(analyse(code, options), linterFor(options), options.unsafe);
  const { mark, lineEnd } = unframe(code);
  return fixes === 0 ? code : mark + fromBytes(scope.file.source.text).replaceAll("\n", lineEnd);
}
