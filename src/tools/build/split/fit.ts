// Literals move out of a function that is too large for NEdit. Sizes are exact counts of plain code.
import { walk } from "../../../syntax/walk.ts";
import { MAX_INSTRUCTIONS } from "../limits.ts";
import { parenthesized } from "../plain/make.ts";
import { expand, mapWithin, replaced, replaceIn, treeOf } from "../plain/rewrite.ts";
import type { Fill, Phrase, Plain, PlainStatement } from "../plain/tree.ts";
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

function countUses(statements: Statements, value: Plain): number {
  let uses = 0;
  walk(treeOf(statements), (node) => node === value && uses++);
  return uses;
}

/**
 * A literal that has become one assignment to a temporary can stand where the source had it, if that is the last of
 * the `later` statements, which runs next. Not in the head of a loop, though: there it is a constant, made only once.
 */
function putBack([only, ...more]: Statements, { array }: Fill, later: PlainStatement[]): boolean {
  const next = later.slice(-1);
  if (only?.kind !== "assignment" || more.length > 0 || next[0]?.kind === "for") return false;
  if (countUses(next, array) !== 1 || countUses(later, array) !== 1) return false;
  const sum = only.value.kind === "binary" ? parenthesized(only.value) : only.value;
  later.splice(-1, 1, ...replaceIn(next, (node) => (node === array ? sum : undefined)));
  return true;
}

function replaceFills(statements: Statements, replacements: ReadonlyMap<Fill, Statements>): Statements {
  const later: PlainStatement[] = [];
  for (const node of statements.toReversed())
    if (node.kind === "fill") {
      const made = replacements.get(node) ?? [node];
      if (!putBack(made, node, later)) for (const statement of made.toReversed()) later.push(statement);
    } else later.push(mapWithin(node, (inner) => replaceFills(inner, replacements)));
  return later.reverse();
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

function fitPart(node: Phrase): Phrase | undefined {
  if (node.kind !== "call" || node.part === undefined) return undefined;
  return { ...node, arguments: node.arguments.map((value) => replaced(value, fitPart)), part: fit(node.part) };
}

/** The statements of a function, made to fit as far as they can be. So are the parts that lowering gave it. */
export function fit(statements: Statements): Statements {
  // NEdit adds a `return` at the end.
  return shrink(replaceIn(statements, fitPart), MAX_INSTRUCTIONS - 1);
}
