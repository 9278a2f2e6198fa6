import { named } from "../../../analysis/arguments.ts";
import { slotsOf } from "../../../analysis/keys.ts";
import type { MacroFile } from "../../../analysis/model/macro-file.ts";
import { spellName } from "../../../analysis/usage.ts";
import type { Span } from "../../../syntax/source.ts";
import type { ArrayLiteral } from "../../../syntax/tree.ts";
import type { Bytes } from "../../../text/bytes.ts";
import type { Problem, Rule } from "../rule.ts";

function* overwritten(entries: ArrayLiteral["entries"], what: string, file: MacroFile): Generator<Problem> {
  const stored = new Map<Bytes, Span>();
  for (const { entry, key } of slotsOf(entries)) {
    if (key === undefined || entry.kind === "gap") continue;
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
  text: {
    finds: "A key that occurs twice in a literal or a call. The later one wins.",
    wrong: "$size = { .width = 80, .width = 24 }",
    right: "$size = { .width = 80, .height = 24 }",
  },
  *find({ file }) {
    for (const body of file.bodies)
      for (const { entries } of body.literals) yield* overwritten(entries, "the entry", file);
    for (const { node } of file.namedCalls) yield* overwritten(named(node.arguments), "the argument", file);
  },
};
