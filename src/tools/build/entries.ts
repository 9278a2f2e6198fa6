import type { Span } from "../../syntax/source.ts";
import type { Expression, KeyedEntry } from "../../syntax/tree.ts";
import type { Bytes } from "../../text/bytes.ts";
import { combine, type Effects, NO_EFFECTS, ownEffects } from "./effects.ts";
import { withComment } from "./excerpts.ts";
import { inSequence, plain } from "./operands.ts";
import type { Prelude, Scope } from "./scope.ts";

/** The comments around an entry or argument. */
export interface Remarks {
  readonly above: readonly Bytes[];
  readonly beside: Bytes | undefined;
  readonly below: readonly Bytes[];
}

export function joinPreludes(preludes: readonly Prelude[]): Prelude {
  return {
    lines: preludes.flatMap(({ lines }) => lines),
    hoisted: preludes.reduce((effects: Effects, { hoisted }) => combine(effects, hoisted), NO_EFFECTS),
  };
}

export function linesOnly(...lines: Bytes[]): Prelude {
  return { lines, hoisted: NO_EFFECTS };
}

/** Shares out the comments between the items of a list, so that each stays with its item. */
export function takeRemarks(list: Span, items: readonly Span[], { unit: { excerpts } }: Scope): Remarks[] {
  return items.map((item, index) => {
    const above = excerpts.takeCommentLines(items[index - 1]?.end ?? list.start, item.start);
    const beside = item.end > item.start ? excerpts.takeCommentBeside(item.end) : undefined;
    const below = index === items.length - 1 ? excerpts.takeCommentLines(item.end, list.end) : [];
    return { above, beside, below };
  });
}

export function withRemarks({ lines, hoisted }: Prelude, remarks: Remarks | undefined): Prelude {
  const { above = [], beside, below = [] } = remarks ?? {};
  const last = lines.at(-1);
  const ending = last === undefined ? beside : withComment(last, beside);
  return { lines: [...above, ...lines.slice(0, -1), ...(ending === undefined ? [] : [ending]), ...below], hoisted };
}

/** Stores a value under a key that has no effects. */
export function store(element: Bytes, value: Expression, scope: Scope): Prelude {
  const { lines, hoisted, text, effects } = scope.lower(value);
  return { lines: [...lines, `${element} = ${text}`], hoisted: combine(hoisted, effects) };
}

/** Stores `[key] = value` in `array`. With `thenUse`, it goes on to use the key, which is then a plain variable. */
export function storeKeyed(
  array: Bytes,
  entry: KeyedEntry,
  scope: Scope,
  thenUse?: (key: Bytes) => readonly Bytes[],
): Prelude {
  const keys = entry.keys.map((key) => ({
    ...(entry.dotted ? plain(`"${scope.unit.excerpts.copy(key.start, key.end)}"`) : scope.lower(key)),
    repeated: thenUse !== undefined,
  }));
  const { lines, hoisted, texts, effects } = inSequence([...keys, scope.lower(entry.value)], scope);
  const subscript = texts.slice(0, -1).join(", ");
  return {
    lines: [...lines, `${array}[${subscript}] = ${texts.at(-1)}`, ...(thenUse?.(subscript) ?? [])],
    hoisted: [effects, ownEffects(entry, scope)].reduce(combine, hoisted),
  };
}
