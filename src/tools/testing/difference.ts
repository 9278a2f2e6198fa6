import { structuredPatch } from "diff";
import { formatKey, inReadingOrder } from "../../runtime/literal-text.ts";
import type { Value } from "../../runtime/value.ts";
import type { Bytes } from "../../text/bytes.ts";
import { characterStart } from "../../text/utf8.ts";
import { formatValue } from "../format/value.ts";

const MOST_DIFFERENCES = 10;
const MOST_LINES = 60;
const LONGEST_LINE = 300;
/** Finding a diff takes time that grows with the square of its length. */
const LONGEST_DIFF = 2000;

function cut(line: Bytes): Bytes {
  return line.length > LONGEST_LINE ? `${line.slice(0, characterStart(line, LONGEST_LINE))} ...` : line;
}

function shorten(lines: readonly Bytes[]): Bytes[] {
  const left = lines.length - MOST_LINES;
  return [...lines.slice(0, MOST_LINES).map(cut), ...(left > 0 ? [`... and ${left} more lines`] : [])];
}

export function describeValue(label: Bytes, value: Value): Bytes[] {
  return shorten(`${label}${formatValue(value)}`.split("\n"));
}

/** Blanks at the end of a line would make two lines look alike. */
function markEnd(line: Bytes): Bytes {
  return line.length > 1 && /^[-+]/.test(line) && /[ \t]/.test(line.slice(-1)) ? `${line}$` : line;
}

/** How two unequal texts differ, line by line. */
export function describeTextDifference(actual: Bytes, expected: Bytes): Bytes[] {
  // A missing final newline is worth a remark only where it is a difference.
  const end = actual.endsWith("\n") || expected.endsWith("\n") ? "" : "\n";
  const patch = structuredPatch("", "", expected + end, actual + end, "", "", {
    context: 2,
    maxEditLength: LONGEST_DIFF,
  });
  if (patch === undefined) return describeFirstLine(actual.split("\n"), expected.split("\n"));
  const lines = patch.hunks.flatMap((hunk) => [`@@ line ${hunk.oldStart}`, ...hunk.lines.map(markEnd)]);
  return ["- expected, + actual", ...shorten(lines)];
}

function describeFirstLine(actual: readonly Bytes[], expected: readonly Bytes[]): Bytes[] {
  let line = 0;
  while (line < actual.length && actual[line] === expected[line]) line++;
  return [
    `many lines differ, the first being line ${line + 1}`,
    ...describeValue("expected: ", expected[line] ?? ""),
    ...describeValue("actual:   ", actual[line] ?? ""),
  ];
}

interface Pair {
  readonly path: Bytes;
  readonly actual: Value | undefined;
  readonly expected: Value | undefined;
}

function hasLines(value: Value): value is Bytes {
  return typeof value === "string" && value.slice(0, -1).includes("\n");
}

function describePair({ path, actual, expected }: Pair): Bytes[] {
  const at = cut(path);
  if (actual === undefined) return describeValue(`${at} is missing; expected `, expected ?? "");
  if (expected === undefined) return describeValue(`${at} is not expected; it is `, actual);
  const lines =
    typeof actual === "string" && typeof expected === "string" && (hasLines(actual) || hasLines(expected))
      ? describeTextDifference(actual, expected)
      : [...describeValue("expected: ", expected), ...describeValue("actual:   ", actual)];
  return path === "" ? lines : [`${at} differs`, ...lines.map((line) => `  ${line}`)];
}

/**
 * Lines that say how two values differ; none if they are equal. Arrays are equal if their keys and elements are, and
 * other values if their texts are: 7 equals "7", but not "007".
 */
export function describeDifference(actual: Value, expected: Value): Bytes[] {
  const differences: Pair[] = [];
  const waiting: Pair[] = [{ path: "", actual, expected }];
  for (let pair = waiting.pop(); pair !== undefined; pair = waiting.pop()) {
    const { path, actual, expected } = pair;
    if (actual === expected) continue;
    if (typeof actual === "object" && typeof expected === "object") {
      const keys = new Set([...actual.entries(), ...expected.entries()].map(([key]) => key));
      for (const key of inReadingOrder([...keys]).reverse())
        waiting.push({ path: path + formatKey(key), actual: actual.get(key), expected: expected.get(key) });
    } else if (!isScalar(actual) || !isScalar(expected) || `${actual}` !== `${expected}`) differences.push(pair);
  }
  const left = differences.length - MOST_DIFFERENCES;
  const lines = differences.slice(0, MOST_DIFFERENCES).flatMap(describePair);
  return left > 0 ? [...lines, `... and ${left} more differences`] : lines;
}

function isScalar(value: Value | undefined): value is Bytes | number {
  return typeof value === "string" || typeof value === "number";
}
