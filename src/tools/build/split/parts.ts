// A literal that moves out of its function becomes the sum of parts: functions that each return some of its entries.
// As in the literal, a later key wins. A part gets the locals that it reads as arguments.

import { argumentNumber, isArgs, isArgument } from "../../../analysis/arguments.ts";
import { constantNumber } from "../../../analysis/constants.ts";
import { writesOf } from "../../../analysis/control.ts";
import { isBare, rootOf } from "../../../analysis/names.ts";
import type { Variable } from "../../../syntax/tree.ts";
import { walk } from "../../../syntax/walk.ts";
import { isTemporary } from "../convention.ts";
import { countInstructions } from "../instructions.ts";
import {
  asOperand,
  assign,
  binary,
  EMPTY_ARRAY,
  index,
  number,
  POSITIONAL,
  parameter,
  partCall,
  returning,
  temporary,
  variable,
} from "../plain/make.ts";
import { expand, operandsOf, type Replace, replaced, replaceIn, treeOf } from "../plain/rewrite.ts";
import type { Fill, FillEntry, PlainStatement } from "../plain/tree.ts";

/** The instructions for the entries of one part. The rest is for its first and last statements. */
const CAPACITY = 4000;
/** The most that a part spends on taking a local and giving it back, and on reaching a positional argument. */
const LOCAL_COST = 16;
const POSITIONAL_COST = 6;
/** The most parts that one sum has. Each `+` copies all entries so far, so a larger literal has parts of parts. */
const FAN_OUT = 32;

/** Holds what a part returns while that is taken apart. Lowering counts its temporaries from 1. */
const RESULT = temporary(0);

export function sizeOf(statements: readonly PlainStatement[]): number {
  return countInstructions(treeOf(statements));
}

/** What some entries use of the function that holds them. */
interface Needs {
  readonly locals: Set<string>;
  readonly changed: Set<string>;
  /** How often they read a positional argument. */
  positional: number;
}

function needsOf(entries: readonly FillEntry[], { array }: Fill): Needs {
  const needs: Needs = { locals: new Set(), changed: new Set(), positional: 0 };
  const isShared = (name: string): boolean => isBare(name) && !isTemporary(name) && name !== rootOf(array)?.name;
  walk(treeOf(entries.flatMap(({ statements }) => statements)), (node) => {
    for (const { variable } of writesOf(node)) if (isShared(variable.name)) needs.changed.add(variable.name);
    if (node.kind === "variable" && isShared(node.name)) needs.locals.add(node.name);
    if (node.kind === "variable" && isArgument(node.name)) needs.positional++;
  });
  return needs;
}

/** Cuts entries into groups that each fill one part, and have at most `most` members. */
function group(entries: readonly FillEntry[], fill: Fill, most: number): FillEntry[][] {
  const groups: FillEntry[][] = [];
  let locals = new Set<string>();
  let size = Infinity;
  for (const entry of entries) {
    const needs = needsOf([entry], fill);
    const own = sizeOf(entry.statements) + needs.positional * POSITIONAL_COST;
    for (const name of needs.locals) locals.add(name);
    size += own;
    if (size + locals.size * LOCAL_COST > CAPACITY || groups.at(-1)?.length === most) {
      groups.push([]);
      [locals, size] = [needs.locals, own];
    }
    groups.at(-1)?.push(entry);
  }
  return groups;
}

/** Writes `a = $empty_array`, `a += b`, `a += c` as `a = b + c`. */
function withSums(fill: Fill): PlainStatement[] {
  const statements: PlainStatement[] = [];
  for (const next of expand(fill)) {
    const last = statements.at(-1);
    const isSum = next.kind === "assignment" && next.target === fill.array;
    if (isSum && last?.kind === "assignment" && last.target === fill.array) {
      const [first, ...rest] = last.value.kind === "binary" ? operandsOf(last.value) : [last.value];
      const sum =
        first && first !== EMPTY_ARRAY ? { ...binary(first, "+", ...rest, next.value), wraps: true } : next.value;
      statements[statements.length - 1] = { ...last, value: sum };
    } else statements.push(next);
  }
  return statements;
}

/** Turns code of a function into code of a part, which has its own temporaries and the positional arguments as `$1`. */
function relocation({ array }: Fill): Replace {
  const positional = parameter(1);
  const temporaries = new Map<string, Variable>();
  const replace: Replace = (value) => {
    if (value === array) return temporary(1);
    if (value === POSITIONAL) return positional;
    if (value.kind === "index" && isArgs(value.array) && value.keys[0] !== undefined) {
      // Only `$args` itself takes "01" for 1.
      const key = replaced(value.keys[0], replace);
      const constant = constantNumber(key);
      return index(positional, constant === undefined ? binary(asOperand(key), "+", number(0)) : number(constant));
    }
    // Stepping an argument fails in any function, whereas stepping an element would not even parse.
    if (value.kind === "increment" && isArgument(rootOf(value.target)?.name ?? "")) return value;
    if (value.kind !== "variable") return undefined;
    const { name } = value;
    if (name === "$args") return positional;
    if (name === "$n_args") return index(positional);
    const position = argumentNumber(name);
    if (position !== undefined) return index(positional, number(position));
    if (isTemporary(name) && !temporaries.has(name)) temporaries.set(name, temporary(temporaries.size + 2));
    return temporaries.get(name);
  };
  return replace;
}

/** An entry that does what `entries` did, by calling a part. If that changes variables, it returns them too. */
function moveToPart(entries: readonly FillEntry[], fill: Fill): FillEntry {
  const { array, counter } = fill;
  const needs = needsOf(entries, fill);
  const takesCounter = entries[0]?.takesCounter ?? false;
  const leavesCounter = entries.at(-1)?.leavesCounter ?? false;
  const inputs = [...[...needs.locals].map(variable), ...(counter && takesCounter ? [counter] : [])];
  const outputs = [...[...needs.changed].map(variable), ...(counter && leavesCounter ? [counter] : [])];
  const args = [...(needs.positional > 0 ? [POSITIONAL] : []), ...inputs];

  const relocate = relocation(fill);
  const taking = inputs.map((input, at) =>
    assign(replaced(input, relocate), parameter(args.length - inputs.length + at + 1)),
  );
  const results = [array, ...outputs].map((output, at) => assign(index(RESULT, number(at)), output));
  const giving = outputs.length === 0 ? [returning(array)] : [...results, returning(RESULT)];
  const call = partCall([...taking, ...replaceIn([...withSums({ ...fill, entries }), ...giving], relocate)], args);

  const updates = outputs.map((output, at) => assign(output, index(RESULT, number(at + 1))));
  const statements =
    outputs.length === 0
      ? [assign(array, call, "+=")]
      : [assign(RESULT, call), ...updates, assign(array, index(RESULT, number(0)), "+=")];
  return { statements, canMove: true, takesCounter, leavesCounter };
}

function moveAll(entries: readonly FillEntry[], fill: Fill, most = Infinity): FillEntry[] {
  const calls = group(entries, fill, most).map((members) => moveToPart(members, fill));
  return calls.length > FAN_OUT && calls.length < entries.length ? moveAll(calls, fill, FAN_OUT) : calls;
}

/** Statements that fill the array from parts. An entry that cannot move stays between their calls, in its turn. */
export function fillFromParts(fill: Fill): PlainStatement[] {
  const entries: FillEntry[] = [];
  const run: FillEntry[] = [];
  for (const entry of fill.entries)
    if (entry.canMove) run.push(entry);
    else entries.push(...moveAll(run.splice(0), fill), entry);
  return withSums({ ...fill, entries: [...entries, ...moveAll(run, fill)] });
}
