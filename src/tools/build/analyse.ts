// What lowering must know about one function or top-level block of a source.

import { isArgs } from "../../analysis/arguments.ts";
import { type Borrowing, findBorrowings } from "../../analysis/borrowing.ts";
import { type Body, functionNamedBy, isBare, parameterNamed } from "../../analysis/names.ts";
import { remembered } from "../../analysis/remembered.ts";
import type { Routines } from "../../analysis/routines.ts";
import { findSurelySet } from "../../analysis/surely-set.ts";
import { Types } from "../../analysis/types.ts";
import { LOCAL_PREFIX } from "../../syntax/built-source.ts";
import type { Expression, ForOf, Node, Parameter, Program } from "../../syntax/tree.ts";
import { childrenOf, walk } from "../../syntax/walk.ts";
import { escapeName, isBuiltStdName } from "./convention.ts";
import { MAX_STRING_BYTES } from "./limits.ts";
import { firstFrom } from "./spans.ts";

/** How a source is built. */
export interface FileSettings {
  /** Those of all the sources that are built together. */
  readonly routines: Routines;
  /** Whether the output may hold no `define`. */
  readonly inline: boolean;
  /** Whether the code records its line as it runs. */
  readonly debug: boolean;
  /** Whether the source is a function of the standard library. */
  readonly isStd: boolean;
}

/** What holds for all of one source. */
export interface FileContext extends FileSettings {
  readonly program: Program;
  /** Whether the source uses a function or global that any built file may define. */
  readonly hasSharedNames: boolean;
}

export interface ItemAnalysis extends FileContext {
  readonly item: Body;
  readonly types: Types;
  /** The variables that are set where each statement starts. */
  readonly assigned: ReadonlyMap<Node, ReadonlySet<string>>;
  /** The nodes that cannot be copied as they are, with all that hold them. */
  readonly changed: ReadonlySet<Node>;
  /** Whether it is a function that could tell that it was given named arguments. Top-level code gets none. */
  readonly receives: boolean;
  readonly borrowings: ReadonlyMap<Parameter | ForOf, Borrowing>;
  /** The name that built code has for a variable. */
  variableName(name: string): string;
}

export function nameOf(node: Node): string {
  return node.kind === "variable" ? node.name : (functionNamedBy(node)?.text ?? "");
}

/** The key in `key in $args`. */
export function testedKey(node: Node): Expression | undefined {
  if (node.kind !== "binary" || node.links.length > 1) return undefined;
  return node.links[0]?.operator === "in" && isArgs(node.links[0].operand) ? node.first : undefined;
}

/** The uses of `$args` that could come upon a named argument. */
function findNameReads(item: Body, types: Types): Set<Node> {
  const reads = new Set<Node>();
  walk(item, (node, parent) => {
    if (!isArgs(node) || parent === undefined) return;
    const tested = testedKey(parent);
    const keys = parent.kind === "index" && parent.array === node ? parent.keys : tested ? [tested] : [];
    if (keys.length === 0 || types.kindOfKey(keys) !== "numeric") reads.add(node);
  });
  return reads;
}

/** Whether NEdit 5.7 can take a node, apart from those below it. */
function isPlain(node: Node): boolean {
  switch (node.kind) {
    case "array":
    case "keyed":
    case "gap":
    case "field":
    case "parameter":
    case "spread":
    case "conditional":
    case "doWhile":
    case "forOf":
    case "include":
      return false;
    case "call":
      return !isBuiltStdName(node.name.text);
    case "definition":
      return node.parameters === undefined;
    case "string":
      return node.value.length <= MAX_STRING_BYTES;
    default:
      // biome-ignore format: a table
      node.kind satisfies
        | "program" | "topLevel" | "block" | "assignment" | "increment" | "delete" | "if" | "while"
        | "for" | "forIn" | "break" | "continue" | "return" | "invalid" | "number" | "variable" | "index"
        | "unary" | "binary" | "concatenation" | "parenthesized";
      return true;
  }
}

/** The new syntax that has no node of its own, such as a line break between parentheses. */
const nodelessExtensions = remembered(({ extensions }: Program) =>
  extensions.filter(({ feature }) => feature === "lineBreak" || feature === "closingBrace"),
);

function findHolders(item: Body, test: (node: Node) => boolean): Set<Node> {
  const holders = new Set<Node>();
  const visit = (node: Node): boolean => {
    let holds = test(node);
    for (const child of childrenOf(node)) holds = visit(child) || holds;
    if (holds) holders.add(node);
    return holds;
  };
  visit(item);
  return holders;
}

/** Undefined if the item comes out as it is. */
export function analyse(item: Body, context: FileContext): ItemAnalysis | undefined {
  const { program, routines, hasSharedNames, debug, isStd } = context;
  const types = new Types(item, isBare, (name) => (routines.givesInteger(name) ? "integer" : undefined));
  const isFunction = item.kind === "definition";
  const nameReads = isFunction ? findNameReads(item, types) : new Set<Node>();
  const marks = nodelessExtensions(program);
  const holdsExtension = ({ start, end }: Node): boolean => (marks[firstFrom(marks, start)]?.end ?? Infinity) <= end;
  const needsChange = (node: Node): boolean =>
    !isPlain(node) || holdsExtension(node) || nameReads.has(node) || (isFunction && testedKey(node) !== undefined);
  // Locals that are named like ours matter only where ours will be.
  if (!hasSharedNames && !debug && findHolders(item, needsChange).size === 0) return undefined;

  // In NEdit a function takes its name from all locals, and which functions the user has is not known here.
  const isOurs = (name: string): boolean =>
    (isStd && isBare(name)) || name.startsWith(LOCAL_PREFIX) || parameterNamed(item, name) !== undefined;
  const variableName = (name: string): string => (isOurs(name) ? LOCAL_PREFIX + name : escapeName(name));
  const isRenamed = (node: Node): boolean =>
    (node.kind === "variable" ? variableName(node.name) : escapeName(nameOf(node))) !== nameOf(node);
  const borrowings = findBorrowings(item, routines);
  const unsharing = new Set(
    [...borrowings.values()].flatMap(({ writes, isArray }) =>
      [...writes].flatMap(([node, depth]) => (isArray && depth === 1 && !context.inline ? [] : node)),
    ),
  );
  const changed = findHolders(item, (node) => needsChange(node) || isRenamed(node) || unsharing.has(node));
  if (changed.size === 0 && !debug) return undefined;
  const receives = nameReads.size > 0;
  return { ...context, item, types, assigned: findSurelySet(item), changed, receives, borrowings, variableName };
}
