import { closeSync, fstatSync, openSync, type Stats } from "node:fs";
import { readSome } from "./descriptors.ts";
import { onFile } from "./file-error.ts";

/** Just under the longest string of V8, which is 2^29 - 24. */
export const LARGEST_FILE = 500 * 2 ** 20;

/** Changes whenever a file is written or replaced. */
export type Stamp = string;

export function stampOf({ dev, ino, size, mtimeMs, ctimeMs }: Stats): Stamp {
  return `${dev}:${ino}:${size}:${mtimeMs}:${ctimeMs}`;
}

export interface FileContent {
  readonly content: Buffer;
  /** From before the reading, so that a change during it counts too. */
  readonly stats: Stats;
}

function readToEnd(descriptor: number): FileContent {
  const stats = fstatSync(descriptor);
  const allocate = (size: number): Buffer => {
    if (size > LARGEST_FILE) throw new Error(`it is larger than the limit of ${LARGEST_FILE / 2 ** 20} MB`);
    return Buffer.allocUnsafe(size + 1);
  };
  // Pipes have no size, and a file may grow while it is read.
  let buffer = allocate(stats.isFile() ? stats.size : 0xffff);
  for (let length = 0; ; ) {
    const count = readSome(descriptor, buffer, length);
    if (count === 0) return { content: buffer.subarray(0, length), stats };
    length += count;
    if (length < buffer.length) continue;
    const larger = allocate(Math.max(length, Math.min(length * 2 + 0xffff, LARGEST_FILE)));
    buffer.copy(larger);
    buffer = larger;
  }
}

/** Throws a FileError. */
export function readFileContent(path: string): FileContent {
  return onFile("read", path, () => {
    const descriptor = openSync(path, "r");
    try {
      return readToEnd(descriptor);
    } finally {
      closeSync(descriptor);
    }
  });
}

export function readStandardInput(): FileContent {
  return onFile("read", "standard input", () => readToEnd(0));
}
