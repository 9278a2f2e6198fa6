import type { Random } from "./random.ts";

const TOKEN = /"(?:\\.|[^"\\\n])*"|[$\w]+|\.\.\.|\+\+|--|\*\*|&&|\|\||[-+*/%&|<>=!]=|\n|[^ \t]/g;

/** Splits generated code, which has no comments or continued lines. */
export function tokensOf(code: string): string[] {
  return code.match(TOKEN) ?? [];
}

const GAPS = [" ", " ", " ", "  ", "\t", " \\\n", " \\\n    "];
const LINE_ENDS = ["\n", "\n", "\n", " \n", "\n\n", ' # a "comment" {\n', "#\n", "\n\t# else\n"];

/** The same tokens with other spacing, comments, blank lines and continued lines. */
export function relayOut(code: string, random: Random): string {
  const tokens = tokensOf(code);
  const pieces = tokens.map((token, at) => {
    if (token === "\n") return random.pick(LINE_ENDS);
    // NEdit allows no continued line in the head of a definition, or after its closing brace.
    if (token === "define" || tokens[at - 1] === "define" || token === "}") return `${token} `;
    const next = tokens[at + 1] ?? "";
    const staysApart = tokensOf(token + next)[0] === token;
    return staysApart && random.chance(0.6) ? token : token + random.pick(GAPS);
  });
  return pieces.join("");
}
