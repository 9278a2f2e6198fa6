import {
  type Connection,
  type Diagnostic,
  DiagnosticSeverity,
  DiagnosticTag,
  type TextDocuments,
} from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { placeOf } from "../tools/assist/place.ts";
import { lint } from "../tools/lint/index.ts";
import type { Project } from "./project.ts";

/** Changes that arrive together are checked once. */
const OWN_DELAY_MS = 1;
/** The other open files may use what changed, but can wait for a pause in the typing. */
const OTHERS_DELAY_MS = 300;
/** More would only slow the editor down. */
const MOST_DIAGNOSTICS = 1000;
const FADED_RULES = new Set(["unused-variable", "unreachable-code"]);

function diagnose(project: Project, uri: string): Diagnostic[] {
  const scope = project.scopeOf(uri);
  if (scope === undefined) return [];
  const { target } = project.settings;
  const declared = project.declaredFor(uri);
  const ignore = [...project.settings.ignore, ...(declared?.ignore ?? [])];
  const found = lint(scope, { target, editors: declared?.editors, bytes: declared?.encoding === "bytes" }).filter(
    ({ rule }) => rule === "syntax" || !ignore.includes(rule),
  );
  const errorsFirst = found.toSorted((left, right) => left.severity.localeCompare(right.severity));
  return (found.length > MOST_DIAGNOSTICS ? errorsFirst.slice(0, MOST_DIAGNOSTICS) : found).map((diagnostic) => ({
    range: project.locate(placeOf(scope.file, diagnostic)).range,
    severity: diagnostic.severity === "error" ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
    source: "nmac",
    code: diagnostic.rule,
    message: diagnostic.hint === undefined ? diagnostic.message : `${diagnostic.message}\nhint: ${diagnostic.hint}`,
    tags: FADED_RULES.has(diagnostic.rule) ? [DiagnosticTag.Unnecessary] : [],
  }));
}

/** Keeps the client's diagnostics up to date. */
export class Publisher {
  private readonly timers = new Map<string, NodeJS.Timeout>();

  constructor(
    private readonly connection: Connection,
    private readonly documents: TextDocuments<TextDocument>,
    private readonly project: Project,
  ) {}

  /** Checks every open document again, `changed` first. If that one has been closed, its diagnostics go. */
  recheck(changed?: string): void {
    for (const uri of this.documents.keys()) if (uri !== changed) this.schedule(uri, OTHERS_DELAY_MS);
    if (changed !== undefined) this.schedule(changed, OWN_DELAY_MS);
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
      const version = this.documents.get(uri)?.version;
      void this.connection.sendDiagnostics({ uri, version, diagnostics: diagnose(this.project, uri) });
    } catch (error) {
      // One file must not take the server down.
      this.connection.console.error(`cannot check ${uri}: ${error}`);
    }
  }
}
