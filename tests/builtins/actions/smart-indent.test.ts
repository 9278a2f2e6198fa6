import { expect, test } from "vitest";
import { createEngine, machineOf } from "../../../src/engine/engine.ts";

test("smart indent from an editor's settings warns once, when a newline would have used it", () => {
  const warnings = [];
  const engine = createEngine({ warn: (message) => warnings.push(message) });
  machineOf(engine).workspace.configure({ preferences: { autoIndent: "smart" } });
  engine.open({ name: "main.c", text: "" });
  engine.run('insert_string("{")');
  expect(warnings).toEqual([]);
  engine.run("newline()\nnewline()");
  expect(warnings).toEqual([expect.stringContaining("smart indent macros are not run")]);
});
