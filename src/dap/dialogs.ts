import { describeChoices, isQuestion, matchAnswer, takeAnswer } from "../builtins/host/answers.ts";
import type { Dialog, DialogAnswer } from "../builtins/host/host.ts";
import type { Debugger } from "../engine/debug/debugger.ts";
import { RequestError } from "./requests.ts";

/** A dialog stops the macro, and the next line of the debug console answers it. */
export class Dialogs {
  /** Those of the launch request, which are used first. */
  answers: string[] = [];
  private open: { readonly dialog: Dialog; answer: DialogAnswer } | undefined;

  constructor(
    private readonly debug: Debugger,
    private readonly say: (text: string) => void,
  ) {}

  get isWaiting(): boolean {
    return this.open !== undefined;
  }

  readonly ask = (dialog: Dialog): DialogAnswer | Promise<DialogAnswer> | undefined => {
    const given = takeAnswer(this.answers, dialog);
    if (!isQuestion(dialog)) return undefined;
    return given ?? (this.debug.isEvaluating ? undefined : this.wait(dialog));
  };

  /** Throws a RequestError if the text names no choice. */
  answer(text: string): void {
    const { open } = this;
    const answer = open && matchAnswer(open.dialog, text);
    if (open === undefined) return;
    if (answer === undefined)
      throw new RequestError(`the dialog waits for a number, or one of ${describeChoices(open.dialog)}`);
    open.answer = answer;
  }

  private async wait(dialog: Dialog): Promise<DialogAnswer> {
    const open = { dialog, answer: { button: 0 } };
    const choices = dialog.kind === "message" || dialog.kind === "list" ? `, one of ${describeChoices(dialog)},` : "";
    this.open = open;
    this.say(
      `${dialog.message.trimEnd()}\nType the answer${choices} in the debug console, or continue to close the dialog.`,
    );
    await this.debug.wait({ reason: "dialog", text: dialog.message });
    this.open = undefined;
    return open.answer;
  }
}
