// Rules for declared parameters, `?:`, `do` and `for … of`.
import { atLeast, type Code, LEVEL, primary } from "../programs/code.ts";
import type { Generator, Rule, Signature, Type, Variable } from "../programs/generator.ts";
import { MAX_ROUNDS, print, storedValue } from "../programs/statements.ts";

/** `length` is also a function. */
const NAMED_PARAMETERS: Record<string, Type> = { a: "integer", z: "integer", length: "integer", m: "array" };

export function parameterList(g: Generator, { parameters }: Signature): string {
  if (g.random.chance(0.35)) return "";
  // A default runs before the count of calls that ends a recursion.
  const { functions } = g;
  g.functions = [];
  const declare = (name: string, type: Type, isOptional: boolean): string => {
    const fallback = isOptional ? ` = ${storedValue(g, type)}` : "";
    g.variables = [...g.variables, { name, type, writable: true }];
    return name + fallback;
  };
  const required = g.random.between(0, parameters.length);
  const entries = parameters.map((type, at) => declare(g.freshName("p"), type, at >= required));
  if (g.random.chance(0.3)) entries.push(declare(g.freshName("p"), "array", true));
  for (const [name, type] of Object.entries(NAMED_PARAMETERS))
    if (g.random.chance(0.5)) entries.push(`.${declare(name, type, !g.random.chance(g.faultRate * 4))}`);
  if (g.random.chance(0.9)) entries.push("...");
  g.functions = functions;
  return g.random.chance(0.15) ? `(\n${entries.join(",\n")}\n)` : `(${entries.join(", ")})`;
}

function choice(g: Generator, type: Type): string {
  const gap = (): string => (g.random.chance(0.1) ? "\n" : " ");
  const branch = (): string => `${g.operand("integer")} ?${gap()}${storedValue(g, type)} :${gap()}`;
  return g.random.several(1, 2, branch).join("") + storedValue(g, type);
}

export function conditionalRule(type: Type): Rule<Code> {
  return { weight: 4, make: (g) => primary(`(${choice(g, type)})`) };
}

function doLoop(g: Generator): string {
  const name = g.freshName("c");
  const variables: Variable[] = [{ name, type: "integer", writable: false }];
  const body = g.body({ loop: true, first: `${name}++\nt_print("d")\n`, variables });
  const also = g.random.chance(0.6) ? ` && ${atLeast(LEVEL.unary, g.expression("integer"))}` : "";
  const block = g.random.chance(0.7) ? `${body.trimEnd()} ` : body;
  return `${name} = 0\ndo${block}while (${name} < ${g.random.between(0, 3)}${also})\n`;
}

function loopOverValues(g: Generator): string {
  const [key, value] = [g.freshName("k"), g.freshName("e")];
  const limit = `if (++${g.global("$rounds")} > ${MAX_ROUNDS}) break\n`;
  const type = g.random.pick(["integer", "integer", "array"] as const);
  const variables: Variable[] = [{ name: value, type, writable: true }];
  if (g.random.chance(0.5)) variables.unshift({ name: key, type: "text", writable: false });
  const listed = `{ ${g.random.several(0, 3, () => g.expression(type).text).join(", ")} }`;
  const scalars = (): string => `${atLeast(LEVEL.primary, g.expression("array"))} - { .m = 0, .n = 0 }`;
  const array = type === "array" || g.random.chance(0.3) ? listed : scalars();
  const first = limit + variables.map((each) => print(g, each.type, each.name)).join("");
  return `for (${variables.map(({ name }) => name).join(", ")} of ${array})${g.body({ loop: true, first, variables })}`;
}

function chosenAssignment(g: Generator): string {
  const type = g.random.pick(["integer", "text", "array"] as const);
  return `${g.writable(type)} = ${choice(g, type)}`;
}

export const SIMPLE_RULES: Rule<string>[] = [{ weight: 3, make: chosenAssignment }];

export const STATEMENT_RULES: Rule<string>[] = [
  { weight: 3, make: doLoop },
  { weight: 5, make: loopOverValues },
  {
    weight: 2,
    leaf: true,
    when: (g) => g.current !== undefined,
    make: (g) => `if (${g.operand("integer")}) return ${choice(g, g.current?.result ?? "integer")}\n`,
  },
];
