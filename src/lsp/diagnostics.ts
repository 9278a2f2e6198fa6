import {
  type Connection,
  type Diagnostic,
  DiagnosticSeverity,
  DiagnosticTag,
  type TextDocuments,
} from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import type { FileScope } from "../analysis/model/file-scope.ts";
import type { MacroFile } from "../analysis/model/macro-file.ts";
import { placeOf } from "../tools/assist/place.ts";
import { type LintDiagnostic, lint } from "../tools/lint/index.ts";
import type { Abilities } from "./abilities.ts";
import type { OpenFiles } from "./open-files.ts";

/** Changes that arrive together are checked once. */
const OWN_DELAY_MS = 1;
/** The other open files may use what changed, but can wait for a pause in the typing. */
const OTHERS_DELAY_MS = 300;
/** More would only slow the editor down. */
const MOST_DIAGNOSTICS = 1000;
const FADED_RULES = new Set(["unused-variable", "unreachable-code"]);

/** What `nmac check` would report, with the settings that hold for the document at `uri`. */
export function findingsIn(openFiles: OpenFiles, uri: string, scope: FileScope, modernize = false): LintDiagnostic[] {
  const { target } = openFiles.settings;
  const declared = openFiles.declaredFor(uri);
  const ignore = [...openFiles.settings.ignore, ...(declared?.ignore ?? [])];
  return lint(scope, { target, modernize, editors: declared?.editors, bytes: declared?.encoding === "bytes" }).filter(
    ({ rule }) => rule === "syntax" || !ignore.includes(rule),
  );
}

export function present(
  openFiles: OpenFiles,
  file: MacroFile,
  found: LintDiagnostic,
  abilities: Abilities,
): Diagnostic {
  const isFaded = FADED_RULES.has(found.rule) && abilities.diagnosticTags.includes(DiagnosticTag.Unnecessary);
  return {
    range: openFiles.locate(placeOf(file, found)).range,
    severity: found.severity === "error" ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
    source: "nmac",
    code: found.rule,
    message: found.hint === undefined ? found.message : `${found.message}\nhint: ${found.hint}`,
    ...(isFaded && { tags: [DiagnosticTag.Unnecessary] }),
  };
}

function diagnose(openFiles: OpenFiles, uri: string, abilities: Abilities): Diagnostic[] {
  const scope = openFiles.scopeOf(uri);
  if (scope === undefined) return [];
  const found = findingsIn(openFiles, uri, scope);
  const errorsFirst = found.toSorted((left, right) => left.severity.localeCompare(right.severity));
  const shown = found.length > MOST_DIAGNOSTICS ? errorsFirst.slice(0, MOST_DIAGNOSTICS) : found;
  return shown.map((each) => present(openFiles, scope.file, each, abilities));
}

/** Keeps the client's diagnostics up to date. */
export class Publisher {
  private readonly timers = new Map<string, NodeJS.Timeout>();

  constructor(
    private readonly connection: Connection,
    private readonly documents: TextDocuments<TextDocument>,
    private readonly openFiles: OpenFiles,
    private readonly abilities: Abilities,
  ) {}

  /** Checks every open document again, `changed` first. If that one has been closed, its diagnostics go. */
  recheck(changed?: string): void {
    for (const uri of this.documents.keys()) if (uri !== changed) this.schedule(uri, OTHERS_DELAY_MS);
    if (changed !== undefined) this.schedule(changed, OWN_DELAY_MS);
  }

  stop(): void {
    for (const timer of this.timers.values()) clearTimeout(timer);
  }

  private schedule(uri: string, delay: number): void {
    clearTimeout(this.timers.get(uri));
    this.timers.set(
      uri,
      setTimeout(() => this.publish(uri), delay),
    );
  }

  private publish(uri: string): void {
    this.timers.delete(uri);
    try {
      const version = this.abilities.diagnosticVersions ? this.documents.get(uri)?.version : undefined;
      void this.connection.sendDiagnostics({
        uri,
        version,
        diagnostics: diagnose(this.openFiles, uri, this.abilities),
      });
    } catch (error) {
      // One file must not take the server down.
      this.connection.console.error(`cannot check ${uri}: ${error}`);
    }
  }
}
