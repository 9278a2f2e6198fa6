import { isatty } from "node:tty";
import { errorCode } from "../../core/files/file-error.ts";
import type { Bytes } from "../../text/bytes.ts";
import { closeSync, fstatSync, openSync, readSync, writeSync } from "./file-system.ts";

/** A long text is written in slices, so that no second copy of it is made. */
const SLICE = 1 << 20;

/** Repeats a system call that finds a non-blocking pipe or terminal not ready. */
function whenReady(call: () => number): number {
  for (let pause = 0.05; ; pause = Math.min(pause * 2, 20)) {
    try {
      return call();
    } catch (error) {
      if (errorCode(error) !== "EAGAIN" && errorCode(error) !== "EINTR") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
}

export function withOpenFile<Result>(
  path: string,
  flags: string,
  use: (descriptor: number) => Result,
  mode?: number,
): Result {
  const descriptor = openSync(path, flags, mode);
  try {
    return use(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

export function writeAll(descriptor: number, content: Bytes): void {
  for (let done = 0; done < content.length; )
    done += whenReady(() => writeSync(descriptor, content.slice(done, done + SLICE), null, "latin1"));
}

/** Fills `buffer` from `start` with what is there to read, and returns how many bytes that was: 0 at the end. */
export function readSome(descriptor: number, buffer: Buffer, start = 0): number {
  return whenReady(() => readSync(descriptor, buffer, start, buffer.length - start, null));
}

export function isTerminal(descriptor: number): boolean {
  // The first test spares pipes and files the loading of node:tty.
  return fstatSync(descriptor).isCharacterDevice() && isatty(descriptor);
}
