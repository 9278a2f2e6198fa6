import { ARRAY_RULES, FAULTY_EXPRESSION_RULES, INTEGER_RULES, TEXT_RULES } from "./expressions.ts";
import { Generator, type Grammar, NESTED_KEYS, type Signature, TYPES, type Type } from "./generator.ts";
import { relayOut } from "./layout.ts";
import { Random } from "./random.ts";
import { FAULTY_STATEMENT_RULES, print, SIMPLE_RULES, STATEMENT_RULES, storedValue } from "./statements.ts";

export const STOCK_GRAMMAR: Grammar = {
  integer: INTEGER_RULES,
  text: TEXT_RULES,
  array: ARRAY_RULES,
  simple: SIMPLE_RULES,
  statement: STATEMENT_RULES,
  faultyExpression: FAULTY_EXPRESSION_RULES,
  faultyStatement: FAULTY_STATEMENT_RULES,
};

/** Functions call each other freely until this many calls have been made, which NEdit's stack can hold. */
const MAX_CALLS = 16;

/** Our engine shares large arrays in another way than small ones. */
const LARGE = 40;

const GLOBALS: Record<string, Type> = { $i: "integer", $t: "text", $a: "array", $b: "array" };
const PLAIN_VALUE: Record<Type, string> = { integer: "1", text: '"t"', array: 'split("8,9", ",")' };

/** A program that prints what it computes, and always ends. The same seed gives the same program. */
export function generateProgram(seed: number, grammar: Grammar = STOCK_GRAMMAR): string {
  const random = new Random(seed);
  const g = new Generator(random, grammar, `_${seed}`);
  const globals = Object.entries(GLOBALS).map(([name, type]) => ({ name: g.global(name), type, writable: true }));
  g.faultRate = random.chance(0.4) ? 0.015 : 0;
  g.functions = random.several(0, 3, () => ({
    name: g.global(g.freshName("f")),
    parameters: random.several(0, 3, () => random.pick([...TYPES, "array" as const])),
    result: random.pick(TYPES),
  }));
  const definitions = g.functions.map((signature) => {
    g.variables = globals;
    return definition(g, signature);
  });
  g.current = undefined;
  g.variables = globals;
  const code = [
    supportFunctions(g),
    ...definitions,
    `${g.global("$calls")} = 0\n${g.global("$nestings")} = 0\n${g.global("$rounds")} = 0\n`,
    ...globals.map(({ name, type }) => `${name} = ${PLAIN_VALUE[type]}\n`),
    random.chance(0.3) ? `${g.writable("array")} = ${g.global("list")}(${LARGE})\n` : "",
    g.statements(6, 16),
    ...g.variables.map(({ name, type }) => print(g, type, name)),
  ].join("");
  return random.chance(0.25) ? relayOut(code, random) : code;
}

function definition(g: Generator, signature: Signature): string {
  const { name, parameters, result } = signature;
  g.current = signature;
  g.variables = [...g.variables, ...parameters.map((type, at) => ({ name: `$${at + 1}`, type, writable: false }))];
  const list = g.grammar.parameterList?.(g, signature) ?? "";
  const lines = [
    `if (++${g.global("$calls")} > ${MAX_CALLS}) return ${PLAIN_VALUE[result]}\n`,
    g.statements(1, 5),
    ...parameters.map((type, at) => (g.random.chance(0.5) ? print(g, type, `$${at + 1}`) : "")),
    `return ${storedValue(g, result)}\n`,
  ];
  return `define ${name}${list} {\n${lines.join("").replace(/^(?=.)/gm, "    ")}}\n`;
}

function supportFunctions(g: Generator): string {
  return `define ${g.global("show")} {
    shown = "{"
    for (key in $1) {
        if (${NESTED_KEYS.map((key) => `key == ${key}`).join(" || ")})
            shown = shown key ${g.global("show")}($1[key])
        else
            shown = shown key "=" $1[key] ";"
    }
    return shown "}"
}
define ${g.global("inner")} {
    if ($2 in $1)
        return $1[$2]
    return $1
}
define ${g.global("list")} {
    for (at = 0; at < $1; at++)
        elements[at] = at * 3
    return elements
}
define ${g.global("trace")} {
    t_print("<" $1 ">")
    return $1
}
define ${g.global("nothing")} {
    return
}
`;
}
