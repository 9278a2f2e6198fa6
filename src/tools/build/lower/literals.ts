import { combine, NO_EFFECTS } from "../../../analysis/effects.ts";
import { type Slot, slotsOf } from "../../../analysis/keys.ts";
import { isBare } from "../../../analysis/names.ts";
import { surelySetAfter } from "../../../analysis/surely-set.ts";
import type { ArrayLiteral, KeyedEntry, Node, Variable } from "../../../syntax/tree.ts";
import { walk } from "../../../syntax/walk.ts";
import { numericValue } from "../../../text/numeric.ts";
import { assign, binary, EMPTY_ARRAY, ifThen, increment, index, number } from "../plain/make.ts";
import type { FillEntry, Plain, PlainTarget } from "../plain/tree.ts";
import { numericTest } from "./checks.ts";
import { lowerKey, storeKeyed, withComments } from "./entries.ts";
import { type Lowered, type Lowering, type Prelude, withoutPrelude } from "./lowering.ts";
import { lowerStored } from "./sharing.ts";

/** A nested literal is filled in place up to this depth. Below it, the subscripts would cost more than a copy. */
const IN_PLACE_DEPTH = 2;

/** Where the entries of a literal go. */
interface Destination {
  readonly array: PlainTarget;
  /** Only a literal in which a key sets the counter at run time has this, and only such a one uses it. */
  readonly counter: Variable;
  /** The number of subscripts in `array`. */
  readonly depth: number;
}

type CountedSlot = Slot & Pick<FillEntry, "takesCounter" | "leavesCounter">;

/** The counter needs a variable only where it is not known, and a later entry will be stored under it. */
function withCounterUses(slots: readonly Slot[]): CountedSlot[] {
  let isUsed = false;
  const counted = slots.toReversed().map((slot) => {
    const { entry, key, before, after } = slot;
    const isUsedAfter = isUsed;
    if (entry.kind === "keyed") isUsed &&= key === undefined || numericValue(key) === undefined;
    else isUsed ||= entry.kind !== "gap";
    const [takesCounter, leavesCounter] = [isUsed && before === undefined, isUsedAfter && after === undefined];
    return { ...slot, setsCounter: slot.setsCounter && isUsedAfter, takesCounter, leavesCounter };
  });
  return counted.reverse();
}

/** The key of an entry, if that is a single number or string. */
function fixedKey({ entry, before }: Slot, lowering: Lowering): Plain | undefined {
  if (entry.kind !== "keyed") return before === undefined ? undefined : number(before);
  const [key, ...more] = entry.keys;
  const isFixed = (key?.kind === "number" || key?.kind === "string") && !lowering.analysis.changed.has(key);
  return isFixed && more.length === 0 ? lowerKey(key, entry, lowering).value : undefined;
}

function storeAndCount(
  { before }: Slot,
  entry: KeyedEntry,
  { array, counter }: Destination,
  lowering: Lowering,
): Prelude {
  return storeKeyed(array, entry, lowering, (key) => {
    const step = assign(counter, binary(key, "+", number(1)));
    if (lowering.analysis.types.kindOfKey(entry.keys) === "numeric") return [step];
    const start = before === undefined ? [] : [assign(counter, number(before))];
    return [...start, ifThen(numericTest(key, lowering), [step])];
  });
}

function storeSlot(slot: CountedSlot, destination: Destination, lowering: Lowering): Prelude {
  const { entry, leavesCounter } = slot;
  const { array, counter, depth } = destination;
  if (entry.kind === "gap") return { statements: leavesCounter ? [increment(counter)] : [], hoisted: NO_EFFECTS };
  const stored = entry.kind === "keyed" ? entry.value : entry;
  const key = fixedKey(slot, lowering);
  if (key !== undefined && stored.kind === "array" && depth < IN_PLACE_DEPTH && !lowering.substitutes?.has(stored))
    return lowerLiteral(stored, index(array, key), lowering, depth + 1);
  if (entry.kind === "keyed")
    return slot.setsCounter ? storeAndCount(slot, entry, destination, lowering) : storeKeyed(array, entry, lowering);
  const { statements, hoisted, value, effects } = lowerStored(entry, lowering);
  const element = index(array, key ?? (leavesCounter ? increment(counter) : counter));
  return { statements: [...statements, assign(element, value)], hoisted: combine(hoisted, effects) };
}

function readsOnlyAssigned(entry: Node, assigned: ReadonlySet<string>): boolean {
  let isSafe = true;
  walk(entry, (node) => {
    isSafe &&= node.kind !== "variable" || !isBare(node.name) || assigned.has(node.name);
  });
  return isSafe;
}

/** Makes `array`, a variable or an element, hold the value of a literal. */
export function lowerLiteral(literal: ArrayLiteral, array: PlainTarget, lowering: Lowering, depth = 0): Prelude {
  const slots = withCounterUses(slotsOf(literal.entries));
  const counter = slots.some(({ setsCounter }) => setsCounter) ? lowering.temporary() : undefined;
  const destination = { array, counter: counter as Variable, depth };
  let { assigned } = lowering;
  let hoisted = NO_EFFECTS;
  const entries = lowering.sharing(slots, (slot, at): FillEntry => {
    const stored = withComments(storeSlot(slot, destination, lowering), literal, at, lowering);
    hoisted = combine(hoisted, stored.hoisted);
    const canMove = lowering.substitutes !== undefined || readsOnlyAssigned(slot.entry, assigned);
    if (!canMove) assigned = surelySetAfter(slot.entry, assigned);
    const { takesCounter, leavesCounter } = slot;
    return { statements: stored.statements, canMove, takesCounter, leavesCounter };
  });
  return { statements: [{ kind: "fill", array, counter, entries }], hoisted };
}

export function lowerLiteralValue(literal: ArrayLiteral, lowering: Lowering): Lowered {
  if (literal.entries.length === 0) return withoutPrelude(EMPTY_ARRAY);
  const value = lowering.temporary();
  return { ...lowerLiteral(literal, value, lowering), value, effects: NO_EFFECTS };
}
