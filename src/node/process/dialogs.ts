import { describeChoices, isQuestion, matchAnswer, takeAnswer } from "../../builtins/host/answers.ts";
import type { Dialog, DialogAnswer } from "../../builtins/host/host.ts";
import { bytesFromArray, fromBytes, toBytes } from "../../text/bytes.ts";
import { isTerminal, readSome, writeAll } from "../files/descriptors.ts";

const STANDARD_INPUT = 0;
const STANDARD_ERROR = 2;
const NEWLINE = 0x0a;

/** Where a person answers. */
export interface Terminal {
  write(text: string): void;
  /** Undefined at the end of input. */
  readLine(): string | undefined;
}

/** Reads a byte at a time, to leave whatever follows the line for the next reader. */
function readLine(): string | undefined {
  const line: number[] = [];
  const byte = Buffer.alloc(1);
  const text = (): string => fromBytes(bytesFromArray(Uint8Array.from(line)));
  while (readSome(STANDARD_INPUT, byte) > 0) {
    if (byte.readUInt8() === NEWLINE) return text();
    line.push(byte.readUInt8());
  }
  return line.length > 0 ? text() : undefined;
}

/** The process's terminal, if a person can both see a prompt and type an answer. */
export function ownTerminal(): Terminal | undefined {
  if (!isTerminal(STANDARD_INPUT) || !isTerminal(STANDARD_ERROR)) return undefined;
  return { write: (text) => writeAll(STANDARD_ERROR, toBytes(text)), readLine };
}

function describe({ kind, message, buttons, items }: Dialog): string {
  const choices = kind === "message" ? buttons : items;
  const lines = [message.trimEnd(), ...choices.map((choice, index) => `  ${index + 1}) ${choice}`)];
  if (kind !== "message" && kind !== "filename" && buttons.length > 1) {
    const others = buttons.slice(1).map((label) => `${label}:`);
    lines.push(`(Return presses ${buttons[0]}; for another button, start with ${others.join(" or ")})`);
  }
  return `${lines.join("\n")}\n`;
}

/** Asks until the answer fits. The end of input closes the dialog without a button. */
function prompt(terminal: Terminal, dialog: Dialog): DialogAnswer {
  terminal.write(describe(dialog));
  for (;;) {
    terminal.write("> ");
    const line = terminal.readLine();
    if (line === undefined) {
      terminal.write("\n");
      return { button: 0 };
    }
    const answer = matchAnswer(dialog, line);
    if (answer !== undefined) return answer;
    terminal.write(`Type a number, or one of ${describeChoices(dialog)}.\n`);
  }
}

/**
 * A host's `dialog` for one run. It uses up `answers` in order, then asks on the terminal if there is one.
 * A plain message is left to the engine, which passes it to the host's `warn`.
 */
export function createDialogs(
  answers: readonly string[],
  terminal: () => Terminal | undefined = ownTerminal,
): (dialog: Dialog) => DialogAnswer | undefined {
  const remaining = [...answers];
  return (dialog) => {
    const answer = takeAnswer(remaining, dialog);
    if (!isQuestion(dialog)) return undefined;
    if (answer !== undefined) return answer;
    const person = terminal();
    return person && prompt(person, dialog);
  };
}
