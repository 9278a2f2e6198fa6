import type { Document } from "../../editor/document.ts";
import { RANGESET_MODES, type Range, type Rangeset } from "../../editor/rangesets/rangeset.ts";
import { MAX_RANGESETS, rangesetsOf } from "../../editor/rangesets/rangeset-table.ts";
import { MacroArray } from "../../runtime/array.ts";
import { Fault } from "../../runtime/fault.ts";
import type { Value } from "../../runtime/value.ts";
import type { Bytes } from "../../text/bytes.ts";
import { builtin, type Routine, variable } from "../declare/builtin.ts";
import { integer, ofKind, optional, type Parameter, readInteger, readTextOr, value } from "../declare/parameters.ts";

/** 0, which `rangeset_create` gives when it fails, is an identifier that never has a set. */
function readIdentifier(argument: Value, complaint: string): number {
  const isInteger = typeof argument === "number" || (typeof argument === "string" && !/[^0-9 \t]/.test(argument));
  const identifier = isInteger ? readInteger(argument, "") : -1;
  if (identifier < 0 || identifier > MAX_RANGESETS) throw new Fault(complaint);
  return identifier;
}

function lookUp(document: Document, argument: Value, routine: string, place = "First"): Rangeset | undefined {
  const { sets } = rangesetsOf(document);
  if (typeof argument === "number" && sets.has(argument)) return sets.get(argument);
  return sets.get(readIdentifier(argument, `${place} parameter is an invalid rangeset label in ${routine}`));
}

function readSet(document: Document, argument: Value, routine: string): Rangeset {
  const set = lookUp(document, argument, routine);
  if (set === undefined) throw new Fault(`Rangeset does not exist in ${routine}`);
  return set;
}

function readOtherSet(document: Document, argument: Value, routine: string): Rangeset {
  const set = lookUp(document, argument, routine, "Second");
  if (set === undefined) throw new Fault(`Second rangeset does not exist in ${routine}`);
  return set;
}

/** The range between two positions, or else the selection. */
function readRange(document: Document, from: Value | undefined, to: Value | undefined, routine: string): Range {
  if (from === undefined || to === undefined) {
    const { active, rectangular, start, end } = document.selection;
    if (!active || rectangular) throw new Fault(`Selection missing or rectangular in call to ${routine}`);
    return { start: document.clamp(start), end: document.clamp(end) };
  }
  const first = document.clamp(readInteger(from, routine));
  const second = document.clamp(readInteger(to, routine));
  return { start: Math.min(first, second), end: Math.max(first, second) };
}

function identifiersIn(array: MacroArray): number[] {
  if (array.size > MAX_RANGESETS) throw new Fault("Too many elements in array in rangeset_destroy");
  return Array.from({ length: array.size }, (_, key) => {
    const element = array.get(key);
    if (element === undefined) throw new Fault("Invalid key in array in rangeset_destroy");
    return readIdentifier(element, "Invalid rangeset label in array in rangeset_destroy");
  });
}

function setter(property: "color" | "name", wanted: string, summary: string): Routine {
  const name = `rangeset_set_${property}`;
  return builtin({
    name,
    summary,
    parameters: [value("set"), value(property)],
    run({ document }, identifier, text) {
      const set = readSet(document, identifier, name);
      set[property] = readTextOr(text, `Second parameter is not a ${wanted} string in ${name}`);
    },
  });
}

function optionalPosition(name: string): Parameter<Value | undefined> {
  return optional(ofKind("position", value(name)));
}

function record(fields: Record<Bytes, Value>): MacroArray {
  return MacroArray.ofEntries(Object.entries(fields));
}

export const rangesetBuiltins = [
  builtin({
    name: "rangeset_create",
    summary:
      "Returns the identifier of a new rangeset, or an array of `count` of them. Past 63 in a document, it returns 0 or an empty array.",
    parameters: [optional(integer("count"))],
    returns: "value",
    run({ document }, count) {
      const table = rangesetsOf(document);
      if (count === undefined) return table.create();
      const length = table.sets.size + count > MAX_RANGESETS ? 0 : count;
      return MacroArray.ofList(Array.from({ length }, () => table.create()));
    },
  }),
  builtin({
    name: "rangeset_destroy",
    summary: "Discards a rangeset, or each one in an array with keys from 0.",
    parameters: [value("sets")],
    run({ document }, sets) {
      const identifiers =
        typeof sets === "object"
          ? identifiersIn(sets)
          : [readIdentifier(sets, "Invalid rangeset label in rangeset_destroy")];
      for (const identifier of identifiers) rangesetsOf(document).sets.delete(identifier);
    },
  }),
  builtin({
    name: "rangeset_add",
    summary:
      "Adds a range, or the selection, and returns its number in the set. With two arguments it adds another set and returns 0.",
    parameters: [value("set"), optionalPosition("start"), optionalPosition("end")],
    returns: "integer",
    run({ document }, identifier, from, to) {
      const set = readSet(document, identifier, "rangeset_add");
      if (from !== undefined && to === undefined) {
        for (const range of readOtherSet(document, from, "rangeset_add").ranges()) set.add(range);
        return 0;
      }
      const range = readRange(document, from, to, "rangeset_add");
      set.add(range);
      return set.numberAt(range.start);
    },
  }),
  builtin({
    name: "rangeset_subtract",
    summary: "Takes a range, or the selection, out of a set. With two arguments it takes out another set.",
    parameters: [value("set"), optionalPosition("start"), optionalPosition("end")],
    run({ document }, identifier, from, to) {
      const set = readSet(document, identifier, "rangeset_subtract");
      if (from !== undefined && to === undefined)
        for (const range of readOtherSet(document, from, "rangeset_subtract").ranges()) set.subtract(range);
      else set.subtract(readRange(document, from, to, "rangeset_subtract"));
    },
  }),
  builtin({
    name: "rangeset_invert",
    summary: "Makes a set hold exactly the text that it did not hold.",
    parameters: [value("set")],
    run: ({ document }, identifier) => readSet(document, identifier, "rangeset_invert").invert(document.length),
  }),
  builtin({
    name: "rangeset_info",
    summary: "Returns an array with the keys `defined`, `count`, `color`, `name` and `mode`.",
    parameters: [value("set")],
    returns: "array",
    run({ document }, identifier) {
      const set = lookUp(document, identifier, "rangeset_info");
      const { count = 0, color = "", name = "", mode = "" } = set ?? {};
      return record({ defined: set ? 1 : 0, count, color, name, mode });
    },
  }),
  builtin({
    name: "rangeset_range",
    summary:
      "Returns `start` and `end` of the range with a number from 1, or of the whole set. The array is empty if there is no such range or set.",
    parameters: [value("set"), optional(value("number"))],
    returns: "array",
    run({ document }, identifier, argument) {
      const set = lookUp(document, identifier, "rangeset_range");
      if (set === undefined) return record({});
      const number = argument === undefined ? undefined : readInteger(argument, "rangeset_range");
      const first = set.range(number ?? 1);
      const last = number === undefined ? set.range(set.count) : first;
      return record(first && last ? { start: first.start, end: last.end } : {});
    },
  }),
  builtin({
    name: "rangeset_includes",
    summary: "Returns the number of the range that holds a position, or the cursor; 0 if none does.",
    parameters: [value("set"), optionalPosition("position")],
    returns: "integer",
    run({ document }, identifier, position) {
      const set = readSet(document, identifier, "rangeset_includes");
      return set.numberAt(position === undefined ? document.cursor : readInteger(position, "rangeset_includes"));
    },
  }),
  builtin({
    name: "rangeset_get_by_name",
    summary: "Returns an array of the identifiers of the sets with a name, newest first.",
    parameters: [value("name")],
    returns: "array",
    run({ document }, argument) {
      const name = readTextOr(argument, "First parameter is not a name string in rangeset_get_by_name");
      const named = [...rangesetsOf(document).sets].filter(([, set]) => set.name === name);
      return MacroArray.ofList(named.map(([identifier]) => identifier).reverse());
    },
  }),
  setter("name", "valid name", "Names a set, for `rangeset_get_by_name`."),
  setter("color", "color name", "Gives a set a background colour, which `rangeset_info` reports."),
  builtin({
    name: "rangeset_set_mode",
    summary:
      'Says whether text put at or inside a range joins it: "maintain", "ins_del", "del_ins", "include", "exclude" or "break".',
    parameters: [value("set"), optional(value("mode"))],
    run({ document }, identifier, argument = "") {
      const set = readSet(document, identifier, "rangeset_set_mode");
      const name = readTextOr(argument, "Second parameter is not a string in rangeset_set_mode");
      const mode = RANGESET_MODES.find((candidate) => candidate === name);
      if (mode === undefined)
        throw new Fault(
          "Second parameter is not a valid mode in rangeset_set_mode",
          `the modes are ${RANGESET_MODES.join(", ")}`,
        );
      set.mode = mode;
    },
  }),
  variable({
    name: "$rangeset_list",
    summary: "An array of the identifiers of the document's rangesets, oldest first.",
    returns: "array",
    read: ({ document }) => MacroArray.ofList([...rangesetsOf(document).sets.keys()]),
  }),
];
