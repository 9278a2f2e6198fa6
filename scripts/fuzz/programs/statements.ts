import { atLeast, LEVEL } from "./code.ts";
import { call, constantKey, divisor, scalarKey } from "./expressions.ts";
import { type Generator, NESTED_KEYS, type Rule, TYPES, type Type } from "./generator.ts";

/** Storing an array in itself doubles its size, so a program may nest arrays only this often. */
const MAX_NESTINGS = 7;
/** Loops over large arrays, one inside another, would take too long without a limit on their rounds. */
export const MAX_ROUNDS = 100;

/** A value to keep. Text is cut, because a loop could double it again and again. */
export function storedValue(g: Generator, type: Type): string {
  const { text, level } = g.expression(type);
  if (type === "array" && g.grammar.isPortable) return `(${text}) + $empty_array`;
  const mayGrow = type === "text" && (g.inLoop || g.current) && (level === LEVEL.concatenation || text.startsWith("("));
  return mayGrow ? `substring(${text}, 0, 24)` : text;
}

export function print(g: Generator, type: Type, value: string): string {
  return type === "array" ? `t_print(${g.global("show")}(${value}) "\\n")\n` : `t_print(${value}, "\\n")\n`;
}

function assignment(g: Generator, type: Type): string {
  return `${g.writable(type)} = ${storedValue(g, type)}`;
}

/** A compound assignment or an increment. */
function update(g: Generator, target: string): string {
  if (g.random.chance(0.3)) return g.random.pick([`${target}++`, `${target}--`, `++${target}`, `--${target}`]);
  if (g.random.chance(0.25)) return `${target} ${g.random.pick(["/=", "%="])} ${divisor(g).text}`;
  return `${target} ${g.random.pick(["+=", "-=", "*=", "&=", "|="])} ${g.expression("integer").text}`;
}

function arrayUpdate(g: Generator, target: string): string {
  return `${target} ${g.random.pick(["+=", "+=", "-=", "&=", "|="])} ${g.expression("array").text}`;
}

function keys(g: Generator): string {
  return g.random.chance(0.1) ? `${scalarKey(g).text}, ${g.random.between(0, 1)}` : scalarKey(g).text;
}

function store(g: Generator, array: string): string {
  return `${array}[${keys(g)}] = ${g.expression("integer").text}`;
}

function deletion(g: Generator, array: string): string {
  return `delete ${array}[${g.random.chance(0.1) ? "" : g.random.chance(0.1) ? g.random.pick(NESTED_KEYS) : keys(g)}]`;
}

export const SIMPLE_RULES: readonly Rule<string>[] = [
  { weight: 5, make: (g) => assignment(g, "integer") },
  { weight: 3, make: (g) => assignment(g, "text") },
  { weight: 4, make: (g) => assignment(g, "array") },
  { weight: 5, make: (g) => update(g, g.writable("integer")) },
  { weight: 1.5, make: (g) => arrayUpdate(g, g.writable("array")) },
  { weight: 8, make: (g) => store(g, g.writable("array")) },
  { weight: 2, make: (g) => deletion(g, g.writable("array")) },
  { weight: 3, when: (g) => g.functions.length > 0, make: (g) => call(g, g.random.pick(g.functions)).text },
];

function declaration(g: Generator): string {
  const type = g.random.pick(TYPES);
  // Storing an element creates the array.
  if (type === "array" && g.random.chance(0.4)) {
    const element = store(g, "");
    return `${g.declare(type)}${element}\n`;
  }
  const value = storedValue(g, type);
  return `${g.declare(type)} = ${value}\n`;
}

/** One variable that holds values of several types in turn, to test the compiler's inference. */
function changingVariable(g: Generator): string {
  const name = g.freshName("v");
  const steps = g.random.several(2, 3, () => {
    const type = g.random.pick(TYPES);
    return `${name} = ${storedValue(g, type)}\n${print(g, type, name)}`;
  });
  return steps.join("");
}

function elementUpdate(g: Generator): string {
  const array = g.writable("array");
  const key = constantKey(g).text;
  return `if (${key} in ${array}) ${update(g, `${array}[${key}]`)}\n`;
}

function nesting(g: Generator): string {
  const target = `${g.writable("array")}[${g.random.pick(NESTED_KEYS)}]`;
  return `if (${g.global("$nestings")}++ < ${MAX_NESTINGS}) ${target} = ${storedValue(g, "array")}\n`;
}

function nestedChange(g: Generator): string {
  const array = g.writable("array");
  const key = g.random.pick(NESTED_KEYS);
  const change = g.random.pick([
    store,
    store,
    deletion,
    (_: Generator, inner: string) => `${inner} -= ${g.readable("array")}`,
  ]);
  // If a call replaces the inner array meanwhile, NEdit loses the change and we do not.
  const { functions } = g;
  g.functions = [];
  const statement = `if (${key} in ${array}) ${change(g, `${array}[${key}]`)}\n`;
  g.functions = functions;
  return statement;
}

function conditional(g: Generator): string {
  const branches = g.random.several(1, 2, () => `if (${g.operand("integer")})${g.body()}`).join("else ");
  const text = g.random.chance(0.4) ? `${branches}else${g.body()}` : branches;
  return g.random.chance(0.5) ? text.replace(/^}\nelse/gm, "} else") : text;
}

function countedLoop(g: Generator): string {
  const name = g.freshName("c");
  const rounds = g.random.between(0, 3);
  const also = (): string => (g.random.chance(0.2) ? `, ${g.simpleStatement()}` : "");
  const body = (first = ""): string =>
    g.body({ loop: true, first, variables: [{ name, type: "integer", writable: false }] });
  const leave = `if (++${name} > ${rounds}) break\n`;
  return g.random.pick([
    () => `for (${name} = 0${also()}; ${name} < ${rounds}; ${name}++${also()})${body()}`,
    () =>
      `for (${name} = "${rounds}"; ${name} > 0 && ${atLeast(LEVEL.unary, g.expression("integer"))}; ${name} -= 1)${body()}`,
    () => `${name} = ${rounds}\nwhile (${name}-- > 0)${body()}`,
    () => `${name} = 0\n${g.random.pick(["while ()", "while (1)", "for (;;)"])}${body(leave)}`,
  ])();
}

function forIn(g: Generator): string {
  const name = g.freshName("k");
  const array = g.writable("array");
  const changes = [
    `delete ${array}[${name}]`,
    deletion(g, array),
    store(g, array),
    `${array} = ${g.readable("array")}`,
  ];
  const changesIt = g.random.chance(0.5) && !g.grammar.isPortable;
  const limit = `if (++${g.global("$rounds")} > ${MAX_ROUNDS}) break\n`;
  const first = `${limit}t_print(${name} ";")\n${changesIt ? `${g.random.pick(changes)}\n` : ""}`;
  const head = `for (${name} in ${changesIt ? array : g.operand("array")})`;
  return head + g.body({ loop: true, first, variables: [{ name, type: "text", writable: false }] });
}

function earlyReturn(g: Generator): string {
  return `if (${g.operand("integer")}) return ${storedValue(g, g.current?.result ?? "integer")}\n`;
}

function printed(type: Type): Rule<string>["make"] {
  return (g) => print(g, type, g.expression(type).text);
}

export const STATEMENT_RULES: readonly Rule<string>[] = [
  { weight: 24, leaf: true, make: (g) => `${g.simpleStatement()}\n` },
  { weight: 6, leaf: true, make: declaration },
  { weight: 1, leaf: true, make: changingVariable },
  { weight: 5, leaf: true, make: printed("integer") },
  { weight: 3, leaf: true, make: printed("text") },
  { weight: 3, leaf: true, make: printed("array") },
  { weight: 3, leaf: true, make: elementUpdate },
  { weight: 4, leaf: true, make: nesting },
  { weight: 4, leaf: true, when: (g) => !g.grammar.isPortable, make: nestedChange },
  { weight: 2, leaf: true, when: (g) => g.current !== undefined, make: earlyReturn },
  {
    weight: 4,
    leaf: true,
    when: (g) => g.inLoop,
    make: (g) => `if (${g.operand("integer")}) ${g.random.pick(["break", "continue"])}\n`,
  },
  { weight: 5, make: conditional },
  { weight: 4, make: countedLoop },
  { weight: 4, make: forIn },
];

function wrongTarget(g: Generator): string {
  const names = ["$1", "$n_args", "$cursor", "$empty_array", "length", "unset", g.global("$unset"), g.global("trace")];
  return g.random.pick([...names, g.readable("text"), g.readable("array")]);
}

function setOnOnePath(g: Generator): string {
  const name = g.freshName("u");
  const head = g.random.pick([`if (${g.operand("integer")})`, `for (${name} in ${g.readable("array")})`]);
  return `${head} ${name} = 1\nt_print(${name})\n`;
}

export const FAULTY_STATEMENT_RULES: readonly Rule<string>[] = [
  { weight: 1, make: (g) => `${wrongTarget(g)} = ${g.expression("integer").text}\n` },
  { weight: 1, make: (g) => `${update(g, wrongTarget(g))}\n` },
  { weight: 1, make: (g) => `${store(g, wrongTarget(g))}\n` },
  { weight: 1, make: (g) => `${deletion(g, wrongTarget(g))}\n` },
  { weight: 1, make: (g) => `${update(g, `${g.writable("array")}[${keys(g)}]`)}\n` },
  { weight: 1, make: (g) => `${g.random.pick([store, deletion])(g, `${g.writable("array")}[${keys(g)}]`)}\n` },
  { weight: 1, make: (g) => `${arrayUpdate(g, g.writable("integer"))}\n` },
  { weight: 1, make: setOnOnePath },
];
