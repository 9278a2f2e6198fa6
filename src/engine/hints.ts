import { compile } from "../compiler/compile.ts";
import { type Fault, type Frame, MissingKey, UnknownName } from "../runtime/fault.ts";
import type { Node } from "../syntax/tree.ts";
import { walk } from "../syntax/walk.ts";
import type { Bytes } from "../text/bytes.ts";
import { didYouMean } from "../text/spelling.ts";

/** Searching the keys of a larger array for a near one would delay the report. */
const MOST_KEYS_TO_COMPARE = 1000;

const FOREIGN_CONSTANTS: ReadonlyMap<string, string> = new Map([
  ["true", "there are no booleans; use 1"],
  ["false", "there are no booleans; use 0"],
]);

function assignedNames(node: Node): Set<string> {
  const names = new Set<string>();
  walk(node, (each) => {
    let target = each.kind === "assignment" ? each.target : each.kind === "forIn" ? each.variable : undefined;
    while (target?.kind === "index" || target?.kind === "field") target = target.array as typeof target;
    if (target !== undefined) names.add(target.name);
  });
  return names;
}

function hintForVariable(name: string, { source, span }: Frame, globals: readonly string[]): string | undefined {
  const { items } = compile(source).program;
  const body = items.find(({ start, end }) => start <= span.start && span.end <= end);
  const nearby = body === undefined ? new Set<string>() : assignedNames(body);
  if (nearby.has(name)) return undefined;
  if (globals.includes(`$${name}`)) return `did you mean $${name}?`;
  if (name.startsWith("$") && nearby.has(name.slice(1))) return `did you mean ${name.slice(1)}?`;
  if (!name.startsWith("$") && items.some((item) => item.kind === "topLevel" && assignedNames(item).has(name)))
    return `a top-level variable is local, and ends at the next define; call it $${name} to share it`;
  return FOREIGN_CONSTANTS.get(name) ?? didYouMean(name, [...nearby, ...globals]);
}

/** The names that exist in an engine. */
export interface KnownNames {
  readonly functions: readonly string[];
  readonly variables: readonly string[];
}

export function hintFor(fault: Fault, known: () => KnownNames): Bytes | undefined {
  if (fault instanceof MissingKey && fault.array.size <= MOST_KEYS_TO_COMPARE) {
    const keys = fault.array.entries().map(([key]) => key);
    return /^\D/.test(fault.key) ? didYouMean(fault.key, keys) : undefined;
  }
  if (!(fault instanceof UnknownName)) return fault.hint;
  const [frame] = fault.frames;
  if (fault.role === "function") return didYouMean(fault.name, known().functions);
  return frame && hintForVariable(fault.name, frame, known().variables);
}
