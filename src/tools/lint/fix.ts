import type { Edit, Span } from "../../syntax/source.ts";
import type { Bytes } from "../../text/bytes.ts";

/** A way to mend a problem. */
export interface Fix {
  /** What it does, as a menu would offer it. */
  readonly title: string;
  /** In source order. */
  readonly edits: readonly Edit[];
  /** Whether a macro that works does the same afterwards. Any other fix is a guess at what the author meant. */
  readonly isSafe: boolean;
}

export function replacing({ start, end }: Span, text: Bytes): Edit {
  return { start, end, text };
}

export function inserting(offset: number, text: Bytes): Edit {
  return { start: offset, end: offset, text };
}

export function safeFix(title: string, ...edits: Edit[]): Fix {
  return { title, edits, isSafe: true };
}

export function guessedFix(title: string, ...edits: Edit[]): Fix {
  return { title, edits, isSafe: false };
}

/** Offers `name` in the place of a misspelt one. */
export function respelling(at: Span, name: string | undefined): Fix | undefined {
  return name === undefined ? undefined : guessedFix(`Change to ${name}`, replacing(at, name));
}

/** The fixes that can be applied together. Of two that reach into each other, the earlier is taken. */
export function compatibleFixes(fixes: readonly Fix[]): Fix[] {
  let reached = -1;
  const startOf = ({ edits }: Fix): number => edits[0]?.start ?? 0;
  return fixes
    .toSorted((left, right) => startOf(left) - startOf(right))
    .filter((fix) => {
      if (startOf(fix) <= reached) return false;
      // An insertion takes up its place, while a replacement ends before the next byte.
      reached = fix.edits.reduce((last, { start, end }) => Math.max(last, start, end - 1), reached);
      return true;
    });
}

export function applyFixes(text: Bytes, fixes: readonly Fix[]): Bytes {
  let done = 0;
  const pieces = fixes
    .flatMap(({ edits }) => edits)
    .map((edit) => {
      const piece = text.slice(done, edit.start) + edit.text;
      done = edit.end;
      return piece;
    });
  return pieces.join("") + text.slice(done);
}
