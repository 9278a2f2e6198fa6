import { expect, test } from "vitest";
import { generate, macroOf } from "../../../scripts/fuzz/actions/sequence.ts";
import { Document } from "../../../src/editor/document.ts";
import { SharedState } from "../../../src/editor/shared-state.ts";
import { engineFor } from "../../../src/engine/engine.ts";
import { Machine } from "../../../src/engine/machine.ts";

/** More than any sequence makes, and fewer than NEdit keeps. */
const STEPS = 200;

test("undoing everything restores the text, and redoing everything brings the edits back", () => {
  let changed = 0;
  for (let seed = 1; seed <= 150; seed++) {
    const sequence = generate(seed);
    const machine = new Machine({ print() {} });
    const engine = engineFor(machine);
    const { document } = machine;
    document.reload(sequence.input);
    engine.run(macroOf(sequence));
    for (let step = 0; step < STEPS; step++) document.history.redo();
    const edited = document.text;
    if (edited !== sequence.input) changed++;

    for (let step = 0; step < STEPS; step++) document.history.undo();
    expect({ seed, text: document.text, modified: document.modified }).toEqual({
      seed,
      text: sequence.input,
      modified: false,
    });
    for (let step = 0; step < STEPS; step++) document.history.redo();
    expect({ seed, text: document.text }).toEqual({ seed, text: edited });
  }
  expect(changed).toBeGreaterThan(100);
});

test("of steps that hold over two million bytes, five are kept", () => {
  const document = new Document("", new SharedState(true));
  for (const letter of "abcdefgh") document.replace(0, document.length, letter.repeat(1_000_000));
  for (let step = 0; step < 8; step++) document.history.undo();
  expect(document.text[0]).toBe("c");
});
