import type { Range, Rangeset } from "../editor/rangesets/rangeset.ts";
import { rangesetsOf } from "../editor/rangesets/rangeset-table.ts";
import { type Call, type Difference, NG, stopIf } from "./difference.ts";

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

/** Whether the call's range lies inside one of its set, and ends before that does. */
function liesInside(call: Call, isStrict: boolean): boolean {
  const [set, range] = [setAt(call, 0), rangeOf(call)];
  const outer = range && set?.range(set.numberAt(range.start));
  return (
    outer !== undefined &&
    range !== undefined &&
    range.start < range.end &&
    range.end < outer.end &&
    (!isStrict || outer.start < range.start)
  );
}

export const RANGESETS: readonly Difference[] = [
  {
    id: "range-inside-range",
    editors: NG,
    what: "adding or subtracting a range inside another loses the rest of that one",
    remedy: "test with `rangeset_includes` first, or build a new set from ranges that do not overlap",
    example: 'insert_string("abcdefgh")\nr = rangeset_create()\nrangeset_add(r, 0, 8)\nrangeset_subtract(r, 2, 4)',
    calls: {
      rangeset_add: stopIf((call) => liesInside(call, false)),
      rangeset_subtract: stopIf((call) => {
        const [set, range] = [setAt(call, 0), rangeOf(call)];
        const [first, last] = [set?.range(1), set?.range(set.count)];
        const coversSeveral =
          range && first && last && first.start !== last.start && range.start < first.start && range.end > last.end;
        return coversSeveral || liesInside(call, true);
      }),
    },
  },
  {
    id: "break-mode",
    editors: NG,
    what: 'an edit that splits a range in the mode `"break"` spoils the ranges after it',
    remedy: "choose another mode",
    example:
      'insert_string("abcdefgh")\nr = rangeset_create()\nrangeset_set_mode(r, "break")\nrangeset_add(r, 0, 4)\nrangeset_add(r, 6, 8)\nreplace_range(2, 2, "x")',
    calls: {
      rangeset_set_mode(call) {
        const set = setAt(call, 0);
        if (set === undefined || call.args[1] !== "break") return;
        call.document.observe({
          followEdit(position, _deleted, inserted) {
            const before = set.numberAt(position - 1);
            const isSplit = before > 0 && inserted > 0 && set.range(before + 1)?.start === position + inserted;
            if (set.mode === "break" && isSplit && set.count > before + 1) call.stop();
          },
        });
      },
    },
  },
  {
    id: "missing-set",
    editors: NG,
    what: "asking about the rangeset 0, or for a range of a set that does not exist, is an error",
    remedy: "test what `rangeset_create` gives",
    example: 't_print(rangeset_info(0)["defined"])',
    calls: {
      "rangeset_info rangeset_destroy": stopIf((call) => call.integer(0) === 0),
      rangeset_range: stopIf((call) => (call.integer(0) ?? 64) >>> 0 < 64 && setAt(call, 0) === undefined),
      rangeset_set_mode: stopIf((call) => call.args.length === 1 && setAt(call, 0)),
    },
  },
];
