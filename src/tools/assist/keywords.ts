import { KEYWORDS } from "../../syntax/lexer.ts";
import { countOpenBraces } from "./brackets.ts";
import type { Typing } from "./typing.ts";

/** The keywords of which one must come next, or undefined where anything else may. */
export function requiredKeywords({ before, brackets }: Typing): readonly string[] | undefined {
  const previous = before.at(-1);
  if (previous?.kind !== "name") return undefined;
  const lead = before.at(-2)?.kind ?? "newline";
  if (previous.text === "include" && lead === "newline") return ["std"];
  if (brackets.at(-1)?.kind !== "for") return undefined;
  if (before.at(-3)?.kind === "for") return ["in", "of"];
  return lead === "," && before.at(-5)?.kind === "for" ? ["of"] : undefined;
}

/** The reserved words, and `do` and `include` where they would be keywords. */
export function possibleKeywords({ before, brackets }: Typing): readonly string[] {
  const previous = before.at(-1)?.kind ?? "newline";
  const lastOnLine = before.findLast(({ kind }) => kind !== "newline")?.kind;
  const isInExpression = (brackets.at(-1)?.kind ?? "block") !== "block" || lastOnLine === "?" || lastOnLine === ":";
  if (isInExpression || (previous !== "newline" && previous !== "{" && previous !== "else")) return KEYWORDS;
  return previous === "newline" && countOpenBraces(before) <= 0 ? [...KEYWORDS, "do", "include"] : [...KEYWORDS, "do"];
}
