import { fromBytes } from "../text/bytes.ts";
import type { Source, Span } from "./source.ts";

/** A finding about a place in a source. Its texts are ordinary Unicode. */
export interface Diagnostic extends Span {
  /** "syntax", or the id of the rule that found it. */
  readonly rule: string;
  readonly severity: "error" | "warning";
  readonly message: string;
  readonly hint?: string | undefined;
}

/** Colours for the parts of a message. */
export interface Palette {
  strong(text: string): string;
  faint(text: string): string;
  error(text: string): string;
  warning(text: string): string;
  hint(text: string): string;
}

const unchanged = (text: string): string => text;

export const NO_COLOUR: Palette = {
  strong: unchanged,
  faint: unchanged,
  error: unchanged,
  warning: unchanged,
  hint: unchanged,
};

/** Bytes of a long line that are shown on each side of the caret. */
const CONTEXT = 80;

/** Control characters would act on the terminal, so each is shown as its picture. */
export function printable(text: string): string {
  return text.replace(/[\x00-\x08\x0b-\x1f\x7f-\x9f]/g, (control) =>
    control < " " ? String.fromCharCode(0x2400 + control.charCodeAt(0)) : "\ufffd",
  );
}

/** The source line of `span`, and under it a line of carets. */
export function renderExcerpt(source: Source, span: Span, palette: Palette = NO_COLOUR): string {
  const line = source.lineAt(span.start);
  const { start, end } = source.lineSpan(line);
  const from = Math.max(start, span.start - CONTEXT);
  const to = Math.min(end, span.start + CONTEXT);
  const show = (first: number, last: number): string => printable(fromBytes(source.text.slice(first, last)));
  const before = (from > start ? "…" : "") + show(from, span.start);
  const carets = "^".repeat(Math.max(1, [...show(span.start, Math.min(span.end, to))].length));
  const gutter = " ".repeat(String(line).length);
  return [
    `${palette.faint(` ${line} |`)} ${before}${show(span.start, to)}${to < end ? "…" : ""}`,
    `${palette.faint(` ${gutter} |`)} ${before.replace(/[^\t]/gu, " ")}${palette.error(carets)}`,
  ].join("\n");
}

export function renderPlace(source: Source, offset: number): string {
  const { line, column } = source.positionAt(offset);
  return `${printable(source.name)}:${line}:${column}`;
}

/** `file:line:column`, the message, the source line with a caret, and the hint; without a final newline. */
export function renderDiagnostic(source: Source, diagnostic: Diagnostic, palette: Palette = NO_COLOUR): string {
  const { severity, message, rule, hint } = diagnostic;
  const place = palette.strong(`${renderPlace(source, diagnostic.start)}:`);
  const ruleNote = rule === "syntax" ? "" : palette.faint(` [${rule}]`);
  const lines = [
    `${place} ${palette[severity](`${severity}:`)} ${printable(message)}${ruleNote}`,
    renderExcerpt(source, diagnostic, palette),
  ];
  if (hint !== undefined) lines.push(`${palette.hint("hint:")} ${printable(hint)}`);
  return lines.join("\n");
}
