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

/** The fixes that can be applied together. Of two whose edits meet, the earlier is taken. */
export function compatibleFixes(fixes: readonly Fix[]): Fix[] {
  const startOf = ({ edits }: Fix): number => edits[0]?.start ?? 0;
  // An insertion takes up its place, while a replacement ends before the next byte.
  const endOf = ({ start, end }: Edit): number => Math.max(start + 1, end);
  const taken = new Uint8Array(
    fixes.flatMap(({ edits }) => edits).reduce((last, edit) => Math.max(last, endOf(edit)), 0),
  );
  return fixes
    .toSorted((left, right) => startOf(left) - startOf(right))
    .filter(({ edits }) => {
      if (edits.some((edit) => taken.subarray(edit.start, endOf(edit)).includes(1))) return false;
      for (const edit of edits) taken.fill(1, edit.start, endOf(edit));
      return true;
    });
}

export function applyFixes(text: Bytes, fixes: readonly Fix[]): Bytes {
  let done = 0;
  const pieces = fixes
    .flatMap(({ edits }) => edits)
    .sort((left, right) => left.start - right.start)
    .map((edit) => {
      const piece = text.slice(done, edit.start) + edit.text;
      done = edit.end;
      return piece;
    });
  return pieces.join("") + text.slice(done);
}
