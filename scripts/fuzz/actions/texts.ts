import type { Random } from "../programs/random.ts";

export const WORDS = ["a", "an", "cat", "Cat", "cart", "the", "wind", "x1", "12", "3:4", "SEA", "do_it"];
const PUNCTUATION = ["(", ")", "(", ")", "[", "]", "{", "}", "<", ">", '"', "'", "/", ".", ",", "->", "$", "\\"];
const ODDITIES = ["\x01", "\x0c", "\x7f", "\xe9", "averyveryverylongwordwithoutanyblanks"];
const GAPS = [" ", " ", " ", " ", " ", "", "  ", "\t", "\t", " \t", "     "];
const INDENTS = ["", "", "", "", " ", "  ", "    ", "\t", "\t", "\t\t", "\t  ", "  \t", "         ", "\t \t"];

function token(random: Random): string {
  if (random.chance(0.03)) return random.pick(ODDITIES);
  return random.pick(random.chance(0.7) ? WORDS : PUNCTUATION);
}

function words(random: Random, most: number): string {
  const text = random.several(1, most, () => token(random) + random.pick(GAPS)).join("");
  return random.chance(0.8) ? text.trimEnd() : text;
}

function line(random: Random): string {
  if (random.chance(0.18)) return random.chance(0.7) ? "" : random.pick(INDENTS);
  return random.pick(INDENTS) + words(random, random.chance(0.12) ? 45 : 7);
}

/** Lines with tabs, blank lines, brackets, control characters and some that are wider than the window. */
export function documentText(random: Random): string {
  if (random.chance(0.02)) return "";
  return random.several(1, random.chance(0.1) ? 60 : 8, () => line(random)).join("\n") + random.pick(["\n", "\n", ""]);
}

/** Something to type or paste. */
export function snippet(random: Random): string {
  if (random.chance(0.35)) return random.pick(["x", "y", " ", " ", "(", "\t", "\n", ""]);
  if (random.chance(0.7)) return random.pick(["", " "]) + words(random, 5);
  return random.several(2, 4, () => line(random)).join("\n");
}

/** A string literal of the macro language. */
export function quoted(bytes: string): string {
  const named: Record<string, string> = { "\n": "\\n", "\t": "\\t", '"': '\\"', "\\": "\\\\" };
  const escaped = (byte: string) => named[byte] ?? `\\${byte.charCodeAt(0).toString(8).padStart(3, "0")}`;
  return `"${bytes.replace(/[^ -~]|["\\]/g, escaped)}"`;
}
