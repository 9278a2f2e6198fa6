import { fromBytes } from "../text/bytes.ts";
import type { Token, TokenKind } from "./lexer.ts";

/** A token as a message names it. */
export function describeToken(token: Token): string {
  if (token.kind === "end") return "the end of the file";
  if (token.kind === "newline") return "the end of the line";
  if (token.kind === "string" || token.kind === "unclosedString") return "a string";
  if (token.kind === "unknown" && token.text.length === 1 && /[^ -~]/.test(token.text))
    return `the byte \\x${token.text.charCodeAt(0).toString(16).padStart(2, "0")}`;
  return `'${fromBytes(token.text.slice(0, 40))}'`;
}

const HINTS_BY_TEXT: ReadonlyMap<string, string> = new Map([
  [";", "statements end at the end of the line; remove the ';' and put each statement on its own line"],
  ["'", "strings stand in double quotes"],
  ["“", 'use plain double quotes: "'],
  ["”", 'use plain double quotes: "'],
  ["\u00a0", "this is a no-break space; use a plain one"],
  ["_", "a name starts with a letter, or with $ if it is global"],
  ["?", "a conditional expression is `condition ? value : other`, and its line may break only after the ? and the :"],
  [":", 'a keyed entry or named argument is written .name = value or ["name"] = value'],
  ["...", "... spreads an array only among a call's arguments; merge arrays with +"],
  ["\\", "a backslash continues a line only as its very last character"],
  ["=", "assignment is a statement; compare with ==, and write a named argument as .name = value"],
  ["else", "else follows the body of an if, on a new line or after its closing brace"],
  ["define", "functions are defined only at the top level"],
]);

const OPERATOR_AT_LINE_END: readonly TokenKind[] = ["=", "+", "-", "*", "/", "%", "&&", "||", "==", "!=", "<", ">"];

/** Advice for an unexpected token that comes from a habit of other languages. */
export function hintForSlip(tokens: readonly Token[], index: number): string | undefined {
  const [before, token, after] = [tokens[index - 1], tokens[index], tokens[index + 1]];
  if (token === undefined || token.kind === "string") return undefined;
  if (token.kind === "." && after?.kind === "number") return "there are no decimal numbers; all numbers are integers";
  if (token.kind === "/" && [before?.kind, after?.kind].some((kind) => kind === "/" || kind === "*"))
    return "a comment starts with #";
  if (token.kind === "newline" && before !== undefined && OPERATOR_AT_LINE_END.includes(before.kind))
    return "end the line with a backslash to continue it";
  if (token.kind === "=" && before?.kind === "==") return "compare with ==";
  if ((token.kind === "++" || token.kind === "--" || before?.kind === "++" || before?.kind === "--") && index > 1)
    return "inside an expression, ++ and -- work only on a plain variable";
  return HINTS_BY_TEXT.get(fromBytes(token.text));
}
