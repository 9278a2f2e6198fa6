const SYLLABLES = "ka lo mi ne ru so ta vi be da fu go".split(" ");

/** The benchmarks' document: seeded lines of words, each ending in a number. 100,000 lines make about 6 MB. */
export function makeText(lines: number): string {
  let seed = 1;
  const random = (bound: number): number => {
    seed = (seed * 48271) % 2147483647;
    return seed % bound;
  };
  const word = (): string => Array.from({ length: 1 + random(4) }, () => SYLLABLES[random(12)]).join("");
  const line = (): string => `${Array.from({ length: 6 + random(8) }, word).join(" ")} ${random(1000)}\n`;
  return Array.from({ length: lines }, line).join("");
}
