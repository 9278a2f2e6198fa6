// The worker that runs one macro.
import { Debugger } from "../../../src/engine/debug/debugger.ts";
import { engineFor } from "../../../src/engine/engine.ts";
import { Machine } from "../../../src/engine/machine.ts";
import { type DialogAnswer, type Host, MacroError } from "../../../src/index.ts";
import { Source } from "../../../src/syntax/source.ts";
import { toBytes } from "../../../src/text/bytes.ts";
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

async function run({ macro, text, selection, debugging }: RunRequest): Promise<RunResult> {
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
  const debug: Debugger = new Debugger({
    stopped(stop) {
      printer.flush();
      send({ kind: "stopped", text: document.text, ...describeStop(debug, machine, stop) });
    },
    log: (line) => printer.print(line),
    identify: ({ name }) => name,
  });
  const machine: Machine = new Machine(host, { observer: debugging && debug });
  const engine = engineFor(machine);
  const document = engine.open({ name: "document", text });
  debug.machine = machine;
  control = (command) => {
    if (command.kind === "resume") debug.resume(command.how);
    else if (command.kind === "pause") debug.pause();
    else
      debug.setBreakpoints(
        new Source(NAME, toBytes(macro)),
        command.lines.map((line) => ({ line })),
      );
  };
  if (debugging) control({ kind: "breakpoints", lines: debugging.breakpoints });
  if (debugging?.stopsOnEntry) debug.pause("entry");
  const [from = 0, to = 0] = [selection.from, selection.to].map((offset) => toBytes(text.slice(0, offset)).length);
  engine.call("set_cursor_pos", [to]);
  if (from < to) engine.call("select", [from, to]);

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
