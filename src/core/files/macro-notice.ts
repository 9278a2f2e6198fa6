import { tokenize } from "../../syntax/lexer.ts";
import { type Bytes, fromBytes, isAscii, toBytes } from "../../text/bytes.ts";
import type { DecodedText } from "./text-form.ts";

/** The first character beyond ASCII that a string holds as such, and not as an escape. */
export function firstWideCharacter(macro: Bytes): string | undefined {
  if (isAscii(macro)) return undefined;
  const written = tokenize(macro)
    .tokens.filter(({ kind }) => kind === "string")
    .map(({ start, end }) => macro.slice(start, end))
    .find((string) => !isAscii(string));
  return written && [...fromBytes(written)].find((character) => !isAscii(character));
}

/**
 * What to say after the name of a file that holds `macros`, by default one macro that is the whole file. Where a guess of
 * its encoding changes the bytes of a string, it says so, and adds `remedy`.
 */
export function macroNotice(file: DecodedText, remedy?: string, macros?: readonly Bytes[]): string | undefined {
  const { notice, form, text } = file;
  if (notice === undefined || form.encoding !== "windows-1252") return notice;
  const character = (macros ?? [text]).map(firstWideCharacter).find((found) => found !== undefined);
  if (character === undefined) return notice;
  const change = `length("${character}") is ${toBytes(character).length} here and 1 in NEdit`;
  return `${notice}, which changes its strings: ${change}${remedy === undefined ? "" : `; ${remedy}`}`;
}
