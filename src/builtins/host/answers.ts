import { Fault } from "../../runtime/fault.ts";
import { toBytes } from "../../text/bytes.ts";
import type { Dialog, DialogAnswer } from "./host.ts";

const CHOICES_SHOWN = 12;

/** Whether a dialog leaves the user a choice. */
export function isQuestion({ kind, buttons }: Dialog): boolean {
  return kind !== "message" || buttons.length > 1;
}

/** The place, from 1, of the choice that `text` spells or numbers. */
function choose(choices: readonly string[], text: string): number | undefined {
  const loose = (label: string): string => label.trim().toLowerCase();
  const exact = choices.indexOf(text);
  const found = exact >= 0 ? exact : choices.findIndex((choice) => loose(choice) === loose(text));
  if (found >= 0) return found + 1;
  return /^\s*\d+\s*$/.test(text) && Number(text) <= choices.length ? Number(text) : undefined;
}

/** Splits `BUTTON:text`. The label of a later button alone presses it, and any other text goes with the first. */
function withButton({ buttons }: Dialog, text: string): Required<DialogAnswer> {
  for (const [index, label] of buttons.entries()) {
    if (text.startsWith(`${label}:`)) return { button: index + 1, text: text.slice(label.length + 1) };
    if (index > 0 && text === label) return { button: index + 1, text: "" };
  }
  return { button: 1, text };
}

/** What a line of text means as the answer to a dialog; undefined if it names none of the choices. */
export function matchAnswer(dialog: Dialog, text: string): DialogAnswer | undefined {
  switch (dialog.kind) {
    case "message": {
      const button = choose(dialog.buttons, text);
      return button === undefined ? undefined : { button };
    }
    case "filename":
      return { button: text === "" ? 0 : 1, text };
    case "string":
      return withButton(dialog, text);
    case "list": {
      const answer = dialog.items.includes(text) ? { button: 1, text } : withButton(dialog, text);
      if (answer.text === "") return answer;
      const item = dialog.items[(choose(dialog.items, answer.text) ?? 0) - 1];
      return item === undefined ? undefined : { button: answer.button, text: item };
    }
  }
}

/** The buttons or items that an answer may name, for a message. */
export function describeChoices({ kind, buttons, items }: Dialog): string {
  const choices = kind === "list" ? items : buttons;
  const shown = choices.slice(0, CHOICES_SHOWN).map((choice) => JSON.stringify(choice));
  return shown.join(", ") + (choices.length > shown.length ? ` and ${choices.length - shown.length} more` : "");
}

/**
 * Answers a dialog with the first of `answers`, and removes that. A plain message takes it only if it names the
 * message's button. Undefined means that there is no answer for this dialog; one that does not fit stops the macro.
 */
export function takeAnswer(answers: string[], dialog: Dialog): DialogAnswer | undefined {
  const [text] = answers;
  if (text === undefined) return undefined;
  const answer = matchAnswer(dialog, text);
  if (answer !== undefined) answers.shift();
  else if (isQuestion(dialog))
    throw new Fault(
      toBytes(`the answer ${JSON.stringify(text)} is not a choice of the dialog ${JSON.stringify(dialog.message)}`),
      toBytes(`the choices are ${describeChoices(dialog)}`),
    );
  return answer;
}
