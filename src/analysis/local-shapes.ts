// Locals that are used in only one way, so that the compiler can keep them in a cheaper form.
import type { Assignment, Concatenation, Expression, KeyedEntry, Node } from "../syntax/tree.ts";
import { walk } from "../syntax/walk.ts";
import type { Bytes } from "../text/bytes.ts";
import { isArgs, named } from "./arguments.ts";
import { isLoop, writesOf } from "./control.ts";
import { constantName } from "./keys.ts";
import type { Body } from "./names.ts";

/** `{ .a = 1, .b = 2 }`, perhaps followed by `+ $args`. */
export interface RecordValue {
  readonly entries: readonly KeyedEntry[];
  readonly names: readonly Bytes[];
  readonly takesArgs: boolean;
}

/** The constant name that `array.name` or `array["name"]` reads. */
export function fieldNameOf(node: Node): Bytes | undefined {
  return node.kind === "field" ? node.name.text : node.kind === "index" ? constantName(node.keys) : undefined;
}

/** The parts of a chain that starts as `"name" in array`. */
export function nameTestOf(node: Node): { readonly name: Bytes; readonly array: Expression } | undefined {
  if (node.kind !== "binary" || node.links[0]?.operator !== "in") return undefined;
  const name = constantName([node.first]);
  return name === undefined ? undefined : { name, array: node.links[0].operand };
}

function recordValueOf(value: Expression): RecordValue | undefined {
  const [link, ...more] = value.kind === "binary" ? value.links : [];
  const takesArgs = link?.operator === "+" && isArgs(link.operand) && more.length === 0;
  const literal = value.kind === "binary" && takesArgs ? value.first : value;
  if (literal.kind !== "array") return undefined;
  const entries = named(literal.entries);
  const names = entries.flatMap(({ keys }) => constantName(keys) ?? []);
  return names.length === literal.entries.length ? { entries, names, takesArgs } : undefined;
}

/** The locals that get a record in one place, and are then only asked for constant names. Their array need not exist. */
export function findRecords(body: Body, locals: ReadonlySet<string>): Map<string, RecordValue> {
  const records = new Map<string, RecordValue>();
  const others = new Set<string>();
  walk(body, (node, parent) => {
    for (const { variable, depth } of writesOf(node)) {
      const isWhole = node.kind === "assignment" && node.operator === "=" && depth === 0;
      const record = isWhole && !records.has(variable.name) ? recordValueOf(node.value) : undefined;
      if (record !== undefined && locals.has(variable.name)) records.set(variable.name, record);
      else others.add(variable.name);
    }
    if (node.kind !== "variable" || parent === undefined) return;
    const isTarget = parent.kind === "assignment" && parent.target === node;
    if (!isTarget && fieldNameOf(parent) === undefined && nameTestOf(parent)?.array !== node) others.add(node.name);
  });
  for (const name of others) records.delete(name);
  return records;
}

/** The right side of `s = s …`. */
export function appendedBy({ target, operator, value }: Assignment): Concatenation | undefined {
  if (target.kind !== "variable" || operator !== "=" || value.kind !== "concatenation") return undefined;
  const [first] = value.parts;
  return first?.kind === "variable" && first.name === target.name ? value : undefined;
}

/** The locals that a loop appends to, and that change only by assignments to the whole. */
export function findGrowingTexts(body: Body, locals: ReadonlySet<string>): Set<string> {
  const growing = new Set<string>();
  const others = new Set<string>();
  let loopsEnd = 0;
  walk(body, (node) => {
    if (isLoop(node)) loopsEnd = Math.max(loopsEnd, node.end);
    for (const { variable, depth } of writesOf(node))
      if (depth > 0 || (node.kind !== "assignment" && node.kind !== "parameter")) others.add(variable.name);
      else if (node.kind === "assignment" && node.start < loopsEnd && appendedBy(node)) growing.add(variable.name);
  });
  return new Set([...growing].filter((name) => locals.has(name) && !others.has(name)));
}
