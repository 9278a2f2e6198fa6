import { expect, test } from "vitest";
import { Random } from "../../scripts/fuzz/programs/random.ts";
import { Table } from "../../src/runtime/table.ts";

test("a table agrees with a Map, whichever key it saw last", () => {
  const random = new Random(1);
  const [table, model] = [new Table(), new Map()];
  for (let step = 0; step < 5000; step++) {
    const key = random.pick(["", "a", "b", "c", 0, -1, 7]);
    const operation = random.pick(["get", "has", "set", "delete"]);
    if (operation === "set") {
      expect(table.set(key, step)).toBe(!model.has(key));
      model.set(key, step);
    } else expect(table[operation](key)).toBe(model[operation](key));
    const visited = new Map();
    table.forEach((value, each) => {
      visited.set(each, value);
    });
    expect([table.size, visited]).toEqual([model.size, model]);
  }
});
