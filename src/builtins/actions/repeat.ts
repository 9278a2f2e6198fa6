import type { Document } from "../../editor/document.ts";
import { Source } from "../../syntax/source.ts";
import type { Bytes } from "../../text/bytes.ts";
import { action } from "../declare/builtin.ts";
import { rest, text } from "../declare/parameters.ts";

/** NEdit keeps the two methods as these counts, and so takes the counts for them. */
const TO_END = -1;
const IN_SELECTION = -2;

/** Reads a count as C's `%d` does. */
function readCount(times: Bytes): number | undefined {
  if (times === "to_end") return TO_END;
  if (times === "in_selection") return IN_SELECTION;
  const count = Number.parseInt(times, 10);
  return Number.isNaN(count) ? undefined : count | 0;
}

/** The start of a loop. It is macro code, so that the body keeps its variables from round to round. */
function loopFor(count: number, { selection }: Document): Bytes {
  if (count === TO_END) {
    const movedOn = "$cursor >= repeat_from && $cursor != repeat_last";
    return `for (repeat_from = $cursor, repeat_last = -1; ${movedOn}; ) {\nrepeat_last = $cursor`;
  }
  if (count === IN_SELECTION) {
    // The text after the selection marks its end. Once that has changed, the body has gone beyond it.
    const end = "$text_length - repeat_rest";
    const tail = `get_range(${end}, ${end} + 10)`;
    const inside = `$cursor >= ${selection.start} && $cursor < ${end} && ${tail} == repeat_tail`;
    return `for (repeat_rest = $text_length - ${selection.end}, repeat_tail = ${tail}; ${inside}; ) {`;
  }
  return `for (i = 0; i < ${count}; i++) {`;
}

export const repeatMacro = action({
  name: "repeat_macro",
  summary:
    'Runs macro code a number of times, while the cursor moves on ("to_end"), or while it stays in the selection ("in_selection").',
  parameters: [text("times"), text("code"), rest(text("unused"))],
  effects: ["runsMacros"],
  tooFew: "repeat_macro requires two arguments",
  *steps(context, times, code, unused) {
    const { document } = context;
    const count = readCount(times);
    if (unused.length > 0) return context.warn("repeat_macro requires two arguments");
    if (count === undefined) return context.warn("repeat_macro requires method/count");
    const head = loopFor(count, document);
    if (count === IN_SELECTION) {
      if (!document.selection.active) return;
      document.moveCursor(document.selection.start);
      document.select(0, 0);
    }
    yield* context.load(new Source("repeat_macro", `${head}\n${code}\n}\n`));
  },
});
