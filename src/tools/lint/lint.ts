import type { FileScope } from "../../analysis/model/file-scope.ts";
import { flowOf } from "../../analysis/model/flow.ts";
import type { MacroFile } from "../../analysis/model/macro-file.ts";
import type { Diagnostic } from "../../syntax/diagnostic.ts";
import { withoutStrayBytes } from "../../text/bytes.ts";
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
};

/** The syntax errors of a scope's file and what the rules find in it, in source order. */
export function lint(scope: FileScope, options: LintOptions = {}): Diagnostic[] {
  const {
    target,
    editors = [],
    bytes = false,
    onlyEditors = false,
    otherFileRemedy = "include or load that file",
  } = options;
  const { file } = scope;
  const silencing = new Silencing(file, ruleIds);
  const dead = deadBytes(file);
  const diagnostics = onlyEditors ? [] : [...file.program.diagnostics, ...silencing.mistakes];
  for (const rule of rules.filter(({ isAboutEditors }) => isAboutEditors || !onlyEditors)) {
    // A pattern that is kept in a variable is found once for each search.
    const seen = new Set<string>();
    for (const { at, message, hint, severity = rule.severity } of rule.find({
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
      diagnostics.push({ start: at.start, end: at.end, rule: rule.id, severity, ...texts });
    }
  }
  return diagnostics.sort((left, right) => left.start - right.start);
}
