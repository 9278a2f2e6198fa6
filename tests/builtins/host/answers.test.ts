import { expect, test } from "vitest";
import { matchAnswer, takeAnswer } from "../../../src/builtins/host/answers.ts";

const message = { kind: "message", message: "Go?", buttons: ["Yes", "No", "1"], items: [] } as const;
const string = { kind: "string", message: "Name?", buttons: ["OK", "Cancel"], items: [] } as const;
const list = { ...string, kind: "list", items: ["pear", "3", "Cancel", "OK:go"] } as const;
const filename = { ...string, kind: "filename" } as const;

test.each([
  [message, "No", { button: 2 }],
  [message, " no ", { button: 2 }],
  [message, "2", { button: 2 }],
  [message, "1", { button: 3 }],
  [message, "0", { button: 0 }],
  [message, "4", undefined],
  [message, "", undefined],
  [string, "a: b", { button: 1, text: "a: b" }],
  [string, "OK", { button: 1, text: "OK" }],
  [string, "2", { button: 1, text: "2" }],
  [string, "Cancel", { button: 2, text: "" }],
  [string, "Cancel:why", { button: 2, text: "why" }],
  [string, "OK:Cancel", { button: 1, text: "Cancel" }],
  [list, "PEAR", { button: 1, text: "pear" }],
  [list, "1", { button: 1, text: "pear" }],
  [list, "3", { button: 1, text: "3" }],
  [list, "Cancel", { button: 1, text: "Cancel" }],
  [list, "OK:go", { button: 1, text: "OK:go" }],
  [list, "Cancel:1", { button: 2, text: "pear" }],
  [list, "", { button: 1, text: "" }],
  [list, "plum", undefined],
  [filename, "Cancel", { button: 1, text: "Cancel" }],
  [filename, "", { button: 0, text: "" }],
])("answer %#", (dialog, text, answer) => {
  expect(matchAnswer(dialog, text)).toEqual(answer);
});

test("a plain message takes only an answer that names its button", () => {
  const note = { ...message, buttons: ["OK"] };
  const answers = ["OK", "Ann"];
  expect(takeAnswer(answers, note)).toEqual({ button: 1 });
  expect(takeAnswer(answers, note)).toBeUndefined();
  expect(answers).toEqual(["Ann"]);
});

test("an answer that fits no choice of a question lists the choices", () => {
  expect(() => takeAnswer(["Maybe"], message)).toThrow(
    expect.objectContaining({
      message: 'the answer "Maybe" is not a choice of the dialog "Go?"',
      hint: 'the choices are "Yes", "No", "1"',
    }),
  );
});
