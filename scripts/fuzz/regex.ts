// Compares searches, replacements and splits with the real NEdit's, on random patterns and texts.
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { createEngine } from "../../src/core/running/engines.ts";
import { PatternProblem, parsePattern } from "../../src/regex/parser.ts";
import { isRegexType, patternProblem } from "../../src/regex/search.ts";
import { nodesOf } from "../../src/regex/tree.ts";
import { runInNedit } from "../nedit/run.ts";
import { Random } from "./programs/random.ts";
import { randomSample, type Sample } from "./regex/samples.ts";

const SAMPLES_PER_RUN = 1000;
const SEPARATOR = "\x02";

// NEdit remembers where groups matched from one search to the next, in texts long gone. Opening all nine clears that.
const PRELUDE = String.raw`
define forget {
  search_string("x", "^(((((((((y)))))))))", 0, "regex")
}
define try {
  text = $4
  if (length(text) % 2)
    replace_range(0, $text_length, text)
  for (from = -1; from <= length(text) + 1; from += 1 + length(text) / 5) {
    for (way = 0; way < 4; way++) {
      direction = "forward"
      if (way % 2)
        direction = "backward"
      wrap = "nowrap"
      if (way / 2 && $5)
        wrap = "wrap"
      forget()
      if (length(text) % 2)
        at = search($1, from, $2, direction, wrap)
      else
        at = search_string(text, $1, from, $2, direction, wrap)
      t_print(at "-" $search_end " ")
    }
  }
  forget()
  t_print("[" replace_in_string(text, $1, $3, $2) "]")
  forget()
  t_print("[" replace_in_string(text, $1, "<&|\\1|\\2|\\3>", $2) "]")
  if (length($1) > 0) {
    forget()
    pieces = split(text, $1, $2)
    for (i = 0; i < pieces[]; i++)
      t_print("<" pieces[i] ">")
  }
  t_print("\002")
}
`;

function quoted(text: string): string {
  const escaped = text.replace(/[\\"]/g, "\\$&").replace(/\n/g, "\\n");
  return `"${escaped.replace(/[^ -~]/g, (byte) => `\\${byte.charCodeAt(0).toString(8).padStart(3, "0")}`)}"`;
}

/**
 * In NEdit, a back-reference to a group that this attempt has not reached sees what an earlier attempt left behind.
 * That is a listed departure, so a pattern in which it could happen gets one attempt: at the start of a single line.
 */
function withoutLeftovers(sample: Sample): Sample {
  const { pattern, type } = sample;
  if (!isRegexType(type) || !/\\[1-9]/.test(pattern) || !/\||\)[*?{]|\(\?<?[=!]/.test(pattern)) return sample;
  if (patternProblem(pattern) !== undefined) return sample;
  return { ...sample, pattern: `^(?:${pattern})`, texts: sample.texts.map((text) => text.replaceAll("\n", " ")) };
}

/** After a start above 0, NEdit's `^` in a look-behind reads the byte before the text. */
function readsOutsideText({ pattern, type }: Sample): boolean {
  const tree = parsePattern(pattern, { ignoreCase: type === "regexNoCase", delimiters: 0n, utf8: false });
  if (!isRegexType(type) || tree instanceof PatternProblem) return false;
  const behind = nodesOf(tree).flatMap((node) => (node.kind === "look" && node.behind ? nodesOf(node) : []));
  return behind.some((node) => node.kind === "anchor" && node.anchor === "lineStart");
}

function fairSample(random: Random): Sample {
  const sample = randomSample(random);
  return readsOutsideText(sample) ? fairSample(random) : withoutLeftovers(sample);
}

function callsOf({ pattern, type, replacement, texts }: Sample): string[] {
  // Another departure: after wrapping forwards, NEdit's anchors take the byte at the start for what follows the text.
  // And the second leg of a search that wraps sees the first one's leftovers.
  const wrapsSafely = Number(!isRegexType(type) || !/[$<>]|\\[B1-9]/.test(pattern));
  return texts.map((text) => `try(${[pattern, type, replacement, text].map(quoted).join(", ")}, ${wrapsSafely})\n`);
}

/** A report of the first difference in each sample of one batch. */
async function compare(samples: readonly Sample[]): Promise<string[]> {
  const calls = samples.map(callsOf);
  // A definition now and then keeps each stretch of top-level code inside NEdit's limit on its size.
  const macro = PRELUDE + calls.map((lines, at) => lines.join("") + (at % 50 ? "" : "define gap {\n}\n")).join("");
  const theirs = await runInNedit({ macro, timeoutSeconds: 120 });
  const expected = theirs.stdout.split(SEPARATOR);
  if (theirs.status !== 0)
    throw new Error(`NEdit ended with status ${theirs.status} near ${calls.flat()[expected.length - 1]}`);
  let printed = "";
  const printBytes = (bytes: string): void => {
    printed += bytes;
  };
  createEngine({ printBytes }, { encoding: "bytes" }).run(macro);
  const actual = printed.split(SEPARATOR);
  let line = 0;
  return calls.flatMap((lines) => {
    const first = line;
    line += lines.length;
    const wrong = lines.findIndex((_, at) => expected[first + at] !== actual[first + at]);
    if (wrong < 0) return [];
    const [want, got] = [expected, actual].map((results) => JSON.stringify(results[first + wrong]));
    return [`${lines[wrong]}NEdit: ${want}\nours:  ${got}`];
  });
}

export async function regexDifferences(seed: number, count: number): Promise<string[]> {
  const random = new Random(seed);
  const differences: string[] = [];
  for (let done = 0; done < count; done += SAMPLES_PER_RUN) {
    const length = Math.min(SAMPLES_PER_RUN, count - done);
    differences.push(...(await compare(Array.from({ length }, () => fairSample(random)))));
  }
  return differences;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const { values } = parseArgs({
    options: { seed: { type: "string", default: "1" }, count: { type: "string", default: "5000" } },
  });
  const differences = await regexDifferences(Number(values.seed), Number(values.count));
  const shortest = differences.toSorted((left, right) => left.indexOf("\n") - right.indexOf("\n"));
  for (const difference of shortest.slice(0, 10)) console.log(`${difference}\n`);
  console.log(`${differences.length} of ${values.count} patterns differ`);
  process.exitCode = differences.length > 0 ? 1 : 0;
}
