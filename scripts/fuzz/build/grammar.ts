import { atLeast, binary, type Code, concatenation, index, LEVEL, primary } from "../programs/code.ts";
import type { Generator, Grammar, Rule, Signature, Type } from "../programs/generator.ts";
import { generateProgram, STOCK_GRAMMAR } from "../programs/program.ts";
import { Random } from "../programs/random.ts";
import * as declared from "./declarations.ts";

const FIELDS = ["a", "z", "if", "length"];
const NESTED_FIELDS = ["m", "n"];

const integer = (g: Generator): string => g.expression("integer").text;
const trace = (g: Generator, value: string): string => `${g.global("trace")}(${value})`;

/** A key that is a name, though often only at run time. */
function nameKey(g: Generator): string {
  return g.random.pick([
    () => `"${g.random.pick(FIELDS)}"`,
    () => trace(g, `"${g.random.pick(FIELDS)}"`),
    () => concatenation([primary('"z"'), binary(g.expression("integer"), "&", primary("1"))]).text,
    () => `${integer(g)}, ${g.random.between(0, 1)}`,
  ])();
}

function namedEntry(g: Generator): string {
  if (g.random.chance(g.faultRate * 4)) return `[${g.expression("text").text}] = ${integer(g)}`;
  if (g.random.chance(0.2)) return `.${g.random.pick(NESTED_FIELDS)} = ${g.expression("array").text}`;
  return g.random.chance(0.6) ? `.${g.random.pick(FIELDS)} = ${integer(g)}` : `[${nameKey(g)}] = ${integer(g)}`;
}

function entry(g: Generator): string {
  const choice = g.random.fraction();
  if (choice < 0.08) return "";
  if (choice < 0.55) return integer(g);
  return choice < 0.78 ? namedEntry(g) : `[${g.expression("text").text}] = ${integer(g)}`;
}

/** A list that may spread over several lines. */
function list(g: Generator, items: readonly string[]): string {
  return g.random.chance(0.15) ? `\n${items.join(",\n")}\n` : items.join(", ");
}

function literal(g: Generator, ...last: string[]): Code {
  return primary(`{ ${list(g, [...g.random.several(0, 3, () => entry(g)), ...last])} }`);
}

/** Too large for one function, so that it is split. Only its size is kept, since loops would take long over it. */
function largeLiteral(g: Generator): string {
  const small = (): string => (g.random.chance(0.04) ? entry(g) : g.readable("integer"));
  const entries = g.random.several(450, 600, small).join(", ");
  return `t_print(length(${g.global("show")}({ ${entries} })), "\\n")\n`;
}

function spread(g: Generator): string {
  return `...${g.current && g.random.chance(0.3) ? "$args" : g.expression("array").text}`;
}

function withNames(g: Generator, name: string, parameters: readonly Type[]): Code {
  const kinds: (Type | undefined)[] = [...parameters];
  for (let count = g.random.between(1, 2); count > 0; count--)
    kinds.splice(g.random.between(0, kinds.length), 0, undefined);
  const named = (): string => (g.random.chance(0.25) ? spread(g) : namedEntry(g));
  const args = kinds.map((type) => (type === undefined ? named() : g.expression(type).text));
  return primary(`${name}(${list(g, args)})`);
}

function namedCall(g: Generator, functions: readonly Signature[]): Code {
  const { name, parameters } = g.random.pick(functions);
  return withNames(g, name, parameters);
}

function callRule(type: Type): Rule<Code> {
  const returning = (g: Generator): Signature[] => g.functions.filter(({ result }) => result === type);
  return { weight: 6, when: (g) => returning(g).length > 0, make: (g) => namedCall(g, returning(g)) };
}

function guarded(array: string, field: string, element: string): Code {
  return binary(binary(primary(`"${field}"`), "in", primary(array)), "&&", primary(element));
}

function namedArgument(g: Generator): Code {
  const field = g.random.pick(FIELDS);
  return guarded(
    "$args",
    field,
    g.random.pick([`$args.${field}`, `$args["${field}"]`, `$args[${trace(g, `"${field}"`)}]`]),
  );
}

function field(g: Generator): Code {
  const [array, name] = [g.readable("array"), g.random.pick(FIELDS)];
  return guarded(array, name, `${array}.${name}`);
}

const inFunction = (g: Generator): boolean => g.current !== undefined;
const integerPosition = (g: Generator): number => (g.current?.parameters.indexOf("integer") ?? -1) + 1;

const INTEGER_RULES: Rule<Code>[] = [
  callRule("integer"),
  declared.conditionalRule("integer"),
  { weight: 0.5, make: (g) => index(literal(g, `[5] = ${integer(g)}`), "\n5\n") },
  { weight: 6, make: (g) => index(literal(g, `[5] = ${integer(g)}`), "5") },
  { weight: 3, make: (g) => primary(`${literal(g, `.a = ${integer(g)}`).text}.a`) },
  { weight: 3, leaf: true, make: (g) => primary(g.random.pick(["{ 4, 5 }[1]", "{}[]", '{ .a = { , "7" } }.a[1]'])) },
  { weight: 4, make: (g) => primary(trace(g, integer(g))) },
  { weight: 2, make: (g) => withNames(g, g.global("trace"), ["integer"]) },
  { weight: 1, make: (g) => withNames(g, "length", ["text"]) },
  { weight: 0.5, make: (g) => primary(`(\n${integer(g)}\n)`) },
  { weight: 2, leaf: true, make: field },
  { weight: 5, leaf: true, when: inFunction, make: namedArgument },
  {
    weight: 2,
    leaf: true,
    when: (g) => integerPosition(g) > 0,
    make: (g) => primary(`$args[${trace(g, `"0${integerPosition(g)}"`)}]`),
  },
];

const ARRAY_RULES: Rule<Code>[] = [
  callRule("array"),
  declared.conditionalRule("array"),
  { weight: 14, make: literal },
  { weight: 2, leaf: true, make: (g) => primary(g.random.pick(["{}", "{ 1, 2 }", "{ .m = { 3 }, [2] = 4, 5, }"])) },
  { weight: 1, make: (g) => primary(`${literal(g, `.m = ${g.expression("array").text}`).text}.m`) },
  // Without the positional arguments, which need not be integers.
  { weight: 3, leaf: true, when: inFunction, make: () => primary("($args - { , 0, 0, 0, 0 })") },
];

const SIMPLE_RULES: Rule<string>[] = [
  { weight: 2, make: (g) => `${g.writable("array")}.${g.random.pick(FIELDS)} = ${integer(g)}` },
  { weight: 0.5, make: (g) => `delete ${g.writable("array")}.${g.random.pick(FIELDS)}` },
  { weight: 2, make: (g) => `${g.writable("array")} = ${literal(g).text}` },
  { weight: 4, when: (g) => g.functions.length > 0, make: (g) => namedCall(g, g.functions).text },
];

function loopWithLiterals(g: Generator): string {
  const name = g.freshName("c");
  const value = (text: string): string => index(literal(g, `[0] = ${text}`), "0").text;
  const either = (text: string): string => (g.random.chance(0.6) ? value(text) : text);
  const head = `for (${name} = ${either("0")}; ${either(name)} < ${g.random.between(1, 3)}; ${name} += ${either("1")})`;
  return head + g.body({ loop: true, variables: [{ name, type: "integer", writable: false }] });
}

function oneLineIf(g: Generator): string {
  const block = (): string => `{ ${g.simpleStatement()} }`;
  const test = (): string => `if (${atLeast(LEVEL.or, g.expression("integer"))})`;
  return `${test()} ${block()} else ${g.random.chance(0.5) ? `${test()} ` : ""}${block()}\n`;
}

const STATEMENT_RULES: Rule<string>[] = [
  { weight: 4, make: loopWithLiterals },
  { weight: 2, leaf: true, make: oneLineIf },
  { weight: 0.1, leaf: true, make: largeLiteral },
];

const GRAMMAR: Grammar = {
  ...STOCK_GRAMMAR,
  integer: [...STOCK_GRAMMAR.integer, ...INTEGER_RULES],
  text: [...STOCK_GRAMMAR.text, callRule("text"), declared.conditionalRule("text")],
  array: [...STOCK_GRAMMAR.array, ...ARRAY_RULES],
  simple: [...STOCK_GRAMMAR.simple, ...SIMPLE_RULES, ...declared.SIMPLE_RULES],
  statement: [...STOCK_GRAMMAR.statement, ...STATEMENT_RULES, ...declared.STATEMENT_RULES],
  parameterList: declared.parameterList,
  faultyStatement: [
    ...STOCK_GRAMMAR.faultyStatement,
    { weight: 1, make: (g) => `${withNames(g, "deselect_all", []).text}\n` },
  ],
};

/** A program full of the new syntax and of side effects. Some of its lines end in a numbered comment. */
export function generateExtendedProgram(seed: number, isPortable = false): string {
  const random = new Random(-seed);
  let comments = 0;
  const program = generateProgram(seed, { ...GRAMMAR, isPortable }).replace(
    /\b\d{10,}\b|\\(?:x[89a-f].|[23]\d\d)/g,
    (large) => (isPortable ? "7" : large),
  );
  return program.replace(/(?<!\\|define.*)\n/g, () => (random.chance(0.1) ? ` # note ${++comments}.\n` : "\n"));
}
