// The worker that runs one macro.
import {
  createDebugger,
  createEngine,
  type DebugStop,
  type DialogAnswer,
  type Host,
  MacroError,
} from "../../../src/index.ts";
import type { Control, FromRunner, RunRequest, RunResult, ToRunner } from "../protocol.ts";
import { Printer } from "./printer.ts";
import { describeStop } from "./stops.ts";

const send = (message: FromRunner): void => postMessage(message);
let answerDialog: ((answer: DialogAnswer) => void) | undefined;
let control: ((command: Control) => void) | undefined;

const NAME = "macro.nm";

function failureOf(error: unknown): RunResult["failure"] {
  if (error instanceof MacroError) return { report: error.render(), message: error.message, ...error.position };
  return { report: String(error), message: String(error) };
}

async function run({ macro, text, selection, as, debugging }: RunRequest): Promise<RunResult> {
  const printer = new Printer((printed) => send({ kind: "print", text: printed }));
  const host: Host = {
    print: (printed) => printer.print(printed),
    warn: (message) => printer.print(`${message}\n`),
    dialog: (dialog) =>
      new Promise((resolve) => {
        answerDialog = resolve;
        send({ kind: "dialog", dialog });
      }),
  };
  const stopped = (stop: DebugStop): void => {
    printer.flush();
    send({ kind: "stopped", text: document.text, ...describeStop(stop) });
  };
  const debug = debugging && createDebugger(host, stopped, { as });
  const engine = debug ?? createEngine(host, { as });
  const document = engine.open({ name: "document", text });
  document.cursor = selection.to;
  document.selection = selection;
  control = (command) => {
    if (command.kind === "resume") debug?.resume(command.how);
    else if (command.kind === "pause") debug?.pause();
    else debug?.setBreakpoints(macro, command.lines, NAME);
  };
  debug?.setBreakpoints(macro, debugging?.breakpoints ?? [], NAME);
  if (debugging?.stopsOnEntry) debug?.pause();

  const started = performance.now();
  const failure = await engine.runAsync(macro, { name: NAME }).then(() => undefined, failureOf);
  const milliseconds = performance.now() - started;
  printer.flush();
  return { text: document.text, milliseconds, failure };
}

addEventListener("message", async ({ data }: MessageEvent<ToRunner>) => {
  if (data.kind === "answer") answerDialog?.(data.answer);
  else if (data.kind !== "run") control?.(data);
  // Only a reported error reaches the page; a rejection would leave it waiting.
  else await run(data).then((result) => send({ kind: "done", ...result }), reportError);
});
