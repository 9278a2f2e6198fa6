import { Fault, Unavailable } from "../../runtime/fault.ts";
import { type Steps, wait } from "../../runtime/steps.ts";
import { type Bytes, fromBytes, toBytes } from "../../text/bytes.ts";
import type { Context } from "../declare/context.ts";
import { textFor } from "./access.ts";
import { describeChoices, isQuestion } from "./answers.ts";
import type { Dialog } from "./host.ts";

interface Question {
  readonly kind: Dialog["kind"];
  readonly message: Bytes;
  readonly buttons?: readonly Bytes[];
  readonly items?: readonly Bytes[];
}

function unanswered(routine: string, dialog: Dialog): Fault {
  const hint = {
    message: `the buttons are ${describeChoices(dialog)}`,
    list: `the items are ${describeChoices(dialog)}`,
    string: undefined,
    filename: undefined,
  }[dialog.kind];
  return new Unavailable(
    "answer",
    toBytes(`${routine} asks ${JSON.stringify(dialog.message)}, and nobody is there to answer`),
    hint && toBytes(hint),
  );
}

/** Puts a dialog to the host. With nobody to answer, a plain message becomes a warning and a question an error. */
export function* ask(
  context: Context,
  routine: string,
  { kind, message, buttons = [], items = [] }: Question,
): Steps<{ button: number; text: Bytes }> {
  const shown = (text: Bytes): string => textFor(context.host, fromBytes(text));
  const dialog: Dialog = {
    kind,
    message: shown(message),
    buttons: buttons.length > 0 ? buttons.map(shown) : ["OK"],
    items: items.map(shown),
  };
  const answer = yield* wait(context.host.dialog?.(dialog));
  if (answer === undefined) {
    if (isQuestion(dialog)) throw unanswered(routine, dialog);
    context.warn(message);
    return { button: 1, text: "" };
  }
  const { button, text = "" } = answer;
  if (!Number.isInteger(button) || button < 0 || button > dialog.buttons.length)
    throw new Fault(`${routine} has no button ${toBytes(String(button))}, which its host chose`);
  // An item goes back as the bytes that it came as, which need not be UTF-8.
  return { button, text: button === 0 ? "" : (items[dialog.items.indexOf(text)] ?? toBytes(text)) };
}

/** Asks for one line or a file's name. Undefined means that the user cancelled. */
export function* askText(
  context: Context,
  routine: string,
  kind: "string" | "filename",
  message: Bytes,
): Steps<Bytes | undefined> {
  const { button, text } = yield* ask(context, routine, { kind, message, buttons: ["OK", "Cancel"] });
  return button === 1 && text !== "" ? text : undefined;
}
