import { expect, test } from "vitest";
import { createDialogs } from "../../../src/node/process/dialogs.ts";

const question = { kind: "message", message: "Go?", buttons: ["Yes", "No"], items: [] } as const;

function terminalThatTypes(...lines: string[]) {
  const terminal = {
    screen: "",
    write(text: string) {
      terminal.screen += text;
    },
    readLine: () => lines.shift(),
  };
  return terminal;
}

test("answers come first, then the terminal", () => {
  const terminal = terminalThatTypes("yes");
  const dialog = createDialogs(["No"], () => terminal);
  expect([dialog(question), terminal.screen]).toEqual([{ button: 2 }, ""]);
  expect([dialog(question), terminal.screen]).toEqual([{ button: 1 }, "Go?\n  1) Yes\n  2) No\n> "]);
});

test("the terminal asks again until the answer fits", () => {
  const terminal = terminalThatTypes("plum", "2");
  const list = { ...question, kind: "list", items: ["pear", "fig"] } as const;
  expect(createDialogs([], () => terminal)(list)).toEqual({ button: 1, text: "fig" });
  expect(terminal.screen).toContain('Type a number, or one of "pear", "fig".');
});

test("the end of input closes the dialog", () => {
  expect(createDialogs([], () => terminalThatTypes())(question)).toEqual({ button: 0 });
});

test("a plain message never waits for the terminal", () => {
  const terminal = terminalThatTypes("OK");
  expect(createDialogs([], () => terminal)({ ...question, buttons: ["OK"] })).toBeUndefined();
  expect(terminal.screen).toBe("");
});

test("without answers or a terminal there is no answer", () => {
  expect(createDialogs([], () => undefined)(question)).toBeUndefined();
});
