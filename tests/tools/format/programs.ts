import fc from "fast-check";

/** Where a statement ends. */
const END = "<end>";
/** Where bare line breaks may stand. */
const FREE = "<free>";
/** Where nothing but blanks may stand. */
const BARE = "<bare>";

type Tokens = string | Tokens[];
type Rule = fc.Arbitrary<Tokens>;

const sequence = (...parts: (Rule | string)[]): Rule =>
  fc.tuple(...parts.map((part) => (typeof part === "string" ? fc.constant(part) : part)));
const oneOf = (...words: string[]): Rule => fc.constantFrom(...words);
const maybe = (rule: Rule): Rule => fc.option(rule, { nil: [], freq: 3 });
const several = (rule: Rule, between: Tokens, minLength: number, maxLength: number): Rule =>
  fc.array(rule, { minLength, maxLength }).map((items) => items.map((item, at) => (at > 0 ? [between, item] : item)));
/** NEdit ignores a comma before the first item. */
const commaList = (rule: Rule, between: Tokens, most: number): Rule =>
  maybe(sequence(oneOf("", "", "", ","), several(rule, between, 1, most)));

const name = oneOf(
  "a",
  "i",
  "forward",
  "character",
  "do",
  "of",
  "include",
  "$g",
  "$1",
  "a_rather_long_name_for_a_variable",
);
const routine = oneOf("f", "forward-character", "replace_in_string");
const field = oneOf("x", "if", "a_long_name_of_a_field");
const constant = oneOf(
  ...["0", "007", "2147483648", '""', '"# no comment"', '"é€"', '"\\"\\\\"', '"one \\\n  two"', '"a line\\n"'],
  `"${"long text ".repeat(5)}"`,
);
const operator = oneOf("||", "&&", "|", "&", "<", "==", "in", "+", "-", "-", "*", "%", "^", "**");
const step = oneOf("++", "--");

function grammar(modern: boolean): Rule {
  const free = modern ? FREE : "";
  const only = (...rules: Rule[]) => (modern ? rules : []);
  const choice = (depthIdentifier: string, ...rules: Rule[]) => fc.oneof({ maxDepth: 2, depthIdentifier }, ...rules);
  const { program } = fc.letrec<Record<string, Tokens>>((tie) => {
    const expression = tie("expression");
    const keys = sequence("[", free, several(expression, [",", free], 1, 2), free, "]");
    const subscript = fc.oneof(keys, sequence("[", free, "]"), ...only(sequence(".", field)));
    const keyed = sequence(fc.oneof(keys, sequence(".", field)), FREE, "=", FREE, expression);
    const entry = fc.oneof(expression, ...only(keyed));
    const argument = fc.oneof({ arbitrary: entry, weight: 4 }, ...only(sequence("...", expression)));
    const opening = fc.oneof(sequence(routine, "("), oneOf("delete(", "f("));
    const call = sequence(opening, free, commaList(argument, [free, ",", free], 4), free, ")");
    const literal = (item: Rule, most: number) =>
      sequence("{", FREE, several(maybe(item), [FREE, ",", FREE], 0, most), FREE, "}");
    const operation = sequence(tie("operand"), several(sequence(operator, tie("operand")), [], 0, 2));
    const conditional = sequence(
      several(sequence(operation, "?", FREE, tie("operand"), maybe(constant), ":", FREE), [], 1, 2),
      tie("operand"),
    );
    const orConditional = (rule: Rule) => fc.oneof({ arbitrary: rule, weight: 6 }, ...only(conditional));
    const target = sequence(name, maybe(subscript));
    const simple = fc.oneof(
      sequence(target, oneOf("=", "-=", "|="), expression),
      call,
      sequence(target, step),
      sequence(step, target),
      sequence("delete", name, subscript),
    );
    const block = sequence("{", FREE, several(tie("statement"), [], 0, 3), "}", FREE);
    const oneLineBlock = sequence("{", simple, "}", FREE);
    const body = sequence(FREE, fc.oneof(block, tie("statement"), ...only(oneLineBlock)));
    const condition = sequence("(", free, maybe(orConditional(operation)), free, ")");
    const simples = commaList(simple, ",", 2);
    const fallback = sequence(FREE, "=", FREE, expression);
    const comma = sequence(FREE, ",", FREE);
    const parameters = sequence(
      "(",
      FREE,
      maybe(sequence("text", comma)),
      maybe(sequence(".", "a_long_name_of_a_parameter", maybe(fallback), comma)),
      maybe(sequence("count", fallback, comma)),
      maybe(fc.oneof(sequence(".", "if", maybe(fallback)), sequence("...", maybe(comma)))),
      FREE,
      ")",
      FREE,
    );
    const items = [
      tie("statement"),
      block,
      sequence("define", BARE, "f", BARE, block),
      ...only(
        sequence("define", BARE, "f", BARE, parameters, block),
        sequence("include", oneOf("std", '"lib/é.nm"'), END),
      ),
    ];
    return {
      operand: choice(
        "expression",
        fc.oneof(name, constant, sequence(name, step), sequence(step, name)),
        call,
        sequence(oneOf("-", "!"), tie("operand")),
        sequence("(", free, expression, free, ")"),
        sequence(name, subscript),
        ...only(literal(entry, 4), literal(constant, 12)),
      ),
      expression: orConditional(several(operation, [], 1, 2)),
      statement: choice(
        "statement",
        sequence(simple, END),
        sequence("return", maybe(expression), END),
        sequence("if", condition, body, maybe(sequence("else", body))),
        sequence("while", condition, fc.oneof(body, sequence(FREE, oneOf("break", "continue"), END))),
        sequence("for", "(", simples, ";", maybe(operation), ";", simples, ")", body),
        sequence("for", "(", name, "in", operation, ")", body),
        ...only(
          sequence("for", "(", maybe(sequence(name, ",")), name, "of", orConditional(operation), ")", body),
          sequence("do", FREE, block, "while", condition, END),
        ),
      ),
      program: sequence(FREE, several(fc.oneof(...items), [], 0, 4)),
    };
  });
  return program;
}

const BLANKS = [" ", " ", " ", " ", " ", " ", " ", "\t ", " \\\n  "];
const CONTINUED_COMMENTS = [" # @ \\\n", "\\\n#@\\\\\n   "];
const LINE_BREAKS = ["\n", "\n", "\n\n\n", " # @\n", " # @ é  \n", "\n\t# @\n", "\n\n# @ \\ \n\n", "# @\n# @\n"];

function spell(tokens: Tokens, dice: Iterator<number>, commentRate: number): string {
  const roll = (sides: number) => dice.next().value % sides;
  const pick = (choices: string[]) => choices[roll(choices.length)];
  const commented = () => roll(100) < commentRate;
  const blank = () => pick(commented() ? CONTINUED_COMMENTS : BLANKS);
  const lineBreak = () => (commented() ? pick(LINE_BREAKS) + pick(LINE_BREAKS) : pick(LINE_BREAKS.slice(0, 3)));
  const words = ([tokens] as unknown[]).flat(Infinity).filter((word) => word !== "") as string[];
  const pieces = words.map((word, at) => {
    if (word === BARE) return " ";
    if (word === END) return lineBreak();
    if (word === FREE) return roll(4) === 0 ? lineBreak() + blank() : "";
    return words[at + 1] === BARE ? word : word + blank();
  });
  let count = 0;
  return pieces.join("").replaceAll("@", () => `note ${++count}`);
}

/** Programs with blanks, line breaks and numbered comments wherever the grammar allows them. Most of them parse. */
export function programs(syntax: "stock" | "modern"): fc.Arbitrary<string> {
  const dice = fc.infiniteStream(fc.noBias(fc.nat(9999)));
  return fc
    .tuple(grammar(syntax === "modern"), dice, fc.constantFrom(0, 3, 40))
    .map(([tokens, rolls, commentRate]) => spell(tokens, rolls, commentRate));
}
