import { didYouMean } from "../../text/spelling.ts";

/** A file with more unknown names than this lacks a library; it does not have that many slips. */
const MOST_WORDS = 100;

/** `didYouMean` that gathers its candidates only when first asked, and compares each word once. */
export function speller(gather: () => Iterable<string>): (word: string) => string | undefined {
  const hints = new Map<string, string | undefined>();
  let candidates: string[] | undefined;
  return (word) => {
    candidates ??= [...gather()];
    if (!hints.has(word) && hints.size < MOST_WORDS) hints.set(word, didYouMean(word, candidates));
    return hints.get(word);
  };
}
