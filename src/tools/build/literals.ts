import type { ArrayLiteral, KeyedEntry } from "../../syntax/tree.ts";
import type { Bytes } from "../../text/bytes.ts";
import { NO_EFFECTS } from "./effects.ts";
import { joinPreludes, linesOnly, store, storeKeyed, withRemarks } from "./entries.ts";
import { MAX_STRING_BYTES } from "./limits.ts";
import { plain } from "./operands.ts";
import { type Destination, fillFromParts } from "./parts.ts";
import type { Lowered, Prelude, Scope } from "./scope.ts";
import { type Slot, slotsOf } from "./slots.ts";

/** A nested literal is filled in place up to this depth. Below it, the subscripts would cost more than a copy. */
const IN_PLACE_DEPTH = 2;

/** The text of a key that is a single number or string. */
function fixedKey({ keys: [key, ...more], dotted }: KeyedEntry, scope: Scope): Bytes | undefined {
  const isFixed = key?.kind === "number" || (key?.kind === "string" && key.value.length <= MAX_STRING_BYTES);
  if (!isFixed || more.length > 0) return undefined;
  const text = scope.unit.excerpts.copy(key.start, key.end);
  return dotted ? `"${text}"` : text;
}

function storeAndCount({ before }: Slot, entry: KeyedEntry, { array, counter }: Destination, scope: Scope): Prelude {
  return storeKeyed(array, entry, scope, (key) => {
    const step = `${counter} = ${key} + 1`;
    if (scope.unit.keys.kindOf(entry.keys) === "numeric") return [step];
    const start = typeof before === "number" ? [`${counter} = ${before}`] : [];
    return [...start, `if (${scope.numericTest(key)})`, ...scope.indented([step])];
  });
}

function storeSlot(slot: Slot, destination: Destination, scope: Scope): Prelude {
  const { entry, before, after } = slot;
  const { array, counter, depth } = destination;
  if (entry.kind === "gap") return after === "variable" ? linesOnly(`${counter}++`) : linesOnly();
  const value = entry.kind === "keyed" ? entry.value : entry;
  const key = entry.kind === "keyed" ? fixedKey(entry, scope) : typeof before === "number" ? String(before) : undefined;
  if (key !== undefined && value.kind === "array" && depth < IN_PLACE_DEPTH && !scope.substitutes?.has(value))
    return lowerLiteral(value, `${array}[${key}]`, scope, depth + 1);
  if (entry.kind !== "keyed")
    return store(`${array}[${key ?? counter + (after === "variable" ? "++" : "")}]`, entry, scope);
  return slot.setsCounter ? storeAndCount(slot, entry, destination, scope) : storeKeyed(array, entry, scope);
}

function storeSlots(slots: readonly Slot[], destination: Destination, scope: Scope): Prelude {
  return joinPreludes(scope.sharing(slots, (slot) => withRemarks(storeSlot(slot, destination, scope), slot.remarks)));
}

/** Statements that make `array`, a variable or an element, hold the value of a literal. */
export function lowerLiteral(literal: ArrayLiteral, array: Bytes, scope: Scope, depth = 0): Prelude {
  const slots = slotsOf(literal, scope);
  const counter = slots.some(({ setsCounter }) => setsCounter) ? scope.temporary() : "";
  const destination = { array, counter, depth };
  if (scope.unit.plan.split.has(literal)) return fillFromParts(slots, destination, scope, storeSlots);
  return joinPreludes([linesOnly(`${array} = $empty_array`), storeSlots(slots, destination, scope)]);
}

export function lowerLiteralValue(literal: ArrayLiteral, scope: Scope): Lowered {
  if (literal.entries.length === 0) return plain("$empty_array");
  const text = scope.temporary();
  const { lines, hoisted } = lowerLiteral(literal, text, scope);
  // One statement can only be the sum of some parts, which may as well stand in the expression.
  const sum = lines.length === 1 ? lines[0]?.slice(`${text} = `.length) : undefined;
  if (sum === undefined) return { lines, hoisted, text, effects: NO_EFFECTS };
  return plain(sum.includes("\n") ? `(${sum})` : sum, hoisted);
}
