import type { Report } from "../../core/checking/check-files.ts";
import { renderDiagnostic } from "../../syntax/diagnostic.ts";
import { toFinding } from "../../tools/finding.ts";
import { isMendable } from "../../tools/lint/index.ts";
import { paletteOf, printLine, say, sayNotice } from "../terminal.ts";

/** Of one rule in one file. JSON has no such limit. */
const MOST_SHOWN = 100;

/** `beside` says that standard output is taken by a diff or a macro. */
export function printText({ file, diagnostics }: Report, beside: boolean): void {
  const counts = new Map<string, number>();
  for (const diagnostic of diagnostics) {
    const count = (counts.get(diagnostic.rule) ?? 0) + 1;
    counts.set(diagnostic.rule, count);
    if (count <= MOST_SHOWN || diagnostic.rule === "syntax")
      (beside ? say : printLine)(
        `${renderDiagnostic(file.source, diagnostic, paletteOf(beside ? "stderr" : "stdout"))}\n`,
      );
  }
  for (const [rule, count] of counts)
    if (count > MOST_SHOWN && rule !== "syntax")
      sayNotice(`${file.name} has ${count - MOST_SHOWN} more of ${rule}; --format json lists them all`);
}

export function printJson(reports: readonly Report[]): void {
  const findings = reports.flatMap(({ file, diagnostics }) => diagnostics.map((found) => toFinding(file, found)));
  printLine(JSON.stringify(findings, undefined, 2));
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

export function errorsIn(reports: readonly Report[]): number {
  return reports.flatMap(({ diagnostics }) => diagnostics).filter(({ severity }) => severity === "error").length;
}

/** `offersFixes` adds how many of the findings each kind of fix would mend. */
export function summaryOf(reports: readonly Report[], offersFixes: boolean): string {
  const all = reports.flatMap(({ diagnostics }) => diagnostics);
  const errors = errorsIn(reports);
  const fixes = reports
    .flatMap(({ file, diagnostics, stored }) => (offersFixes && stored && isMendable(file) ? diagnostics : []))
    .flatMap(({ fix }) => fix ?? []);
  const safe = fixes.filter(({ isSafe }) => isSafe).length;
  return [
    `${counted(errors, "error")} and ${counted(all.length - errors, "warning")} in ${counted(reports.length, "file")}`,
    ...(safe > 0 ? [`--fix mends ${safe}`] : []),
    ...(fixes.length > safe ? [`--fix --unsafe has a guess for ${fixes.length - safe}`] : []),
  ].join("; ");
}
