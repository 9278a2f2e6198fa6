import { expect, test } from "vitest";
import { finishesUninterrupted } from "../../../src/node/process/interruption.ts";
import { completeEntry } from "../../../src/tools/repl/completion.ts";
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
])("completes %j", (code, candidates, typed) => {
  const session = sessionAfter(
    "table = { .row = { .width = 1, .weight = 2, .height = 3 } }",
    "$total = 0",
    "define scale { return $1 * $args.factor }",
  );
  expect(completeEntry(session, code)).toEqual([candidates, typed]);
});

test("the focus lasts from one entry to the next", () => {
  expect(sessionAfter("new()", 'focus_window("last")').enter("$file_name\n")).toBe("Untitled_1");
});

test("Ctrl-C stops an endless loop, and the session goes on", () => {
  const session = new Session({ print: () => process.kill(process.pid, "SIGINT") });
  expect(finishesUninterrupted(() => session.enter('x = 5\nt_print("now")\nwhile (1) {}\n'))).toBe(false);
  expect(session.enter("x\n")).toBe(5);
});
