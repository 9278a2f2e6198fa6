import fc from "fast-check";
import { expect, test } from "vitest";
import { PositionList } from "../../../src/editor/rangesets/position-list.ts";
import { RANGESET_MODES, Rangeset } from "../../../src/editor/rangesets/rangeset.ts";

const LENGTH = 40;
const range = fc
  .tuple(fc.nat(LENGTH), fc.nat(LENGTH))
  .map(([a, b]) => ({ start: Math.min(a, b), end: Math.max(a, b) }));

function runsOf(inside: boolean[]) {
  const runs = inside.map(Number).join("").matchAll(/1+/g);
  return [...runs].map((run) => ({ start: run.index, end: run.index + run[0].length }));
}

test("adding, subtracting and inverting agree with a flag for each byte", () => {
  const steps = fc.array(fc.tuple(fc.constantFrom("add", "add", "subtract", "invert"), range));
  fc.assert(
    fc.property(steps, (operations) => {
      const set = new Rangeset();
      let inside: boolean[] = Array(LENGTH).fill(false);
      for (const [operation, span] of operations) {
        if (operation === "invert") {
          set.invert(LENGTH);
          inside = inside.map((flag) => !flag);
        } else {
          set[operation](span);
          inside.fill(operation === "add", span.start, span.end);
        }
        expect(set.ranges()).toEqual(runsOf(inside));
      }
      expect(inside.map((_, position) => set.numberAt(position) > 0)).toEqual(inside);
    }),
    { seed: 1 },
  );
});

test("in every mode, text that an edit does not touch stays in or out of the set", () => {
  fc.assert(
    fc.property(
      fc.constantFrom(...RANGESET_MODES),
      fc.array(range),
      range,
      fc.nat(3),
      (mode, ranges, edit, inserted) => {
        const set = Object.assign(new Rangeset(), { mode });
        for (const span of ranges) set.add(span);
        const flags = (length: number) => Array.from({ length }, (_, position) => set.numberAt(position) > 0);
        const before = flags(LENGTH);
        const deleted = edit.end - edit.start;
        set.followEdit(edit.start, deleted, inserted);
        expect(flags(LENGTH + inserted - deleted).toSpliced(edit.start, inserted)).toEqual(
          before.toSpliced(edit.start, deleted),
        );
      },
    ),
    { seed: 2, numRuns: 500 },
  );
});

test("a long list of positions can be built backwards and moved", () => {
  const list = new PositionList();
  for (let position = 200_000; position > 0; position -= 2) list.splice(0, 0, [position]);
  list.splice(50_000, 50_000, [], 7);
  expect([list.length, list.at(0), list.at(49_999), list.at(50_000), list.at(100_000)]).toEqual([
    100_000,
    2,
    100_000,
    100_009,
    undefined,
  ]);
  expect(list.countBelow(100_009)).toBe(50_000);
});
