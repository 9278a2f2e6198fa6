// What the entries of a literal and the named arguments of a call have in common.

import { combine, ownEffects } from "../../../analysis/effects.ts";
import type {
  ArrayLiteral,
  Call,
  Comment,
  Expression,
  KeyedEntry,
  Node,
  ParameterList,
  Program,
} from "../../../syntax/tree.ts";
import { assign, index, string } from "../plain/make.ts";
import type { Plain, PlainComment, PlainStatement } from "../plain/tree.ts";
import { commentBeside, commentsIn } from "../spans.ts";
import { type Lowered, type Lowering, type Prelude, withoutPrelude } from "./lowering.ts";
import { inSequence } from "./operands.ts";
import { lowerStored } from "./sharing.ts";

type List = ArrayLiteral | Call | ParameterList;

function itemsOf(list: List): readonly Node[] {
  return "entries" in list ? list.entries : list.arguments;
}

/** The comments between an item of a list and what follows it: the one on the item's own line, and the rest. */
function commentsAfter(list: List, at: number, program: Program): [Comment[], Comment[]] {
  const items = itemsOf(list);
  const item = items[at];
  const all = commentsIn(program, item?.end ?? list.start, items[at + 1]?.start ?? list.end);
  const beside = item !== undefined && item.kind !== "gap" ? commentBeside(program, item.end) : undefined;
  return [beside ? [beside] : [], all.filter((comment) => comment !== beside)];
}

/** Adds the comments that belong to the item `at` of a list to its statements. */
export function withComments<Item extends Prelude>(
  item: Item,
  list: List,
  at: number,
  { analysis: { program } }: Lowering,
): Item {
  const placed = (comments: readonly Comment[], isBeside = false): PlainComment[] =>
    comments.map((comment) => ({ kind: "comment", comment, isBeside }));
  const above = placed(commentsAfter(list, at - 1, program)[1]);
  const [beside, rest] = commentsAfter(list, at, program);
  const below = at === itemsOf(list).length - 1 ? placed(rest) : [];
  return {
    ...item,
    statements: [...above, ...item.statements, ...placed(beside, item.statements.length > 0), ...below],
  };
}

export function lowerKey(key: Expression, { dotted }: KeyedEntry, lowering: Lowering): Lowered {
  return dotted && key.kind === "string" ? withoutPrelude(string(key.value)) : lowering.lower(key);
}

/** Stores `[key] = value` in `array`. With `thenUse`, it goes on to use the key, which is then a plain variable. */
export function storeKeyed(
  array: Plain,
  entry: KeyedEntry,
  lowering: Lowering,
  thenUse?: (key: Plain) => readonly PlainStatement[],
): Prelude {
  const keys = entry.keys.map((key) => ({ ...lowerKey(key, entry, lowering), repeated: thenUse !== undefined }));
  const { statements, hoisted, values, effects } = inSequence([...keys, lowerStored(entry.value, lowering)], lowering);
  const store = assign(index(array, ...values.slice(0, -1)), values.at(-1) as Plain);
  return {
    statements: [...statements, store, ...(thenUse?.(values[0] as Plain) ?? [])],
    hoisted: [effects, ownEffects(entry, lowering)].reduce(combine, hoisted),
  };
}
