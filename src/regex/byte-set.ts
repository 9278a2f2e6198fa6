import type { Bytes } from "../text/bytes.ts";

/** A set of bytes: bit N stands for byte N. */
export type ByteSet = bigint;

export function byteRange(first: number, last: number): ByteSet {
  return (2n << BigInt(last)) - (1n << BigInt(first));
}

export function oneByte(byte: number): ByteSet {
  return 1n << BigInt(byte);
}

export function bytesOf(text: Bytes): ByteSet {
  let set = 0n;
  for (let index = 0; index < text.length; index++) set |= oneByte(text.charCodeAt(index));
  return set;
}

export const ALL_BYTES = byteRange(0, 0xff);
export const NEWLINE = oneByte(0x0a);
export const DIGITS = byteRange(0x30, 0x39);
export const HIGH_BYTES = byteRange(0x80, 0xff);
export const CONTINUATION_BYTES = byteRange(0x80, 0xbf);
const UPPER_CASE = byteRange(0x41, 0x5a);
const LOWER_CASE = byteRange(0x61, 0x7a);
export const LETTERS = UPPER_CASE | LOWER_CASE;
export const WORD_BYTES = LETTERS | DIGITS | bytesOf("_");

export function complement(set: ByteSet): ByteSet {
  return ALL_BYTES ^ set;
}

export function inBothCases(set: ByteSet): ByteSet {
  return set | ((set & UPPER_CASE) << 32n) | ((set & LOWER_CASE) >> 32n);
}

/** The set as runs of neighbouring bytes, each as its first and last. */
export function rangesOf(set: ByteSet): [number, number][] {
  const bits = set.toString(2);
  const ranges: [number, number][] = [];
  for (let high = bits.indexOf("1"); high >= 0; ) {
    const gap = bits.indexOf("0", high);
    ranges.unshift([gap < 0 ? 0 : bits.length - gap, bits.length - 1 - high]);
    high = gap < 0 ? -1 : bits.indexOf("1", gap);
  }
  return ranges;
}

/** 256 entries: 1 for each byte of the set. */
export function tableOf(set: ByteSet): Uint8Array {
  const table = new Uint8Array(256);
  for (const [first, last] of rangesOf(set)) table.fill(1, first, last + 1);
  return table;
}
