import type { Range, Rangeset } from "../editor/rangesets/rangeset.ts";
import { rangesetsOf } from "../editor/rangesets/rangeset-table.ts";
import { type Call, type Difference, type Hook, NG, stopIf } from "./difference.ts";

function setAt(call: Call, index: number): Rangeset | undefined {
  return rangesetsOf(call.document).sets.get(call.integer(index) ?? 0);
}

/** The range between the two positions of a call, or else the selection. Another set has none. */
function rangeOf(call: Call): Range | undefined {
  const { document, args } = call;
  if (args.length === 1) return document.selection;
  const [from, to] = [1, 2].map((index) => document.clamp(call.integer(index) ?? 0)) as [number, number];
  return args.length === 3 ? { start: Math.min(from, to), end: Math.max(from, to) } : undefined;
}

/** The ranges of the call's set that its range overlaps or touches. */
function touched(set: Rangeset, { start, end }: Range): Range[] {
  const last = set.range(set.count);
  // Most macros add ranges from the first to the last.
  return last === undefined || last.end < start
    ? []
    : set.ranges().filter((each) => each.start <= end && each.end >= start);
}

function spoilsByAdding(set: Rangeset, added: Range): boolean {
  const { start, end } = added;
  return touched(set, added).some((each) =>
    each.start === set.range(1)?.start
      ? start < each.start || end < each.end || (start === each.start && end === each.end)
      : (start < each.start && end > each.end) || (start > each.start && end < each.end),
  );
}

function spoilsBySubtracting(set: Rangeset, taken: Range): boolean {
  const { start, end } = taken;
  return touched(set, taken).some((each, at, all) =>
    start <= each.start
      ? end >= each.end && end - start > each.end - each.start
      : start < each.end && (end < each.end || at + 1 < all.length),
  );
}

function spoils(test: (set: Rangeset, range: Range) => boolean): Hook {
  return stopIf((call) => {
    const [set, range] = [setAt(call, 0), rangeOf(call)];
    return set && range && range.start < range.end && test(set, range);
  });
}

export const RANGESETS: readonly Difference[] = [
  {
    id: "overlapping-ranges",
    editors: NG,
    what: "adding or subtracting a range that overlaps others loses or garbles ranges",
    remedy: "test with `rangeset_includes` first, or build a new set from ranges that do not overlap",
    example:
      'insert_string("abcdefgh")\nr = rangeset_create()\nrangeset_add(r, 0, 8)\nrangeset_subtract(r, 2, 4)\nt_print(rangeset_info(r)["count"])',
    calls: { rangeset_add: spoils(spoilsByAdding), rangeset_subtract: spoils(spoilsBySubtracting) },
  },
  {
    id: "break-mode",
    editors: NG,
    what: 'an edit that splits a range in the mode `"break"` spoils the ranges after it',
    remedy: "choose another mode",
    example:
      'insert_string("abcdefgh")\nr = rangeset_create()\nrangeset_set_mode(r, "break")\nrangeset_add(r, 0, 4)\nrangeset_add(r, 6, 8)\nreplace_range(2, 2, "x")\nt_print(rangeset_range(r, 3)["start"])',
    calls: {
      rangeset_set_mode(call) {
        const set = setAt(call, 0);
        if (set === undefined || call.args[1] !== "break") return;
        const { stop } = call.later();
        call.document.observe({
          followEdit(position, _deleted, inserted) {
            const before = set.numberAt(position - 1);
            const isSplit = before > 0 && inserted > 0 && set.range(before + 1)?.start === position + inserted;
            if (set.mode === "break" && isSplit && set.count > before + 1) stop();
          },
        });
      },
    },
  },
  {
    id: "missing-set",
    editors: NG,
    what: "asking about the rangeset 0 is an error, and `rangeset_set_mode` without a mode is none",
    remedy: "test what `rangeset_create` gives",
    example: 't_print(rangeset_info(0)["defined"])',
    calls: {
      "rangeset_info rangeset_destroy rangeset_range": stopIf((call) => call.integer(0) === 0),
      rangeset_set_mode: stopIf((call) => call.args.length === 1 && setAt(call, 0)),
    },
  },
];
