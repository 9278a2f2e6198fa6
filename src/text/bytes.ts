/** A byte string: one UTF-16 code unit, from 0 to 255, for each byte. Macro strings and documents are these. */
export type Bytes = string;

const NON_ASCII = /[^\x00-\x7f]/;
/** Few enough arguments for one `String.fromCharCode` call in every JavaScript engine. */
const CODES_PER_CALL = 8192;

export function isAscii(text: string): boolean {
  return !NON_ASCII.test(text);
}

/** The UTF-8 encoding of ordinary text. */
export function toBytes(text: string): Bytes {
  return isAscii(text) ? text : bytesFromArray(new TextEncoder().encode(text));
}

/** Bytes read as UTF-8; each invalid sequence becomes U+FFFD. */
export function fromBytes(bytes: Bytes): string {
  return isAscii(bytes) ? bytes : new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytesToArray(bytes));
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
