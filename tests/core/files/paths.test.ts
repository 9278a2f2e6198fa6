import { posix } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { basename, dirname, join, relative, resolve } from "../../../src/core/files/paths.ts";

const path = fc
  .tuple(
    fc.constantFrom("", "/"),
    fc.array(fc.constantFrom("a", "b.c", ".", "..", "\\"), { minLength: 1, maxLength: 5 }),
  )
  .map(([root, steps]) => root + steps.join("/"));

test("paths are taken apart and put together as Node.js does it", () => {
  const property = fc.property(path, path, (one, other) => {
    const from = posix.resolve("/", one);
    expect([basename(one), dirname(one), dirname(`${one}/`), join(one, other)]).toEqual([
      posix.basename(one),
      posix.dirname(one),
      posix.dirname(`${one}/`),
      posix.join(one, other),
    ]);
    expect(resolve(from, other)).toBe(posix.resolve(from, other));
    expect(relative(from, other)).toBe(posix.relative(from, posix.resolve(from, other)));
  });
  fc.assert(property, { seed: 22, numRuns: 500 });
});
