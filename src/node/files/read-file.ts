import { onFile } from "../../core/files/file-error.ts";
import { MAX_TEXT_LENGTH } from "../../editor/buffer/buffer.ts";
import type { Bytes } from "../../text/bytes.ts";
import { readSome, withOpenFile } from "./descriptors.ts";
import { fstatSync, type Stats } from "./file-system.ts";

/** Changes when a file is written or replaced, unless that happens within one tick of the clock. */
export type Stamp = string;

export function stampOf({ dev, ino, size, mtimeMs, ctimeMs }: Stats): Stamp {
  return `${dev}:${ino}:${size}:${mtimeMs}:${ctimeMs}`;
}

export function haveSameStamp(one: Stats, other: Stats): boolean {
  const isSameFile = one.dev === other.dev && one.ino === other.ino;
  return isSameFile && one.size === other.size && one.mtimeMs === other.mtimeMs && one.ctimeMs === other.ctimeMs;
}

function readToEnd(descriptor: number): Buffer {
  const stats = fstatSync(descriptor);
  const allocate = (size: number): Buffer => {
    if (size > MAX_TEXT_LENGTH) throw new Error(`it is larger than the limit of ${MAX_TEXT_LENGTH / 2 ** 20} MB`);
    return Buffer.allocUnsafe(size + 1);
  };
  // Pipes have no size, and a file may grow while it is read.
  let buffer = allocate(stats.isFile() ? stats.size : 0xffff);
  for (let length = 0; ; ) {
    const count = readSome(descriptor, buffer, length);
    if (count === 0) return buffer.subarray(0, length);
    length += count;
    // There was room for one more byte, so a file that has its stated size has ended.
    if (length === stats.size && stats.isFile()) return buffer.subarray(0, length);
    if (length < buffer.length) continue;
    const larger = allocate(Math.max(length, Math.min(length * 2 + 0xffff, MAX_TEXT_LENGTH)));
    buffer.copy(larger);
    buffer = larger;
  }
}

/** Throws a FileError. */
export function readFileContent(path: string): Buffer {
  return onFile("read", path, () => withOpenFile(path, "r", readToEnd));
}

/** Compares block by block, so that a large file is not held twice. */
export function fileHolds(path: string, content: Bytes): boolean {
  return withOpenFile(path, "r", (descriptor) => {
    const block = Buffer.allocUnsafe(Math.min(content.length + 1, 1 << 16));
    for (let at = 0; ; ) {
      const count = readSome(descriptor, block);
      if (count === 0) return at === content.length;
      if (block.toString("latin1", 0, count) !== content.slice(at, at + count)) return false;
      at += count;
      if (at === content.length && count < block.length) return true;
    }
  });
}

let standardInput: Buffer | undefined;

export function readStandardInput(): Buffer {
  standardInput ??= onFile("read", "standard input", () => readToEnd(0));
  return standardInput;
}
