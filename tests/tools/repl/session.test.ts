import { expect, test } from "vitest";
import { finishesUninterrupted } from "../../../src/node/process/interruption.ts";
import { completeEntry } from "../../../src/tools/repl/completion.ts";
import { Entry } from "../../../src/tools/repl/entry.ts";
import { Session } from "../../../src/tools/repl/session.ts";

function sessionAfter(...entries: string[]): Session {
  const session = new Session({});
  for (const entry of entries) session.enter(`${entry}\n`);
  return session;
}

test.each([
  ["tab", ["table"], "tab"],
  ["x = $tot", ["$total"], "$tot"],
  ["1 + scal", ["scale("], "scal"],
  ["get_ra", ["get_range("], "get_ra"],
  ["table.row.w", ["weight", "width"], "w"],
  ["scale(1, .f", [".factor = "], ".f"],
  ["if (1) {\n  tab", ["table"], "tab"],
  ['"tab', [], "tab"],
  ["pad(1, .side = 1, .", [".filler = "], "."],
  ["define f(breadth) {\n  return bread", ["breadth"], "bread"],
])("completes %j", (code, candidates, typed) => {
  const session = sessionAfter(
    "table = { .row = { .width = 1, .weight = 2, .height = 3 } }",
    "$total = 0",
    "define scale { return $1 * $args.factor }",
    "define pad(text, .side, .filler = 0) {}",
  );
  expect(completeEntry(session, code)).toEqual([candidates, typed]);
});

test.each([
  [["0 ?", "# why", '"a" :', '"b"'], "b"],
  [['1 ? "a" : # why', '"b"'], "a"],
  [["do {", "n = 1", "}", "while (0)"], undefined],
  [["do", "{ n = 1 }", "while (0)"], undefined],
  [["if (1)", "do { n = 1 }", "while (0)"], undefined],
  [["define f(", "a,", ".b = 1,", ")", "{}"], undefined],
  [["{ 7 }[", "0", "]"], 7],
  [['"a?" # b:'], "a?"],
])("the entry %j ends with its last line", (lines, value) => {
  const entry = new Entry();
  const waits = lines.map((line) => {
    entry.add(line);
    return entry.needsMore;
  });
  expect(waits).toEqual(lines.map((_, index) => index < lines.length - 1));
  expect(new Session({}).enter(entry.text)).toBe(value);
});

test("the focus lasts from one entry to the next", () => {
  expect(sessionAfter("new()", 'focus_window("last")').enter("$file_name\n")).toBe("Untitled_1");
});

test("Ctrl-C stops an endless loop, and the session goes on", () => {
  const session = new Session({ print: () => process.kill(process.pid, "SIGINT") });
  expect(finishesUninterrupted(() => session.enter('x = 5\nt_print("now")\nwhile (1) {}\n'))).toBe(false);
  expect(session.enter("x\n")).toBe(5);
});
