import type { Diagnostic } from "../../syntax/diagnostic.ts";
import type { Span } from "../../syntax/source.ts";

/** A diagnostic that is about building, not about syntax or limits. */
export function buildFinding(
  severity: Diagnostic["severity"],
  place: Span,
  message: string,
  hint?: string,
): Diagnostic {
  return { rule: "build", severity, start: place.start, end: place.end, message, hint };
}
