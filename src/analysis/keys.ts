import { SUBSCRIPT_SEPARATOR } from "../runtime/keys.ts";
import type { ArrayLiteral, Expression } from "../syntax/tree.ts";
import type { Bytes } from "../text/bytes.ts";
import { numericValue } from "../text/numeric.ts";
import { constantJoin, unwrap } from "./constants.ts";

/** The key that `[i, j]` or `.name` spells, if it is constant. */
export function constantKey(keys: readonly Expression[]): Bytes | undefined {
  return keys.length === 0 ? undefined : constantJoin(keys, SUBSCRIPT_SEPARATOR);
}

/** A constant key that is valid as the name of an argument. */
export function constantName(keys: readonly Expression[]): Bytes | undefined {
  const key = constantKey(keys);
  return key !== undefined && numericValue(key) === undefined ? key : undefined;
}

function isNeverNumeric(expression: Expression): boolean {
  const node = unwrap(expression);
  return node.kind === "concatenation" ? node.parts.some(isNeverNumeric) : constantName([node]) !== undefined;
}

/** Whether a key is surely not numeric, whatever its parts turn out to be. */
export function isName(keys: readonly Expression[]): boolean {
  return keys.length !== 1 || keys.some(isNeverNumeric);
}

/** Where an entry of a literal goes. Whatever shows only at run time is undefined. */
export interface Slot {
  readonly entry: ArrayLiteral["entries"][number];
  /** For a gap, the key that it skips. */
  readonly key: Bytes | undefined;
  /** The literal's counter, before and after the entry. */
  readonly before: number | undefined;
  readonly after: number | undefined;
  /** Whether its key is computed and may be numeric, and then sets the counter. */
  readonly setsCounter: boolean;
}

export function slotsOf(entries: ArrayLiteral["entries"]): Slot[] {
  let after: number | undefined = 0;
  return entries.map((entry) => {
    const before = after;
    const key = entry.kind === "keyed" ? constantKey(entry.keys) : before?.toString();
    const setsCounter = entry.kind === "keyed" && key === undefined && !isName(entry.keys);
    const number = key === undefined ? undefined : numericValue(key);
    if (number !== undefined) after = (number + 1) | 0;
    else if (setsCounter) after = undefined;
    return { entry, key, before, after, setsCounter };
  });
}
