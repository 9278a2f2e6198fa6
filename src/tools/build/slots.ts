import type { ArrayLiteral, Expression, KeyedEntry } from "../../syntax/tree.ts";
import { type Remarks, takeRemarks } from "./entries.ts";
import { constantNumber } from "./keys.ts";
import type { Scope } from "./scope.ts";

/** The counter of a literal at one point: its value, or "variable" once a key has set it at run time. */
export type Counter = number | "variable" | "unused";

/** An entry of a literal, with what building knows about its place. */
export interface Slot {
  readonly entry: ArrayLiteral["entries"][number];
  readonly before: Counter;
  readonly after: Counter;
  /** Whether its key must be tested or read at run time to set the counter. */
  readonly setsCounter: boolean;
  readonly remarks: Remarks | undefined;
}

export function constantKey({ keys }: KeyedEntry): number | undefined {
  return keys.length === 1 ? constantNumber(keys[0] as Expression) : undefined;
}

/** For each entry, whether a later one will be stored under the counter that it leaves. */
function findCounterUses({ entries }: ArrayLiteral): boolean[] {
  let used = false;
  const uses = entries.toReversed().map((entry) => {
    const usedAfter = used;
    if (entry.kind === "keyed") used &&= constantKey(entry) === undefined;
    else used ||= entry.kind !== "gap";
    return usedAfter;
  });
  return uses.reverse();
}

export function slotsOf(literal: ArrayLiteral, scope: Scope): Slot[] {
  const uses = findCounterUses(literal);
  const remarks = takeRemarks(literal, literal.entries, scope);
  let after: Counter = 0;
  return literal.entries.map((entry, index) => {
    const before = after;
    const constant = entry.kind === "keyed" ? constantKey(entry) : before;
    const isOpen = entry.kind === "keyed" && constant === undefined && scope.unit.keys.kindOf(entry.keys) !== "name";
    if (!uses[index]) after = "unused";
    else if (isOpen) after = "variable";
    else if (typeof constant === "number") after = (constant + 1) | 0;
    return { entry, before, after, setsCounter: isOpen && after === "variable", remarks: remarks[index] };
  });
}
