import type { Node } from "../../syntax/tree.ts";
import { walk } from "../../syntax/walk.ts";
import type { Bytes } from "../../text/bytes.ts";
import { isPositional, positionalArray, seesNames } from "./arguments.ts";
import { assignedAfter } from "./assigned.ts";
import { escapeName, NAMES, PART_PREFIX } from "./convention.ts";
import { combine, FAILS } from "./effects.ts";
import { joinPreludes, linesOnly } from "./entries.ts";
import { type Prelude, Scope } from "./scope.ts";
import type { Slot } from "./slots.ts";
import { FAN_OUT } from "./split-plan.ts";

// A literal that is too large for its function becomes the sum of parts: functions that each return some of its
// entries. As in the literal, a later key wins. A part gets the locals that it reads as arguments.

/** Where the entries of a literal go. */
export interface Destination {
  readonly array: Bytes;
  /** The variable for the counter, if the literal needs one. */
  readonly counter: string;
  /** The number of subscripts in `array`. */
  readonly depth: number;
}

type StoreSlots = (slots: readonly Slot[], destination: Destination, scope: Scope) => Prelude;

interface Needs {
  /** Source names. */
  readonly locals: ReadonlySet<string>;
  readonly stepped: ReadonlySet<string>;
  readonly positional: boolean;
  readonly names: boolean;
}

function needsOf(nodes: readonly Node[], { unit }: Scope): Needs {
  const needs = { locals: new Set<string>(), stepped: new Set<string>(), positional: false, names: false };
  for (const root of nodes)
    walk(root, (node, parent) => {
      if (node.kind !== "variable") return;
      needs.positional ||= isPositional(node.name);
      needs.names ||= unit.receives && seesNames(node, parent ?? node, unit.keys);
      if (node.name.startsWith("$")) return;
      needs.locals.add(node.name);
      if (parent?.kind === "increment") needs.stepped.add(node.name);
    });
  return needs;
}

/** Named after its text, a part can meet one of another file only if both are the same. */
function nameFor(body: Bytes): string {
  let [high, low] = [0x811c9dc5, 0x9e3779b9];
  for (let at = 0; at < body.length; at++) {
    high = Math.imul(high ^ body.charCodeAt(at), 0x01000193);
    low = Math.imul(low ^ (low >>> 15) ^ body.charCodeAt(at), 0x85ebca6b);
  }
  return PART_PREFIX + [high, low].map((half) => (half >>> 8).toString(16).padStart(6, "0")).join("");
}

export function parameter(position: number): Bytes {
  return position > 9 ? `$args[${position}]` : `$${position}`;
}

/** Adds a function to the output, and returns its name. */
export function addPart(lines: readonly Bytes[], scope: Scope): string {
  const body = scope.indented(lines).join("\n");
  const name = nameFor(body);
  scope.unit.parts.set(name, `define ${name} {\n${body}\n}`);
  return name;
}

/** Cuts a run of entries into groups that each fill one part, or into `FAN_OUT` larger ones. */
function group(slots: readonly Slot[], { unit: { plan } }: Scope): Slot[][] {
  const total = slots.reduce((sum, { entry }) => sum + plan.sizeOfEntry(entry), 0);
  let limit = plan.capacity;
  while (limit * FAN_OUT < total) limit *= FAN_OUT / 2;
  const groups: Slot[][] = [];
  let room = -1;
  for (const slot of slots) {
    const size = plan.sizeOfEntry(slot.entry);
    if (size > room) {
      groups.push([]);
      room = limit;
    }
    groups.at(-1)?.push(slot);
    room -= size;
  }
  return groups;
}

interface PartCall {
  readonly text: Bytes;
  readonly prelude: Prelude;
  /** The caller's variables that the part changes. If there are any, it returns them after its entries. */
  readonly results: readonly string[];
}

function definePart(slots: readonly Slot[], outer: Destination, caller: Scope, storeSlots: StoreSlots): PartCall {
  const scope = new Scope(caller.unit, true);
  scope.assigned = caller.assigned;
  const needs = needsOf(
    slots.map(({ entry }) => entry),
    caller,
  );
  const array = scope.temporary();
  const counter = outer.counter && scope.temporary();
  const destination = { array, counter, depth: 0 };
  const shared = (names: Iterable<string>): [inner: string, outer: string][] =>
    [...names].map((name) => [escapeName(name), escapeName(name)]);
  const inputs = shared(needs.locals);
  const outputs = shared(needs.stepped);
  if (needs.names) inputs.push([NAMES, NAMES]);
  if (slots[0]?.before === "variable") inputs.push([counter, outer.counter]);
  if (slots.at(-1)?.after === "variable") outputs.push([counter, outer.counter]);

  const { lines, hoisted } =
    group(slots, scope).length > 1
      ? fillFromParts(slots, destination, scope, storeSlots)
      : joinPreludes([linesOnly(`${array} = $empty_array`), storeSlots(slots, destination, scope)]);
  const first = needs.positional ? 2 : 1;
  const result = outputs.length === 0 ? array : scope.temporary();
  const body = [
    ...inputs.map(([name], index) => `${name} = ${parameter(first + index)}`),
    ...lines,
    ...(result === array ? [] : [array, ...outputs.map(([name]) => name)]).map(
      (name, at) => `${result}[${at}] = ${name}`,
    ),
    `return ${result}`,
  ];
  const args = [...(needs.positional ? [positionalArray(caller)] : []), ...inputs.map(([, argument]) => argument)];
  return {
    text: `${addPart(body, scope)}(${args.join(", ")})`,
    prelude: { lines: [], hoisted: combine(hoisted, FAILS) },
    results: outputs.map(([, variable]) => variable),
  };
}

/** Statements that fill the destination from parts, in the order of the entries. */
export function fillFromParts(
  slots: readonly Slot[],
  destination: Destination,
  scope: Scope,
  storeSlots: StoreSlots,
): Prelude {
  const { array } = destination;
  const assignedOutside = scope.assigned;
  const preludes: Prelude[] = [];
  let result: string | undefined;
  let operator = "=";
  let terms: Bytes[] = [];
  let run: Slot[] = [];

  const addTerms = (): void => {
    if (terms.length === 0) return;
    preludes.push(linesOnly(`${array} ${operator} ${terms.join(` +${scope.continuation}`)}`));
    [operator, terms] = ["+=", []];
  };
  const addRun = (): void => {
    for (const members of group(run, scope)) {
      const { text, prelude, results } = definePart(members, destination, scope, storeSlots);
      preludes.push(prelude);
      if (results.length === 0) {
        terms.push(text);
        continue;
      }
      addTerms();
      result ??= scope.temporary();
      preludes.push(linesOnly(`${result} = ${text}`, ...results.map((name, at) => `${name} = ${result}[${at + 1}]`)));
      terms.push(`${result}[0]`);
    }
    addTerms();
    run = [];
  };

  for (const slot of slots) {
    if ([...needsOf([slot.entry], scope).locals].every((local) => scope.assigned.has(local))) run.push(slot);
    else {
      // A local without a value cannot be passed on, so this entry stays here, and fails here if it must.
      addRun();
      if (operator === "=") preludes.push(linesOnly(`${array} = $empty_array`));
      operator = "+=";
      preludes.push(storeSlots([slot], destination, scope));
      scope.assigned = assignedAfter(slot.entry, scope.assigned);
    }
  }
  addRun();
  scope.assigned = assignedOutside;
  return joinPreludes(preludes);
}
