import type { FileScope } from "../../analysis/model/file-scope.ts";
import { flowOf } from "../../analysis/model/flow.ts";
import type { MacroFile } from "../../analysis/model/macro-file.ts";
import type { Diagnostic } from "../../syntax/diagnostic.ts";
import { withoutStrayBytes } from "../../text/bytes.ts";
import type { Fix } from "./fix.ts";
import type { Subject } from "./rule.ts";
import { ruleIds, rules } from "./rules/all.ts";
import { Silencing } from "./silencing.ts";

/** Marks the bytes where a mistake does no harm: in code that never runs, or that a test expects to fail. */
function deadBytes(file: MacroFile): Uint8Array {
  const dead = new Uint8Array(file.source.text.length);
  for (const body of file.bodies) for (const { start, end } of flowOf(body).dead) dead.fill(1, start, end);
  for (const { node, body } of file.isTest ? file.calls : [])
    if (node.name.text === "expect_error") dead.fill(1, node.end, body.node.end);
  return dead;
}

export type LintOptions = Partial<Omit<Subject, "file" | "scope">> & {
  /** Applies only the rules about editors. */
  readonly onlyEditors?: boolean;
  /** Also applies the rules that bring old code to the new syntax. */
  readonly modernize?: boolean | undefined;
  /** The rules to leave out. */
  readonly ignore?: readonly string[] | undefined;
};

export interface LintDiagnostic extends Diagnostic {
  readonly fix?: Fix | undefined;
}

/** The syntax errors of a scope's file and what the rules find in it, in source order. */
export function lint(scope: FileScope, options: LintOptions = {}): LintDiagnostic[] {
  const {
    target,
    editors = [],
    bytes = false,
    onlyEditors = false,
    modernize = false,
    ignore = [],
    otherFileRemedy = "include or load that file",
  } = options;
  const { file } = scope;
  const silencing = new Silencing(file, ruleIds);
  const dead = deadBytes(file);
  const diagnostics: LintDiagnostic[] = onlyEditors ? [] : [...file.program.diagnostics, ...silencing.mistakes];
  // The tree of a broken file may lack code that a fix would have to know of.
  const isSound = file.program.diagnostics.length === 0;
  // A string without its closing quote would take in what is written after it.
  const canRewrite = isSound && !file.program.warnings.some(({ start }) => file.source.text[start] === '"');
  for (const rule of rules) {
    if ((onlyEditors && !rule.isAboutEditors) || (rule.modernizes && !(modernize && canRewrite))) continue;
    // A pattern that is kept in a variable is found once for each search.
    const seen = new Set<string>();
    for (const { at, message, hint, fix, severity = rule.severity } of rule.find({
      file,
      scope,
      target,
      editors,
      bytes,
      otherFileRemedy,
    })) {
      const key = `${at.start} ${message}`;
      if (seen.has(key) || (dead[at.start] && !rule.appliesToDeadCode) || silencing.covers(rule.id, at)) continue;
      seen.add(key);
      // They may quote a string such as "\xe9", and go on to JSON.
      const texts = { message: withoutStrayBytes(message), hint: hint && withoutStrayBytes(hint) };
      diagnostics.push({
        start: at.start,
        end: at.end,
        rule: rule.id,
        severity,
        ...texts,
        fix: isSound ? fix : undefined,
      });
    }
  }
  return diagnostics.filter(({ rule }) => !ignore.includes(rule)).sort((left, right) => left.start - right.start);
}
