// The backtracker is the reference: the fuzzer holds it to NEdit, and these tests hold the faster ways to it.
import { expect, test } from "vitest";
import { Random } from "../../scripts/fuzz/programs/random.ts";
import { randomSample } from "../../scripts/fuzz/regex/samples.ts";
import { TextBuffer } from "../../src/editor/buffer/buffer.ts";
import { Backtracker } from "../../src/regex/backtracker.ts";
import { bytesOf } from "../../src/regex/byte-set.ts";
import { matchesNatively } from "../../src/regex/fidelity.ts";
import { NativeScanner } from "../../src/regex/native-scanner.ts";
import { PatternProblem, parsePattern } from "../../src/regex/parser.ts";
import { DEFAULT_DELIMITERS, Search, searchFor } from "../../src/regex/search.ts";
import { toBytes } from "../../src/text/bytes.ts";

const SAMPLES = Number(process.env.REGEX_SAMPLES ?? 800);
const CHARACTERS = [..."éÉ€😀"].map(toBytes);
const delimiters = bytesOf(`${DEFAULT_DELIMITERS} \t\n`);

function results(scanner, text) {
  return Array.from({ length: text.length + 1 }, (_, from) =>
    ["forward", "backward"].map((direction) => {
      const start = scanner[direction](text, from, false);
      return start < 0 ? "none" : `${start} ${[...scanner.captures(text, start)].join("|").replace(/\|+$/, "")}`;
    }),
  ).join();
}

test("a native RegExp is used only where it agrees with the backtracker", () => {
  const random = new Random(1);
  let compared = 0;
  for (let count = 0; count < SAMPLES; count++) {
    const utf8 = count % 2 === 0;
    const { pattern, texts } = randomSample(random, utf8 ? CHARACTERS : []);
    const tree = parsePattern(pattern, { ignoreCase: false, delimiters, utf8 });
    if (tree instanceof PatternProblem || !matchesNatively(tree)) continue;
    const [native, reference] = [new NativeScanner(tree, delimiters), new Backtracker(tree, delimiters)];
    for (const text of texts)
      expect(results(native, text), JSON.stringify([pattern, text])).toBe(results(reference, text));
    compared++;
  }
  expect(compared).toBeGreaterThan(SAMPLES / 2);
});

/** A text that hands out no more than it is asked for, and up to `slack` bytes on each side. */
function stingy(text, random, slack) {
  return {
    length: text.length,
    windowStart: 0,
    charCodeAt: (position) => text.charCodeAt(position),
    window(start, end) {
      this.windowStart = Math.max(0, start - random.between(0, slack));
      return text.slice(this.windowStart, end + random.between(0, slack));
    },
  };
}

function outcome(search, subject, from, backward) {
  const start = search.find(subject, from, backward);
  return start < 0 ? "none" : `${start}-${search.end} ${search.substitute(subject, start, "&|\\1|\\2")}`;
}

test("a search through windows finds what a search of the whole string finds", () => {
  const random = new Random(2);
  for (let count = 0; count < SAMPLES; count++) {
    const { pattern, type, texts } = randomSample(random, count % 2 ? CHARACTERS : [], 1);
    const search = new Search(pattern, type, DEFAULT_DELIMITERS, count % 4 !== 0);
    const text = texts.join(random.pick(["", "\n", "\n=\n".repeat(50)]));
    const positions = random.several(12, 12, () => [random.between(0, text.length), random.chance(0.5)]);
    const outcomes = (subject) => positions.map(([from, backward]) => outcome(search, subject, from, backward)).join();
    expect(outcomes(stingy(text, random, 4)), JSON.stringify([pattern, type, text])).toBe(outcomes(text));
  }
});

test.each([
  ["<\\l+ta>", "regex"],
  ["(?n/\\*.*?\\*/)", "regex"],
  ["(?<=\\*/|ka)\\s(\\w+)", "regex"],
  ["\\n\\n+", "regex"],
  ["LOTA", "word"],
  ["*/", "case"],
])("searching for %s and editing in turn never joins the text", (pattern, type) => {
  const random = new Random(3);
  const original = random
    .several(60_000, 60_000, () => random.pick(["ka", "lo", "ta", " ", " ", "\n", "/*", "*/"]))
    .join("");
  const search = searchFor(pattern, type, DEFAULT_DELIMITERS, true);
  for (const backward of [false, true]) {
    let text = original;
    const buffer = new TextBuffer(text);
    buffer.replace(0, 2, text.slice(0, 2));
    let longest = 0;
    const window = buffer.window.bind(buffer);
    buffer.window = (start, end) => {
      longest = Math.max(longest, end - start);
      return window(start, end);
    };
    for (let step = 0, from = 50_000; step < 150; step++) {
      expect(outcome(search, buffer, from, backward)).toBe(outcome(search, text, from, backward));
      const start = search.find(buffer, from, backward, true);
      buffer.replace(start, search.end, "#");
      text = `${text.slice(0, start)}#${text.slice(search.end)}`;
      from = start;
    }
    expect(longest).toBeLessThan(text.length / 4);
  }
});
