// NEdit-ng never copies an array. Where the new syntax promises a copy, and the value is known to be an array, built
// code makes one. NEdit and XNEdit copy by themselves, so they skip that work.
import { type Borrowing, isRepeatable } from "../../../analysis/borrowing.ts";
import { unwrap } from "../../../analysis/constants.ts";
import { FAILS, NO_EFFECTS } from "../../../analysis/effects.ts";
import type { Expression, ForOf, Node, Parameter, SimpleStatement, Target, Variable } from "../../../syntax/tree.ts";
import { walk } from "../../../syntax/walk.ts";
import { LAST_COPYING_VERSION } from "../convention.ts";
import {
  asOperand,
  assign,
  binary,
  EMPTY_ARRAY,
  forIn,
  helperCall,
  ifThen,
  index,
  number,
  variable,
} from "../plain/make.ts";
import type { Plain, PlainStatement, PlainTarget } from "../plain/tree.ts";
import { lowerName } from "./arguments.ts";
import type { Lowered, Lowering, Prelude } from "./lowering.ts";

const SHARES_ARRAYS = binary(variable("$VERSION"), ">", number(LAST_COPYING_VERSION));

/** A new array with the elements of `array`, in every editor. It fails for any other value. */
export function merged(array: Plain): Plain {
  return binary(asOperand(array), "+", EMPTY_ARRAY);
}

/** Lowers a value that is about to be stored as a copy. */
export function lowerStored(node: Expression, lowering: Lowering): Lowered {
  const lowered = lowering.lower(node);
  const { types, routines, inline, borrowings } = lowering.analysis;
  const inner = unwrap(node);
  if (inner.kind !== "variable" || inner.name === "$empty_array" || inner.name === "$args") return lowered;
  const isSure = types.of(inner) === "array";
  if (inline) return isSure ? { ...lowered, value: merged(lowered.value) } : lowered;
  const isBorrowed = [...borrowings].some(
    ([binder, { variable, isArray }]) => binder.kind === "parameter" && variable.name === inner.name && isArray,
  );
  const isKnown = isSure || (isBorrowed && !types.isReassigned(inner.name)) || routines.holdsArray(inner.name);
  return isKnown ? { ...lowered, value: helperCall("nmac_own", [lowered.value]) } : lowered;
}

function copiesAtOnce({ isArray, shows }: Borrowing, { analysis }: Lowering): boolean {
  return isArray && shows && !analysis.inline;
}

/** The value for a parameter, or for the variable of a loop. */
export function borrowed(value: Plain, binder: Parameter | ForOf, lowering: Lowering): Plain {
  const borrowing = lowering.analysis.borrowings.get(binder);
  return borrowing && copiesAtOnce(borrowing, lowering) ? helperCall("nmac_own", [value]) : value;
}

/** A value that need not be an array is copied only when an element is first changed. This sets the flag for that. */
export function postponeCopy(binder: Parameter | ForOf, lowering: Lowering): PlainStatement[] {
  const borrowing = lowering.analysis.borrowings.get(binder);
  if (borrowing === undefined || borrowing.writes.size === 0 || copiesAtOnce(borrowing, lowering)) return [];
  const flag = lowering.temporary();
  lowering.copyFlags.set(borrowing, flag);
  return [assign(flag, SHARES_ARRAYS)];
}

/** The arrays inside a borrowed one that a write goes through, outermost first, as far as their keys can be repeated. */
function innerArrays(target: Target, lowering: Lowering): PlainTarget[] {
  const path: Target[] = [];
  for (let node = target; node.kind !== "variable"; node = node.array as Target) path.unshift(node);
  const unknown = path.findIndex((node) => node.kind === "index" && !node.keys.every(isRepeatable));
  return path.slice(0, unknown).map((node) => lowering.lower(node).value as PlainTarget);
}

/** What must run before a statement that may change an element of a borrowed array. */
export function unshare(node: SimpleStatement, lowering: Lowering): Prelude {
  const borrowing = [...lowering.analysis.borrowings.values()].findLast(({ writes }) => writes.has(node));
  if (borrowing === undefined || node.kind === "call") return { statements: [], hoisted: NO_EFFECTS };
  const copy = (array: PlainTarget): PlainStatement => assign(array, EMPTY_ARRAY, "+=");
  const flag = lowering.copyFlags.get(borrowing);
  const inner = innerArrays(node.target, lowering);
  const statements = [
    ...(flag ? [ifThen(flag, [copy(lowerName(borrowing.variable, lowering)), assign(flag, number(0))])] : []),
    ...(inner.length > 0 ? [ifThen(SHARES_ARRAYS, inner.map(copy))] : []),
  ];
  return { statements, hoisted: statements.length > 0 ? FAILS : NO_EFFECTS };
}

/** Whether a literal in `root` may come to be changed, so that one array cannot serve for all rounds of a loop. */
export function letsLiteralEscape(root: Node): boolean {
  let escapes = false;
  walk(root, (node, parent) => {
    escapes ||=
      node.kind === "array" && parent?.kind !== "index" && parent?.kind !== "field" && parent?.kind !== "binary";
  });
  return escapes;
}

/** If the body of a loop may change the arrays that it has yet to visit, they are copied before it starts. */
export function ownElements(array: Variable, key: Variable, loop: ForOf, { analysis }: Lowering): PlainStatement[] {
  const borrowing = analysis.borrowings.get(loop);
  if (!borrowing?.isArray || !borrowing.isExposed) return [];
  return [ifThen(SHARES_ARRAYS, [forIn(key, array, [assign(index(array, key), EMPTY_ARRAY, "+=")])])];
}
