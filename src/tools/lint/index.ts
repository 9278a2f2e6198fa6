import { FileScope } from "../../analysis/model/file-scope.ts";
import { MacroFile } from "../../analysis/model/macro-file.ts";
import { EDITOR_NAMES, type EditorName } from "../../editor/editor-names.ts";
import { type Finding, toFinding } from "../finding.ts";
import { testBuiltins } from "../testing/builtins.ts";
import { type IncludeText, textIncludes } from "../text-includes.ts";
import { lint } from "./lint.ts";

export type { Finding } from "../finding.ts";
export type { Fix } from "./fix.ts";
export type { LintDiagnostic } from "./lint.ts";
export { isMendable, mend } from "./mend.ts";
export { ruleIds, rules } from "./rules/all.ts";
export { lint };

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

/** Finds the syntax errors and likely mistakes in a macro, without running it. */
export function check(code: string, options: CheckOptions = {}): Finding[] {
  if (options.target !== undefined && options.target !== "nedit") throw new TypeError('the only target is "nedit"');
  if (options.editors?.some((editor) => !EDITOR_NAMES.includes(editor)))
    throw new TypeError(`the editors are ${EDITOR_NAMES.join(", ")}`);
  const scope = analyse(code, options);
  return lint(scope, { target: options.target, editors: options.editors }).map((diagnostic) =>
    toFinding(scope.file, diagnostic),
  );
}
