import { expect, test } from "vitest";
import { Debugger } from "../../src/engine/debug/debugger.ts";
import { Machine } from "../../src/engine/machine.ts";
import { Source } from "../../src/syntax/source.ts";

/** Steps over all of a macro, and gives the line and the value of `i` at each stop. */
async function stopsOf(code: string) {
  const source = new Source("m.nm", code);
  const stops = [];
  const debug = new Debugger({
    stopped() {
      const { offset, locals } = debug.stack.at(-1);
      stops.push(`${source.lineAt(offset)}:${locals.get("i")?.value ?? ""}`);
      debug.resume("over");
    },
    log() {},
    identify: ({ name }) => name,
  });
  debug.machine = new Machine({}, { observer: debug });
  debug.pause("entry");
  await debug.machine.runAsync(source);
  return stops.join(" ");
}

test.each([
  ["while (i < 2) i++", "1: 2:0 2:1 2:2 3:2"],
  ["for (i = 0; i < 2; i++) x = i", "1: 2:0 2:0 2:1 3:2"],
  ["for (i of { 7, 8 }) x = i", "1: 2:0 2:7 2:8 3:8"],
  // These rounds come back to the very place at which the step began.
  ["while (i++ < 2) {}", "1: 2:0 2:1 2:2 3:3"],
  ["for (; i < 2; i++) {}", "1: 2:0 2:0 2:1 3:2"],
  ["if (i == 0) if (i < 1) i++", "1: 2:0 3:1"],
])("a step through `%s` stops once in each round", async (line, stops) => {
  expect(await stopsOf(`i = 0\n${line}\nx = 0\n`)).toBe(stops);
});
