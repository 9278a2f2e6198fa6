import type { Bytes } from "../../text/bytes.ts";
import type { EditObserver } from "../buffer/edits.ts";
import type { Document } from "../document.ts";
import type { Settings } from "../settings/settings.ts";
import { Painter, PLAIN } from "./painter.ts";
import type { HighlightPattern, PatternSet } from "./pattern-set.ts";

/** The pattern of each byte of a document. It is worked out when somebody asks, and anew after an edit. */
export class Highlighting implements EditObserver {
  private painted: Uint16Array | undefined;
  private readonly painter: Painter;

  constructor(
    private readonly document: Document,
    readonly patterns: readonly HighlightPattern[],
  ) {
    this.painter = new Painter(patterns, document.preferences.wordDelimiters);
    document.observe(this);
  }

  followEdit(): void {
    this.painted = undefined;
  }

  /** Undefined in plain text. */
  patternAt(position: number): HighlightPattern | undefined {
    this.painted ??= this.painter.paint(this.document.text);
    const color = this.painted[position] ?? PLAIN;
    return color === PLAIN ? undefined : this.patterns[color - 1];
  }

  styleAt(position: number): Bytes {
    return this.patternAt(position)?.style ?? "Plain";
  }

  /** For how many bytes from `position` on `read` gives the same. */
  extent(position: number, read: (position: number) => unknown): number {
    const first = read(position);
    let end = position + 1;
    while (end < this.document.length && read(end) === first) end++;
    return end - position;
  }
}

const known = new WeakMap<Document, Map<PatternSet, Highlighting>>();

/** Undefined while a document is not highlighted. */
export function highlightingOf(
  document: Document,
  { highlightPatterns }: Settings,
): Highlighting | "stock" | undefined {
  const { highlightSyntax, languageMode } = document.preferences;
  if (!highlightSyntax || languageMode === "Plain") return undefined;
  const patterns = highlightPatterns ? highlightPatterns.get(languageMode) : "stock";
  if (typeof patterns !== "object") return patterns;
  const bySet = known.get(document) ?? new Map<PatternSet, Highlighting>();
  const highlighting = bySet.get(patterns) ?? new Highlighting(document, patterns);
  known.set(document, bySet.set(patterns, highlighting));
  return highlighting;
}
