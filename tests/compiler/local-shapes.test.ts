// The compiler keeps some locals in cheaper forms. Under a debugger it does not, so that is the model here.
import { describe, expect, test } from "vitest";
import { MODES, outcomeOnHost } from "../../scripts/conformance/in-engine.ts";
import { Random } from "../../scripts/fuzz/programs/random.ts";
import { failure, printed } from "../engine/run-macro.ts";

describe("a record that is not built", () => {
  test("takes given names over its defaults, and still runs every default", () => {
    const macro = `
      define loud { t_print("ran ")\n return 1 }
      define f {
        o = { .a = loud(), .b = 2 } + $args
        return o.a o["b"] ("c" in o) ("a" in o)
      }
      t_print(f(.a = 7), f(.c = 0, .b = "x"))`;
    expect(printed(macro)).toBe("ran ran 7201 1x11");
  });

  test("keeps its names while the same call runs again inside", () => {
    const macro = `
      define f {
        inner = $args.n > 0 ? f(.n = $args.n - 1) : ""
        o = { .n = 9 } + $args
        return inner o.n $args.n
      }
      t_print(f(.n = 2))`;
    expect(printed(macro)).toBe("001122");
  });

  test("holds copies, and can be made from its own old fields", () => {
    const macro = `
      list = { 1 }
      for (i = 0; i < 3; i++) {
        o = { .a = i ? o.b : "a", .b = i ? o.a : "b", .list = list }
        list[0]++
        t_print(o.a o.b o.list[0] " ")
      }`;
    expect(printed(macro)).toBe("ab1 ba2 ab3 ");
  });

  test("has the errors and hints of one that is", () => {
    const miss = (name) =>
      failure(`define f {\no = { .width = 1 } + $args\nreturn o.${name}\n}\nf(.height = 2)`).render();
    expect(miss("widht")).toMatch(
      /^m.nm:3:\d+: error: referenced array value not in array: widht.*did you mean width/s,
    );
    expect(miss("heigth")).toContain("did you mean height");
    expect(failure("if (0) o = { .a = 1 }\nx = o.a").message).toContain("variable not set: o");
  });
});

describe("a text that grows in a loop", () => {
  test("is whole whenever it is read, also inside what is appended", () => {
    const macro = `
      s = 5
      for (i = 0; i < 3000; i++) {
        s = s "ab" (i % 1000 ? "" : length(s))
        if (i == 1500) kept = s
      }
      t_print(length(s), length(kept), substring(s, 0, 6), substring(kept, 2002, 2012))`;
    expect(printed(macro)).toBe("6010 3008 5ab1ab ab2002abab");
  });

  test("becomes text even if nothing is added", () => {
    expect(printed('s = 7\nfor (i = 0; i < 1; i++) s = s ""\nt_print(s == "07")')).toBe("0");
  });
});

function drawProgram(random) {
  const name = () => random.pick(["a", "b", "c"]);
  const read = () =>
    random.pick([
      `o.${name()}`,
      "o.a",
      `("${name()}" in o)`,
      `("${name()}" in $args)`,
      "$args[]",
      "s",
      "length(s)",
      "i",
    ]);
  const names = () => random.several(0, 3, () => `.${name()} = ${random.pick(["1", '"x"', "$1", "{ $1 }[0]"])}`);
  const statement = () =>
    random.pick([
      `s = s ${read()} ${read()}`,
      `s = s "${"-".repeat(random.pick([0, 1, 900]))}"`,
      `s = ${random.pick([read(), read(), "{ 1 }"])}`,
      `t_print(${read()})`,
      `if ($1 > 0) t_print(f(${["$1 - 1", ...names()].join(", ")}))`,
      `if ("b" in $args) s = s $args.b`,
    ]);
  const record = `{ ${[".a = 0", ...names()].join(", ")} }${random.chance(0.8) ? " + $args" : ""}`;
  const loop = `for (i = 0; i < 3; i++) {\n${random.several(1, 5, statement).join("\n")}\n}`;
  return `define f {\ns = ""\no = ${record}\n${loop}\nreturn s\n}\nt_print(f(2, .b = 3, .c = 4), f(1))`;
}

test("random programs with both forms give the same in every mode", async () => {
  let finished = 0;
  for (let seed = 1; seed <= 150; seed++) {
    const macro = drawProgram(new Random(seed));
    const outcomes = [];
    for (const mode of MODES) outcomes.push(await outcomeOnHost(macro, mode));
    expect(outcomes, macro).toEqual(MODES.map(() => outcomes.at(-1)));
    if (outcomes[0].error === undefined) finished++;
  }
  expect(finished).toBeGreaterThan(50);
});
