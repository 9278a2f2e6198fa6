import type { Bytes } from "../../text/bytes.ts";
/** What one line near the start of a text holds, if the text is in a stock language mode. Each list gives alternatives. */
export interface Sign {
  readonly anywhere?: readonly Bytes[];
  readonly lineStart?: readonly Bytes[];
  /** How the program after a `#!` starts. Blanks may stand around the `#` and the `!`. */
  readonly interpreter?: readonly Bytes[];
  /** What must follow in the line, in this order, and after at least `gap` other characters. */
  readonly later?: readonly (readonly Bytes[])[];
  readonly gap?: number;
  readonly ignoresCase?: boolean;
}

/** What follows the first of the `words` in a text. */
function after(text: Bytes | undefined, words: readonly Bytes[], isAtStart = false): Bytes | undefined {
  const ends = words.flatMap((word) => {
    const at = text?.indexOf(word) ?? -1;
    return at === 0 || (at > 0 && !isAtStart) ? at + word.length : [];
  });
  return ends.length === 0 ? undefined : text?.slice(Math.min(...ends));
}

export function showsSign(
  text: Bytes,
  { anywhere, lineStart, interpreter, later = [], gap, ignoresCase }: Sign,
): boolean {
  return (ignoresCase ? text.toLowerCase() : text).split("\n").some((line) => {
    const start = interpreter ? /^[ \t]*#[ \t]*![ \t]*(.*)/s.exec(line)?.[1] : line;
    const rest = after(start, anywhere ?? lineStart ?? interpreter ?? [], !anywhere)?.slice(gap);
    return later.reduce((left, words) => after(left, words), rest) !== undefined;
  });
}
