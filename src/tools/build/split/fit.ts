// The third stage: literals move out of a function that is too large for NEdit. Sizes are exact counts of plain code.
import { MAX_INSTRUCTIONS } from "../limits.ts";
import { parenthesized } from "../plain/make.ts";
import { expand, mapWithin, replaceIn, replaceOperands } from "../plain/rewrite.ts";
import type { Fill, Plain, PlainStatement } from "../plain/tree.ts";
import { fillFromParts, sizeOf } from "./parts.ts";

type Statements = readonly PlainStatement[];

/** An entry larger than this gives up its own literals first. So a deep literal is cut every so many levels. */
const ENTRY_SIZE = 1000;

/** Maps the literals that lie in no other literal. */
function mapFills(statements: Statements, map: (fill: Fill) => Fill): Statements {
  return statements.map((node) =>
    node.kind === "fill" ? map(node) : mapWithin(node, (inner) => mapFills(inner, map)),
  );
}

/**
 * A literal that has become one assignment to a temporary can stand in the next statement again, where the source had
 * it. Not in the head of a loop, though: there it is a constant, which is made only once.
 */
function putBack(made: Statements, { array }: Fill, next: PlainStatement | undefined): PlainStatement | undefined {
  const [only, ...more] = made;
  if (only?.kind !== "assignment" || more.length > 0 || next === undefined || next.kind === "for") return undefined;
  let isUsed = false;
  const [rewritten] = replaceIn([next], (value) => {
    if (value !== array) return undefined;
    isUsed = true;
    return only.value.kind === "binary" ? parenthesized(only.value) : only.value;
  });
  return isUsed ? rewritten : undefined;
}

function replaceFills(statements: Statements, replacements: ReadonlyMap<Fill, Statements>): Statements {
  const reversed: PlainStatement[] = [];
  for (const node of statements.toReversed()) {
    if (node.kind !== "fill") {
      reversed.push(mapWithin(node, (inner) => replaceFills(inner, replacements)));
      continue;
    }
    const made = replacements.get(node) ?? [node];
    const merged = putBack(made, node, reversed.at(-1));
    if (merged !== undefined) reversed[reversed.length - 1] = merged;
    else for (const statement of made.toReversed()) reversed.push(statement);
  }
  return reversed.reverse();
}

/** Moves literals out, the largest first, until the statements take at most `room` instructions or none is left. */
function shrink(statements: Statements, room: number): Statements {
  if (sizeOf(statements) <= room) return statements;
  const fills: { fill: Fill; size: number }[] = [];
  const trimmed = mapFills(statements, (old) => {
    const fill = mapWithin(old, (entry) => shrink(entry, ENTRY_SIZE)) as Fill;
    fills.push({ fill, size: sizeOf([fill]) });
    return fill;
  });
  let excess = sizeOf(trimmed) - room;
  const replacements = new Map<Fill, Statements>();
  for (const { fill, size } of fills.sort((left, right) => right.size - left.size)) {
    if (excess <= 0) break;
    const moved = fillFromParts(fill);
    const saved = Math.max(0, size - sizeOf(moved));
    replacements.set(fill, saved > 0 ? moved : expand(fill));
    excess -= saved;
  }
  // The entries that had to stay may hold literals that need not.
  return replacements.size === 0 ? trimmed : shrink(replaceFills(trimmed, replacements), room);
}

function fitPart(value: Plain): Plain | undefined {
  if (value.kind !== "call" || value.part === undefined) return undefined;
  return { ...replaceOperands(value, fitPart), part: { statements: fit(value.part.statements) } };
}

/** The statements of a function, made to fit as far as they can be. So are the parts that lowering gave it. */
export function fit(statements: Statements): Statements {
  // NEdit adds a `return` at the end.
  return shrink(replaceIn(statements, fitPart), MAX_INSTRUCTIONS - 1);
}
