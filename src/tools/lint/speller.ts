import { didYouMean } from "../../text/spelling.ts";

/** About 100 words against the built-ins. A file with more unknown names lacks a library; they are not all slips. */
const MOST_COMPARISONS = 40_000;

/** `didYouMean` that gathers its candidates only when first asked, and compares each word once. */
export function speller(gather: () => Iterable<string>): (word: string) => string | undefined {
  const hints = new Map<string, string | undefined>();
  let candidates: string[] | undefined;
  return (word) => {
    candidates ??= [...gather()];
    if (!hints.has(word) && hints.size * candidates.length < MOST_COMPARISONS)
      hints.set(word, didYouMean(word, candidates));
    return hints.get(word);
  };
}
