import { describe, expect, test } from "vitest";
import { createEngine } from "../../src/index.ts";
import { MAX_NESTING } from "../../src/syntax/parser.ts";
import { failure, printed } from "../engine/run-macro.ts";

const times = (count, make, separator) => Array.from({ length: count }, (_, index) => make(index)).join(separator);

describe("recursion", () => {
  const down = "define down {\nif ($1 == 0) return 0\nreturn down($1 - 1) + 1\n}\n";

  test("works 19,000 deep, in both kinds of run", async () => {
    expect(createEngine().run(`${down}return down(19000)`)).toBe(19000);
    expect(await createEngine().runAsync(`${down}return down(19000)`)).toBe(19000);
  });

  test("works 5,000 deep with 300 locals, and passes every kind of argument on", () => {
    const locals = times(300, (index) => `v${index} = $1`, "\n");
    const body = "if ($1 == 0) return $n_args $args.tag\nreturn f($1 - 1, 2, 3, .tag = $args.tag)";
    expect(printed(`define f {\n${locals}\n${body}\n}\nt_print(f(5000, .tag = "!"))`)).toBe("3!");
  });

  test("that never ends is an error with a short stack", () => {
    expect(failure("define f {\n    f()\n}\nf()").render()).toMatch(
      /^m\.nm:2:5: error: macro stack overflow\n.*\n.*\nhint: .*\n {2}at f \(m\.nm:2:5\), \d+ times\n {2}at top level \(m\.nm:4:1\)$/,
    );
    const report = failure("define f {\ng()\n}\ndefine g {\nf()\n}\nf()").render();
    expect(report).toMatch(/… \d+ more calls/);
    expect(report.split("\n").length).toBeLessThan(20);
  });
});

describe("large programs", () => {
  test.each([
    ["constants", (index) => index, "a[199999]", "199999"],
    ["named constants", (index) => `.k${index} = "v${index}"`, "a.k199999", "v199999"],
    ["expressions", (index) => `x + ${index}`, "a[199999]", "200000"],
  ])("a literal of 200,000 %s", (_, entry, last, value) => {
    expect(printed(`x = 1\na = { ${times(200_000, entry, ",\n")} }\nt_print(a[], ${last})`)).toBe(`200000 ${value}`);
  });

  test("chains of 20,000 operators, parts and branches", () => {
    expect(printed(`x = 1\nt_print(${times(20_000, () => "x", " + ")})`)).toBe("20000");
    expect(printed(`x = 0\nt_print(${times(20_000, () => "x", " || ")} || 7)`)).toBe("1");
    expect(printed(`x = 1\nt_print(${times(20_000, () => "x", " ")})`)).toBe("1".repeat(20_000));
    expect(printed(`x = 19999\n${times(20_000, (index) => `if (x == ${index}) t_print(${index})`, "\nelse ")}`)).toBe(
      "19999",
    );
  });

  test.each([
    ["sums", "t_print(", "(x + ", "0", ")", ")", `${MAX_NESTING - 1}`],
    ["calls", "t_print(", "max(x, ", "2", ")", ")", "2"],
    ["literals", "t_print(", "{ .k = ", "x", " }", "[])", "1"],
    ["blocks", "", "if (x) {\n", "t_print(3)", "\n}", "", "3"],
    ["loops", "", "for (i = 0; i < 1; i++) ", "t_print(4)", "", "", "4"],
  ])("%s nested up to the limit", (_, head, open, core, close, tail, expected) => {
    const depth = MAX_NESTING - 1;
    expect(printed(`x = 1\n${head}${open.repeat(depth)}${core}${close.repeat(depth)}${tail}`)).toBe(expected);
  });

  test("a call takes 4,096 arguments and no more", () => {
    const call = (count) =>
      `define f {\nreturn $n_args $args[$n_args]\n}\nt_print(f(${times(count, (index) => index, ", ")}))`;
    expect(printed(call(4096))).toBe("40964095");
    expect(failure(call(4097)).message).toContain("the limit is 4096");
  });
});

test("a string that doubles for ever is an error at its place", () => {
  expect(failure('s = "x"\nwhile (1)\n    s = s s').render()).toMatch(
    /^m\.nm:3:9: error: string too long: the limit is/,
  );
});
