// The first stage: what lowering must know about one function or top-level block of a source.
import { isArgs } from "../../analysis/arguments.ts";
import { type Body, isBare } from "../../analysis/names.ts";
import type { Routines } from "../../analysis/routines.ts";
import { findSurelySet } from "../../analysis/surely-set.ts";
import { Types } from "../../analysis/types.ts";
import type { Expression, Node, Program } from "../../syntax/tree.ts";
import { childrenOf, walk } from "../../syntax/walk.ts";
import { escapeName } from "./convention.ts";
import { MAX_STRING_BYTES } from "./limits.ts";
import { firstFrom } from "./spans.ts";

/** What holds for all of one source. */
export interface FileContext {
  readonly program: Program;
  /** Those of all the sources that are built together. */
  readonly routines: Routines;
  /** Whether the output may hold no `define`. */
  readonly inline: boolean;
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
}

export function nameOf(node: Node): string {
  if (node.kind === "variable") return node.name;
  return node.kind === "call" || node.kind === "definition" ? node.name.text : "";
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
      return false;
    case "string":
      return node.value.length <= MAX_STRING_BYTES;
    default:
      // biome-ignore format: a table
      node.kind satisfies
        | "program" | "definition" | "topLevel" | "block" | "assignment" | "increment" | "delete" | "if" | "while"
        | "for" | "forIn" | "break" | "continue" | "return" | "invalid" | "number" | "variable" | "call" | "index"
        | "unary" | "binary" | "concatenation" | "parenthesized";
      return true;
  }
}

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
  const { program, routines, hasSharedNames } = context;
  const types = new Types(item, isBare, (name) => (routines.givesInteger(name) ? "integer" : undefined));
  const nameReads = item.kind === "definition" ? findNameReads(item, types) : new Set<Node>();
  // The parser also notes what has no node of its own, such as a line break between parentheses.
  const holdsExtension = ({ start, end }: Node): boolean =>
    (program.extensions[firstFrom(program.extensions, start)]?.end ?? Infinity) <= end;
  const needsChange = (node: Node): boolean => !isPlain(node) || holdsExtension(node) || nameReads.has(node);
  // Locals that are named like ours matter only where ours will be.
  if (!hasSharedNames && findHolders(item, needsChange).size === 0) return undefined;
  const changed = findHolders(item, (node) => needsChange(node) || escapeName(nameOf(node)) !== nameOf(node));
  if (changed.size === 0) return undefined;
  return { ...context, item, types, assigned: findSurelySet(item), changed, receives: nameReads.size > 0 };
}
