/** Edits that turn one word into the other; swapping two neighbours counts as one. */
function editDistance(from: string, to: string): number {
  let older: number[] = [];
  let previous = Array.from({ length: to.length + 1 }, (_, column) => column);
  for (let row = 1; row <= from.length; row++) {
    const current = [row];
    for (let column = 1; column <= to.length; column++) {
      const swapped = from[row - 1] === to[column - 2] && from[row - 2] === to[column - 1];
      current[column] = Math.min(
        (previous[column] ?? Infinity) + 1,
        (current[column - 1] ?? Infinity) + 1,
        (previous[column - 1] ?? Infinity) + (from[row - 1] === to[column - 1] ? 0 : 1),
        swapped ? (older[column - 2] ?? Infinity) + 1 : Infinity,
      );
    }
    older = previous;
    previous = current;
  }
  return previous[to.length] ?? Infinity;
}

/** Comparing takes quadratic time, and nobody mistypes a word longer than this. */
const LONGEST_WORD = 200;

/** The candidates that `word` could be a slip for, nearest first. */
export function nearestNames(word: string, candidates: Iterable<string>): string[] {
  if (word.length > LONGEST_WORD) return [];
  const allowed = Math.min(3, Math.floor(word.length / 3));
  return [...new Set(candidates)]
    .filter((name) => name !== word && Math.abs(name.length - word.length) <= allowed)
    .map((name) => ({ name, distance: editDistance(word.toLowerCase(), name.toLowerCase()) }))
    .filter(({ distance }) => distance <= allowed)
    .sort((left, right) => left.distance - right.distance)
    .map(({ name }) => name);
}

/** A hint that offers the nearest candidate, if any is near. */
export function didYouMean(word: string, candidates: Iterable<string>): string | undefined {
  const [nearest] = nearestNames(word, candidates);
  return nearest === undefined ? undefined : `did you mean ${nearest}?`;
}
