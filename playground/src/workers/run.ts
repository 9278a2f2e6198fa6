// The worker that runs one macro.
import { createEngine, type DialogAnswer, MacroError } from "../../../src/index.ts";
import { toBytes } from "../../../src/text/bytes.ts";
import type { FromRunner, RunRequest, RunResult, ToRunner } from "../protocol.ts";
import { Printer } from "./printer.ts";

const send = (message: FromRunner): void => postMessage(message);
let answerDialog: ((answer: DialogAnswer) => void) | undefined;

function failureOf(error: unknown): RunResult["failure"] {
  if (error instanceof MacroError) return { report: error.render(), message: error.message, ...error.position };
  return { report: String(error), message: String(error) };
}

async function run({ macro, text, selection }: RunRequest): Promise<RunResult> {
  const printer = new Printer((printed) => send({ kind: "print", text: printed }));
  const engine = createEngine({
    print: (printed) => printer.print(printed),
    warn: (message) => printer.print(`${message}\n`),
    dialog: (dialog) =>
      new Promise((resolve) => {
        answerDialog = resolve;
        send({ kind: "dialog", dialog });
      }),
  });
  const document = engine.open({ name: "document", text });
  const [from = 0, to = 0] = [selection.from, selection.to].map((offset) => toBytes(text.slice(0, offset)).length);
  engine.call("set_cursor_pos", [to]);
  if (from < to) engine.call("select", [from, to]);

  const started = performance.now();
  const failure = await engine.runAsync(macro, { name: "macro.nm" }).then(() => undefined, failureOf);
  const milliseconds = performance.now() - started;
  printer.flush();
  return { text: document.text, milliseconds, failure };
}

addEventListener("message", async ({ data }: MessageEvent<ToRunner>) => {
  if (data.kind === "answer") answerDialog?.(data.answer);
  // Only a reported error reaches the page; a rejection would leave it waiting.
  else await run(data).then((result) => send({ kind: "done", ...result }), reportError);
});
