import { binary, type Code, concatenation, index, LEVEL, primary, unary } from "./code.ts";
import { type Generator, NESTED_KEYS, type Rule, type Signature, type Type } from "./generator.ts";

const LARGE_NUMBERS = "007 255 46341 65536 1073741824 2147483647 2147483648 4294967297 99999999999".split(" ");
const NUMERIC_TEXTS = ["", " ", "-", "+", "0", "1", "2", "-0", "01", "+3", " 4", "5 ", "\\t-6", "10", "4294967298"];
const WORDS = [
  "a",
  "b",
  "ab",
  "A",
  "1a",
  "1.5",
  "0x1",
  "1 2",
  "- 1",
  "1e3",
  "2\\n",
  "\\x41",
  "\\101",
  "\\377",
  "#",
  '\\"',
];
const KEYS = [
  "0",
  "0",
  "1",
  "1",
  "2",
  "2",
  "3",
  "9",
  "10",
  "-1",
  '"1"',
  '"01"',
  '""',
  '"a"',
  '"z"',
  '"\\xe9"',
  '"__proto__"',
];

const quoted = (text: string): Code => primary(`"${text}"`);

/** A key under which arrays hold integers. There are few, so that a loop which adds keys comes to an end. */
export function scalarKey(g: Generator): Code {
  if (g.random.chance(0.2)) return binary(g.expression("integer"), "&", primary("3"));
  return constantKey(g);
}

export function constantKey(g: Generator): Code {
  const key = g.random.pick(KEYS);
  return key.startsWith("-") ? unary("-", primary(key.slice(1))) : primary(key);
}

/** Never 0, and never -1, which can crash NEdit. */
export function divisor(g: Generator): Code {
  if (g.random.chance(0.3))
    return binary(binary(g.expression("integer"), "&", unary("-", primary("4"))), "|", primary("1"));
  const number = primary(g.random.pick(["2", "3", "7", "10", "65536", '"4"']));
  return g.random.chance(0.25) ? unary("-", number) : number;
}

export function call(g: Generator, { name, parameters }: Signature): Code {
  const types = g.random.chance(0.1) ? [...parameters, "text" as const] : parameters;
  const argument = (type: Type): string => {
    const { text, level } = g.expression(type);
    // In NEdit the unassigned result of an operator shares its inner arrays, which the callee may change.
    return type === "array" && (level < LEVEL.primary || text.startsWith("(")) ? g.readable(type) : text;
  };
  return primary(`${name}(${types.map(argument).join(", ")})`);
}

function operator(weight: number, operators: string, left: Type, right = left): Rule<Code> {
  return { weight, make: (g) => binary(g.expression(left), g.random.pick(operators.split(" ")), g.expression(right)) };
}

/** The ways to get a value that every type has. */
function commonRules(type: Type): Rule<Code>[] {
  const returning = (g: Generator): Signature[] => g.functions.filter(({ result }) => result === type);
  const positions = (g: Generator): number[] =>
    (g.current?.parameters ?? []).flatMap((parameter, at) => (parameter === type ? [at + 1] : []));
  return [
    { weight: 14, leaf: true, make: (g) => primary(g.readable(type)) },
    { weight: 0.5, make: (g) => primary(`(${g.expression(type).text})`) },
    { weight: 4, when: (g) => returning(g).length > 0, make: (g) => call(g, g.random.pick(returning(g))) },
    {
      weight: 1,
      leaf: true,
      when: (g) => positions(g).length > 0,
      make: (g) =>
        primary(`$args[${g.random.pick(["N", '"N"', '" 0N"']).replace("N", `${g.random.pick(positions(g))}`)}]`),
    },
  ];
}

function guardedElement(g: Generator): Code {
  const array = primary(g.readable("array"));
  const key = constantKey(g);
  return binary(binary(key, "in", array), "&&", index(array, key.text));
}

function increment(g: Generator): Code {
  const name = g.writable("integer");
  return primary(g.random.pick([`${name}++`, `${name}--`, `++${name}`, `--${name}`]));
}

function exponent(g: Generator): Code {
  const small = primary(g.random.pick(["0", "1", "2", "3", "5", "31", "32", "33"]));
  return g.random.chance(0.2) ? binary(g.expression("integer"), "&", primary("7")) : small;
}

export const INTEGER_RULES: readonly Rule<Code>[] = [
  ...commonRules("integer"),
  { weight: 8, leaf: true, make: (g) => primary(`${g.random.between(0, 12)}`) },
  { weight: 2, leaf: true, make: (g) => primary(g.random.pick(LARGE_NUMBERS)) },
  { weight: 3, leaf: true, make: (g) => quoted(g.random.pick(NUMERIC_TEXTS)) },
  { weight: 2, leaf: true, make: increment },
  { weight: 2, leaf: true, make: guardedElement },
  { weight: 1, leaf: true, when: (g) => !!g.current, make: (g) => primary(g.random.pick(["$n_args", "$args[]"])) },
  operator(10, "+ - *", "integer"),
  operator(3, "& |", "integer"),
  operator(4, "&& ||", "integer"),
  operator(4, "< <= > >=", "integer"),
  operator(2, "==", "text"),
  // Given an array, NEdit's != goes on with garbage instead of failing.
  { ...operator(2, "!=", "text"), when: (g) => g.faultRate === 0 },
  operator(2, "in", "text", "array"),
  operator(1, "in", "array"),
  { weight: 3, make: (g) => binary(g.expression("integer"), g.random.pick(["/", "%"]), divisor(g)) },
  { weight: 2, make: (g) => binary(g.expression("integer"), g.random.pick(["^", "**"]), exponent(g)) },
  { weight: 0.3, make: (g) => binary(divisor(g), "^", g.expression("integer")) },
  { weight: 4, make: (g) => unary(g.random.pick(["-", "!"]), g.expression("integer")) },
  { weight: 2, make: (g) => index(g.expression("array"), "") },
  { weight: 1, make: (g) => primary(`length(${g.expression("text").text})`) },
  { weight: 1, make: (g) => primary(`${g.global("trace")}(${g.expression("integer").text})`) },
  {
    weight: 1,
    make: (g) =>
      concatenation([binary(g.expression("integer"), "%", primary("1000")), primary(g.random.pick(["0", "7"]))]),
  },
];

export const TEXT_RULES: readonly Rule<Code>[] = [
  ...commonRules("text"),
  { weight: 6, leaf: true, make: (g) => quoted(g.random.pick(WORDS)) },
  { weight: 4, leaf: true, make: (g) => quoted(g.random.pick(NUMERIC_TEXTS)) },
  { weight: 4, leaf: true, make: (g) => primary(g.readable("integer")) },
  { weight: 8, make: (g) => g.expression("integer") },
  { weight: 8, make: (g) => concatenation(g.random.several(2, 3, () => g.expression("text"))) },
];

export const ARRAY_RULES: readonly Rule<Code>[] = [
  ...commonRules("array"),
  { weight: 1, leaf: true, make: () => primary("$empty_array") },
  { weight: 2, leaf: true, make: (g) => primary(`split("${g.random.pick(["4,5,6", "7", "1,,02,3"])}", ",")`) },
  operator(4, "+ + - & |", "array"),
  {
    weight: 2,
    // Of a variable only, because in NEdit the unassigned result of an operator shares its inner arrays.
    make: (g) => primary(`${g.global("inner")}(${g.readable("array")}, ${g.random.pick(NESTED_KEYS)})`),
  },
];

export const FAULTY_EXPRESSION_RULES: readonly Rule<Code>[] = [
  {
    weight: 2,
    make: (g) => binary(g.expression("integer"), g.random.pick(["/", "%"]), quoted(g.random.pick(["0", ""]))),
  },
  { weight: 1, make: (g) => binary(primary("0"), "^", unary("-", primary(`${g.random.between(1, 2)}`))) },
  { weight: 2, make: (g) => index(g.expression("array"), scalarKey(g).text) },
  { weight: 1, make: (g) => index(g.expression("array"), `${g.expression("text").text}, ${scalarKey(g).text}`) },
  { weight: 1, make: (g) => index(g.expression("text"), g.random.pick(["", "0"])) },
  { weight: 1, make: (g) => primary(`${g.global("missing")}(${g.expression("text").text})`) },
  { weight: 1, make: (g) => primary(`$args[${g.expression("integer").text}]`) },
  {
    weight: 3,
    leaf: true,
    make: (g) => primary(g.random.pick(["unset", "unset++", "--unset", g.global("$unset"), "$9"])),
  },
  {
    weight: 2,
    leaf: true,
    make: (g) => primary(g.random.pick([`${g.global("nothing")}()`, 't_print("")', "deselect_all()"])),
  },
  {
    weight: 1,
    leaf: true,
    make: (g) => primary(g.random.pick(["length", "length()", g.global("trace"), "$cursor++"])),
  },
];
