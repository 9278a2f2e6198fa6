import type { Dialog, DialogAnswer } from "../../src/index.ts";
import type { Control, FromRunner, RunRequest, RunResult, Stopped, ToRunner } from "./protocol.ts";

export interface Audience {
  print(text: string): void;
  stopped(stop: Stopped): void;
  dialog(dialog: Dialog, signal: AbortSignal): Promise<DialogAnswer>;
}

// The next worker loads ahead of its run.
let spare = new Worker("run.js");
let current: Worker | undefined;

/** Steers the macro that is being debugged. */
export function control(command: Control): void {
  current?.postMessage(command satisfies ToRunner);
}

/**
 * Runs a macro in a worker of its own, and resolves to undefined if it was stopped. Stopping ends the worker,
 * because nothing else can interrupt a regular expression.
 */
export function runMacro(request: RunRequest, audience: Audience, signal: AbortSignal): Promise<RunResult | undefined> {
  const worker = spare;
  current = worker;
  spare = new Worker("run.js");
  const send = (message: ToRunner): void => worker.postMessage(message);
  return new Promise<RunResult | undefined>((resolve, reject) => {
    signal.addEventListener("abort", () => resolve(undefined));
    worker.addEventListener("error", (event) => reject(new Error(event.message ?? "the worker did not load")));
    worker.addEventListener("message", async ({ data }: MessageEvent<FromRunner>) => {
      if (signal.aborted) return;
      if (data.kind === "print") audience.print(data.text);
      else if (data.kind === "dialog") send({ kind: "answer", answer: await audience.dialog(data.dialog, signal) });
      else if (data.kind === "stopped") audience.stopped(data);
      else resolve(data);
    });
    send({ kind: "run", ...request });
  }).finally(() => worker.terminate());
}
