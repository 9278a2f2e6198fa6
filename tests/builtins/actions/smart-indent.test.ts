import { expect, test } from "vitest";
import { engineFor } from "../../../src/engine/engine.ts";
import { Machine } from "../../../src/engine/machine.ts";

test("smart indent from an editor's settings warns once, when a newline would have used it", () => {
  const warnings = [];
  const machine = new Machine({ warn: (message) => warnings.push(message) });
  const engine = engineFor(machine);
  machine.workspace.configure({ preferences: { autoIndent: "smart" } });
  engine.open({ name: "main.c", text: "" });
  engine.run('insert_string("{")');
  expect(warnings).toEqual([]);
  engine.run("newline()\nnewline()");
  expect(warnings).toEqual([expect.stringContaining("Default smart indent macros are not run")]);
});
