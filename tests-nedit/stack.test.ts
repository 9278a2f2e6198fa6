import { expect, test } from "vitest";
import { isStop, outcomeAs, outcomeInEditor } from "../scripts/conformance/as-editor.ts";

// Each recurses through another construct, with other values waiting on the stack.
const BODIES = [
  "return down($1 - 1)",
  "down($1 - 1)\nreturn 0",
  "return 1 + down($1 - 1)",
  'return "a" "b" down($1 - 1, 2, 3)',
  "a = 1\nb = 2\nreturn max(a, b, down($1 - 1))",
  "a[1, 2] = down($1 - 1)\nreturn 0",
  "a[0] = 0\na[0] += down($1 - 1)\nreturn a[0]",
  "a[0] = 0\nreturn a[down($1 - 1)]",
  "a[0] = 0\nfor (k in a) down($1 - 1)\nreturn 0",
  "return $1 && down($1 - 1)",
  "x = 0\nx += down($1 - 1)\nreturn x",
  "list = { 1, down($1 - 1) }\nreturn 0",
  "return $1 ? down($1 - 1, .name = 1) : 0",
];

const recursing = (body: string, depth: number) => ({
  macro: `define down {\nif ($1 == 0) return 0\n${body}\n}\ndown(${depth})\nt_print("back")\n`,
  input: "",
  files: {},
});

test.concurrent.each(BODIES)("the stack is full at the same depth as in NEdit: %s", async (body) => {
  let deepest = 20;
  while (!isStop(outcomeAs(recursing(body, deepest + 1), "nedit"))) deepest++;
  expect(await outcomeInEditor(recursing(body, deepest), "nedit")).toEqual({ prints: "back", text: "" });
  expect(await outcomeInEditor(recursing(body, deepest + 1), "nedit")).toBeTypeOf("string");
});
