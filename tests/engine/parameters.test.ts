import { expect, test } from "vitest";
import { Machine } from "../../src/engine/machine.ts";
import { createEngine } from "../../src/index.ts";
import { Source } from "../../src/syntax/source.ts";
import { failure } from "./run-macro.ts";

const GREET = 'define greet(name, .greeting = "Hello") {\n return greeting " " name\n}\n';

test.each([
  ['greet("a", .greting = 1)', "greet has no argument .greting", "did you mean .greeting?"],
  ['greet("a", ["x y"] = 1)', 'greet has no argument ["x y"]', 'call it as greet(name, .greeting = "Hello")'],
  ["greet(1, 2)", "greet takes at most 1 argument", 'call it as greet(name, .greeting = "Hello")'],
  ['greet(.name = "a")', "greet needs the argument name", expect.stringMatching(/^name is passed by position/)],
])("%s fails at the caller's line", (call, message, hint) => {
  const error = failure(`${GREET}x = ${call}`);
  expect(error).toMatchObject({ message, hint, position: { line: 4, column: 5 } });
  expect(error.macroStack).toHaveLength(1);
});

test("an unknown name is refused every time, also after good calls", () => {
  const engine = createEngine();
  engine.run(GREET);
  for (let round = 0; round < 3; round++) {
    expect(engine.run('return greet("a", .greeting = "Hi")')).toBe("Hi a");
    expect(() => engine.run('greet("a", .greeting = "Hi", .mark = 1)')).toThrow("greet has no argument .mark");
  }
});

test("a host passes both kinds to declared parameters", () => {
  const engine = createEngine();
  engine.run(GREET);
  expect(engine.call("greet", ["you"], { greeting: "Hi" })).toBe("Hi you");
  expect(() => engine.call("greet")).toThrow("greet needs the argument name");
});

test("calls with constant names share one array, unless the callee could keep it", () => {
  const distinctArrays = (definition: string) => {
    const machine = new Machine({});
    machine.run(new Source("f", definition));
    const symbol = machine.globals.symbol("f");
    const [seen, call] = [new Set(), symbol.call];
    symbol.call = (depth, named) => seen.add(named) && call(depth, named);
    machine.run(new Source("m", "for (i = 0; i < 5; i++) f(.a = i)"));
    return seen.size;
  };
  expect(distinctArrays("define f(.a) { return a }")).toBe(1);
  expect(distinctArrays("define f(.a) { return $args }")).toBe(5);
  expect(distinctArrays("define f {\no = { .a = 0 } + $args\nreturn o.a $args.a }")).toBe(1);
  expect(distinctArrays('define f { return $args[tolower("A")] }')).toBe(5);
});

test("named parameters survive deep recursion and pauses", async () => {
  const macro = "define down(.n, .sum = 0) { return n == 0 ? sum : down(.n = n - 1, .sum = sum + n) }\n";
  const runs = [9000, 8000].map((n) => createEngine().runAsync(`${macro}return down(.n = $1)`, { args: [n] }));
  expect(await Promise.all(runs)).toEqual([40504500, 32004000]);
  expect(createEngine().run(`${macro}return down(.n = 9000)`)).toBe(40504500);
});

test("a function may have more named parameters than a record has fields", () => {
  const names = Array.from({ length: 40 }, (_, index) => `.p${index}`);
  const call = `f(${names.map((name, index) => `${name} = ${index}`)})`;
  expect(createEngine().run(`define f(${names}) { return p0 p39 }\nreturn ${call}`)).toBe("039");
});
