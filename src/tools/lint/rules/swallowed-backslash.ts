import type { Bytes } from "../../../text/bytes.ts";
import { guessedFix, inserting } from "../fix.ts";
import { type Context, contextsOf, type PatternByte, regexUses, textOf } from "../patterns.ts";
import type { Problem, Rule } from "../rule.ts";

/** Where `\c` and `c` differ. `"\/"`, or `"\."` in a class, loses its backslash too, but means the same without it. */
const SPECIAL = /[.*+?()[{|^$<>dDlLsSwWyYB1-9]/;

function mattersInPattern(
  letter: string,
  pattern: readonly PatternByte[],
  index: number,
  { classStart }: Context,
): boolean {
  // Beside a word, `\b` is a habit from other dialects; beside anything else it may well be meant as a backspace.
  if (letter === "b")
    return [index - 2, index + 1].some((start) => /^\w\w$/.test(textOf(pattern.slice(Math.max(0, start), start + 2))));
  if (classStart === undefined) return SPECIAL.test(letter);
  if (letter === "]") return index > classStart;
  if (letter === "^") return index < classStart;
  if (letter === "-") return index > classStart && pattern[index + 1]?.byte !== "]";
  return /[dlsw]/.test(letter);
}

function mattersInReplacement(letter: string, replacement: readonly PatternByte[], index: number): boolean {
  return /[1-9&]/.test(letter) || (/[uUlL]/.test(letter) && /[&\\\x01-\x07]/.test(replacement[index + 1]?.byte ?? ""));
}

function swallowed(at: PatternByte, letter: string, reader: string): Problem {
  const seen = at.byte === letter ? letter : `the control character ${at.byte.charCodeAt(0)}`;
  const bare = "()<>|+?{".includes(letter) ? `, or ${letter} alone if the operator is meant` : "";
  return {
    at,
    message: `the string swallows this backslash, so the ${reader} sees ${seen}, not \\${letter}`,
    hint: letter === "b" ? "the edges of a word are < and >" : `write \\\\${letter}${bare}`,
    fix: letter === "b" ? undefined : guessedFix("Double the backslash", inserting(at.start, "\\")),
  };
}

function* findIn(bytes: readonly PatternByte[], text: Bytes, reader: "pattern" | "replacement"): Generator<Problem> {
  if (!bytes.some(({ isEscape, byte }) => isEscape && byte !== "\\")) return;
  for (const [index, context] of contextsOf(bytes).entries()) {
    const at = bytes[index];
    if (at === undefined || !at.isEscape || at.end - at.start !== 2 || context.isQuoted) continue;
    const letter = text.charAt(at.start + 1);
    const matters =
      reader === "pattern"
        ? mattersInPattern(letter, bytes, index, context)
        : mattersInReplacement(letter, bytes, index);
    if (matters) yield swallowed(at, letter, reader);
  }
}

export const swallowedBackslash: Rule = {
  id: "swallowed-backslash",
  severity: "warning",
  text: {
    finds: "A single backslash in a pattern or a replacement. The string takes it away before the pattern sees it.",
    wrong: 'replace_all("\\.$", "!", "regex")',
    right: 'replace_all("\\\\.$", "!", "regex")',
    fix: "With `--unsafe`, doubles the backslash.",
  },
  *find({ file, scope }) {
    for (const { pattern, replacement } of regexUses(scope)) {
      yield* findIn(pattern, file.source.text, "pattern");
      yield* findIn(replacement, file.source.text, "replacement");
    }
  },
};
