import { createInterface } from "node:readline";
import { finishesUninterrupted } from "../../node/process/interruption.ts";
import { fromBytes, toBytes } from "../../text/bytes.ts";
import { completeEntry } from "../../tools/repl/completion.ts";
import { helpTopics } from "../../tools/repl/help.ts";
import { say } from "../terminal.ts";
import { COMMANDS, type Conversation, type Guard } from "./conversation.ts";
import { HISTORY_LINES, LineHistory } from "./history.ts";

/** While a macro runs the terminal is in its ordinary mode, in which Ctrl-C is a signal and dialogs can read lines. */
export const stopOnControlC: Guard = (work) => {
  const { isRaw } = process.stdin;
  process.stdin.setRawMode(false);
  try {
    return finishesUninterrupted(work);
  } finally {
    process.stdin.setRawMode(isRaw);
  }
};

function complete({ session, entry }: Conversation, line: string): [string[], string] {
  if (line.trim() === "" && entry !== undefined) return [["    "], ""];
  const [, topic] = /^:help +(\S*)$/.exec(line) ?? [];
  if (topic !== undefined) return [helpTopics(session).filter((name) => name.startsWith(topic)), topic];
  if (line.startsWith(":")) return [COMMANDS.filter((command) => command.startsWith(line)), line];
  return completeEntry(session, fromBytes(entry?.text ?? "") + line);
}

/** Prompts for lines, with editing, history and completion, until the user leaves. */
export function readFromTerminal(conversation: Conversation): Promise<void> {
  // With the values going to a file, the typing must still show.
  const output = process.stdout.isTTY ? process.stdout : process.stderr;
  const completer = (line: string): [string[], string] => complete(conversation, line);
  const kept = new LineHistory();
  const editor = createInterface({
    input: process.stdin,
    output,
    completer,
    history: kept.read(),
    historySize: HISTORY_LINES,
  });
  const prompt = (): void => {
    editor.setPrompt(conversation.entry === undefined ? "> " : "... ");
    editor.prompt();
  };
  // A Ctrl-C that comes just after a macro has ended must not end the session.
  process.on("SIGINT", () => {});
  editor.on("SIGCONT", prompt);
  editor.on("SIGINT", () => {
    const idle = editor.line === "" && conversation.entry === undefined;
    editor.write("", { ctrl: true, name: "e" });
    output.write("^C\n");
    if (idle) say("To leave, press Ctrl-D or type :quit.");
    conversation.dropEntry();
    Object.assign(editor, { line: "", cursor: 0, prevRows: 0 });
    prompt();
  });
  editor.on("line", (line) => {
    if (conversation.ended) return;
    kept.add(line);
    conversation.take(toBytes(line));
    if (conversation.ended) editor.close();
    else prompt();
  });
  prompt();
  return new Promise((resolve) =>
    editor.on("close", () => {
      if (!conversation.ended) output.write("\n");
      resolve();
    }),
  );
}

/** Takes the lines as bytes, and answers each as it arrives. */
export async function readFromPipe(conversation: Conversation): Promise<void> {
  const input = process.stdin.setEncoding("latin1");
  let first = true;
  for await (const line of createInterface({ input, crlfDelay: Infinity })) {
    conversation.take(first ? line.replace(/^\xef\xbb\xbf/, "") : line);
    first = false;
    if (conversation.ended) break;
  }
  conversation.finishEntry();
  input.destroy();
}
