import { characterLength } from "./utf8.ts";

/** A byte string: one UTF-16 code unit, from 0 to 255, for each byte. Macro strings and documents are these. */
export type Bytes = string;

const NON_ASCII = /[^\x00-\x7f]/;
const STRAY_BYTE = /([\udc80-\udcff])/u;
const STRAY_BASE = 0xdc00;
/** Few enough arguments for one `String.fromCharCode` call in every JavaScript engine. */
const CODES_PER_CALL = 8192;

export function isAscii(text: string): boolean {
  return !NON_ASCII.test(text);
}

/** Whether ordinary text stands for bytes that are not UTF-8; see `fromBytes`. */
export function hasStrayBytes(text: string): boolean {
  return !isAscii(text) && text.search(STRAY_BYTE) >= 0;
}

/** The UTF-8 encoding of ordinary text, with the stray bytes that `fromBytes` kept. */
export function toBytes(text: string): Bytes {
  if (isAscii(text)) return text;
  const encode = (piece: string): Bytes => (isAscii(piece) ? piece : bytesFromArray(new TextEncoder().encode(piece)));
  return text
    .split(STRAY_BYTE)
    .map((piece, index) => (index % 2 === 0 ? encode(piece) : String.fromCharCode(piece.charCodeAt(0) - STRAY_BASE)))
    .join("");
}

/**
 * Bytes read as UTF-8, without loss: a stray byte XX becomes the lone surrogate U+DCXX, as in Python, and `toBytes` gives
 * it back. So file names, arguments and messages are ordinary strings, whatever their encoding.
 */
export function fromBytes(bytes: Bytes): string {
  const text = toValidUnicode(bytes);
  if (!text.includes("\ufffd")) return text;
  const pieces: string[] = [];
  let start = 0;
  for (let at = 0, length = 1; at < bytes.length; at += length) {
    length = characterLength(bytes, at);
    if (length > 1 || bytes.charCodeAt(at) < 0x80) continue;
    pieces.push(toValidUnicode(bytes.slice(start, at)), String.fromCharCode(STRAY_BASE + bytes.charCodeAt(at)));
    start = at + 1;
  }
  return pieces.join("") + toValidUnicode(bytes.slice(start));
}

/** Bytes read as UTF-8; each invalid sequence becomes U+FFFD. */
export function toValidUnicode(bytes: Bytes): string {
  return isAscii(bytes) ? bytes : new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytesToArray(bytes));
}

/** Text that is valid Unicode, with U+FFFD for what is not. */
export function withoutStrayBytes(text: string): string {
  return hasStrayBytes(text) ? toValidUnicode(toBytes(text)) : text;
}

export function bytesFromArray(array: Uint8Array): Bytes {
  const pieces: string[] = [];
  for (let start = 0; start < array.length; start += CODES_PER_CALL)
    pieces.push(Reflect.apply(String.fromCharCode, null, array.subarray(start, start + CODES_PER_CALL)));
  return pieces.join("");
}

export function bytesToArray(bytes: Bytes): Uint8Array {
  const array = new Uint8Array(bytes.length);
  for (let index = 0; index < bytes.length; index++) array[index] = bytes.charCodeAt(index);
  return array;
}

/** V8 lets a substring of this length or more point into its parent. */
const SHORTEST_SLICE = 13;

/** A copy that keeps no document alive that the text was cut from. */
export function detached(text: Bytes): Bytes {
  return text.length < SHORTEST_SLICE ? text : ` ${text}`.slice(1);
}

/** Most strings differ this early. Up to here a loop beats V8's `<`, which leaves optimised code for a slice. */
const BYTES_COMPARED_BY_LOOP = 32;

/** -1, 0 or 1. */
export function compareBytes(left: Bytes, right: Bytes): number {
  const common = Math.min(left.length, right.length, BYTES_COMPARED_BY_LOOP);
  for (let at = 0; at < common; at++) {
    const difference = left.charCodeAt(at) - right.charCodeAt(at);
    if (difference !== 0) return difference < 0 ? -1 : 1;
  }
  return left === right ? 0 : left < right ? -1 : 1;
}

/** Converts offsets in a text, as `fromBytes` makes it, to those in its bytes. */
export function byteOffsetsOf(text: string): (offset: number) => number {
  if (isAscii(text)) return (offset) => offset;
  const offsets = new Uint32Array(text.length + 1);
  let [units, bytes] = [0, 0];
  for (const character of text) {
    bytes += character < "\x80" ? 1 : toBytes(character).length;
    offsets.fill(bytes, units + 1, units + 1 + character.length);
    units += character.length;
  }
  return (offset) => offsets[offset] ?? bytes;
}
