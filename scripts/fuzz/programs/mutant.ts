import { Generator, TYPES } from "./generator.ts";
import { tokensOf } from "./layout.ts";
import { STOCK_GRAMMAR } from "./program.ts";
import { Random } from "./random.ts";

const TOKENS = [
  ..."( ) ( ) [ ] [ ] { } { } , ; = += -= *= /= %= &= |= ^= + - * / % ^ ** ++ -- ! & | && || < <= == != . : ?".split(
    " ",
  ),
  ..."if else while for in break continue return delete define do".split(" "),
  ...'x y _x $x $ $1 $0 $10 $args $args[] $n_args 0 12 1x "s" "" " \\ length() forward-word() x-y'.split(" "),
  ...["\n", "\n", "\n", "\n", "\\\n", "# c\n", "# c \\\n", "\r", "\t", "\xe9"],
];

/** A few valid statements, with some tokens dropped, added, replaced or swapped. */
export function generateMutant(seed: number): string {
  const random = new Random(seed);
  const g = new Generator(random, STOCK_GRAMMAR, "");
  g.variables = TYPES.map((type) => ({ name: type.charAt(0), type, writable: true }));
  const statement = (): string => {
    for (;;) {
      const text = g.statements(1, 1);
      if (text.length < 80) return text;
    }
  };
  const parts = random.several(1, 2, () =>
    random.pick([statement, statement, () => `define f${seed} {\n${statement()}}\n`])(),
  );
  const tokens = tokensOf(parts.join(""));
  for (let changes = random.pick([1, 1, 1, 2, 3]); changes > 0; changes--) mutate(tokens, random);
  const text = tokens.map((token) => (token.endsWith("\n") || random.chance(0.05) ? token : `${token} `)).join("");
  // The return keeps most mutants from running, so that many fit into one NEdit.
  // The blank lines end a continued last line, which we accept without them and NEdit does not.
  return `return\n${text}\n\n`;
}

function mutate(tokens: string[], random: Random): void {
  const at = random.between(0, tokens.length - 1);
  random.pick([
    () => tokens.splice(at, random.pick([1, 1, 2, 3])),
    () => tokens.splice(at + random.between(0, 1), 0, random.pick(TOKENS)),
    () => tokens.splice(at, 1, random.pick(TOKENS)),
    () => tokens.splice(at, 2, ...tokens.slice(at, at + 2).reverse()),
    () => tokens.splice(at, 0, ...tokens.slice(at, at + random.between(1, 4))),
  ])();
}
