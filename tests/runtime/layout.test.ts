import { expect, test } from "vitest";
import { Machine } from "../../src/engine/machine.ts";
import { Source } from "../../src/syntax/source.ts";

test("a macro that uses up its layouts takes none from another engine", () => {
  const sets = Array.from({ length: 16 }, (_, bit) => `if (i & ${1 << bit}) a.f${bit} = 1`).join("\n");
  const greedy = new Machine({}).run(
    new Source("greedy", `for (i = 0; i < 40000; i++) {\na = {}\n${sets}\n}\nreturn a`),
  );
  expect(greedy.store.table?.size).toBeGreaterThan(0);
  const record = new Machine({}).run(new Source("modest", "a.fresh = 1\nreturn { .other = 2 } + a"));
  expect(record.store.layout.keys).toEqual(["other", "fresh"]);
});
