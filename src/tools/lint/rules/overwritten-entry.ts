import { named } from "../../../analysis/arguments.ts";
import { constantKey } from "../../../analysis/keys.ts";
import type { Span } from "../../../syntax/source.ts";
import type { ArrayLiteral } from "../../../syntax/tree.ts";
import type { Bytes } from "../../../text/bytes.ts";
import { numericValue } from "../../../text/numeric.ts";
import type { MacroFile } from "../macro-file.ts";
import type { Problem, Rule } from "../rule.ts";
import { spellName } from "../usage.ts";

function* overwritten(entries: ArrayLiteral["entries"], what: string, file: MacroFile): Generator<Problem> {
  const stored = new Map<Bytes, Span>();
  // Unknown after a computed key, which may be a number.
  let counter: number | undefined = 0;
  for (const entry of entries) {
    let key: Bytes | undefined;
    if (entry.kind === "keyed") {
      key = constantKey(entry.keys);
      const number = key === undefined ? undefined : numericValue(key);
      if (number !== undefined) counter = (number + 1) | 0;
      else if (key === undefined && entry.keys.length === 1) counter = undefined;
    } else if (counter !== undefined) {
      if (entry.kind !== "gap") key = String(counter);
      counter = (counter + 1) | 0;
    }
    if (key === undefined) continue;
    const earlier = stored.get(key);
    stored.set(key, entry);
    if (earlier === undefined) continue;
    const { line, column } = file.offsets.position(entry.start);
    const counted = entry.kind === "keyed" ? "" : "; an entry without a key takes the number after the last one";
    yield {
      at: earlier,
      message: `${what} ${/^-?\d+$/.test(key) ? `[${key}]` : spellName(key)} is overwritten`,
      hint: `the one at ${line}:${column} has the same key${counted}`,
    };
  }
}

export const overwrittenEntry: Rule = {
  id: "overwritten-entry",
  severity: "warning",
  *find({ file }) {
    for (const unit of file.units)
      for (const { entries } of unit.literals) yield* overwritten(entries, "the entry", file);
    for (const { node } of file.namedCalls) yield* overwritten(named(node.arguments), "the argument", file);
  },
};
