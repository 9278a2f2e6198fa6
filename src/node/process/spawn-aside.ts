// `spawnSync` ignores Ctrl-C unless that also ends its child. So a thread waits in it, and this one waits for the thread.
import { type SpawnSyncOptions, spawnSync } from "node:child_process";
import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from "node:worker_threads";
import { errorCode } from "../../core/files/file-error.ts";
import { catchesInterrupts } from "./interruption.ts";
import { addressSpaceLeft, THREAD_ADDRESS_SPACE } from "./memory-limit.ts";

export interface Spawned {
  readonly output: readonly (Uint8Array | null)[] | null;
  readonly error?: { readonly code: string | undefined; readonly message: string } | undefined;
}

const HELPER = `
const { port, finished } = require("node:worker_threads").workerData;
port.on("message", ({ program, args, options }) => {
  let { output = null, error } = {};
  try {
    ({ output, error } = require("node:child_process").spawnSync(program, args, options));
  } catch (thrown) {
    error = thrown;
  }
  const whole = (output ?? []).filter((part) => part?.length > 65536).map(({ buffer }) => buffer);
  port.postMessage({ output, error: error && { code: error.code, message: error.message } }, whole);
  Atomics.add(finished, 0, 1);
  Atomics.notify(finished, 0);
});`;

let helper: { readonly port: MessagePort; readonly finished: Int32Array; started: number } | undefined;

function startHelper(): NonNullable<typeof helper> {
  const { port1, port2 } = new MessageChannel();
  const finished = new Int32Array(new SharedArrayBuffer(4));
  const workerData = { port: port2, finished };
  new Worker(HELPER, {
    eval: true,
    execArgv: [],
    workerData,
    transferList: [port2],
    stdout: true,
    stderr: true,
  }).unref();
  return { port: port1, finished, started: 0 };
}

export function spawnAndWait(program: string, args: readonly string[], options: SpawnSyncOptions): Spawned {
  if (!catchesInterrupts() || (helper === undefined && addressSpaceLeft() < THREAD_ADDRESS_SPACE)) {
    const { output, error } = spawnSync(program, args, { ...options, encoding: "buffer" });
    return { output, error: error && { code: errorCode(error), message: error.message } };
  }
  helper ??= startHelper();
  const { port, finished } = helper;
  port.postMessage({ program, args, options: { ...options, env: { ...options.env } } });
  const wanted = ++helper.started;
  for (let done = Atomics.load(finished, 0); done < wanted; done = Atomics.load(finished, 0))
    Atomics.wait(finished, 0, done);
  // A command whose macro was stopped has left its result before this one.
  let result: unknown;
  for (let next = receiveMessageOnPort(port); next !== undefined; next = receiveMessageOnPort(port))
    result = next.message;
  return result as Spawned;
}
