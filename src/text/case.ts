import { type Bytes, fromBytes, isAscii, toBytes } from "./bytes.ts";
import { announceString, noteString } from "./memory.ts";
import { characterStart, MULTIBYTE_PATTERN } from "./utf8.ts";

/** Up to here, a loop is faster than a call of a RegExp. */
const SHORT_LENGTH = 12;
/** `replace` holds all its matches at once, so it gets a long text in blocks. */
const BLOCK_LENGTH = 65536;

let convertible: RegExp | undefined;

/** Converts ASCII letters and, if `utf8`, each valid sequence. A character becomes one character, so ß stays ß. */
function convertMixed(text: Bytes, utf8: boolean, convert: (text: string) => string): Bytes {
  if (!utf8) return text.replace(/[A-Za-z]+/g, convert);
  convertible ??= new RegExp(`[A-Za-z]+|${MULTIBYTE_PATTERN}`, "g");
  const known = new Map<Bytes, Bytes>();
  return text.replace(convertible, (piece) => {
    if (piece.charCodeAt(0) < 0x80) return convert(piece);
    let result = known.get(piece);
    if (result === undefined) {
      const converted = convert(fromBytes(piece));
      result = [...converted].length === 1 ? toBytes(converted) : piece;
      known.set(piece, result);
    }
    return result;
  });
}

function convertInBlocks(text: Bytes, utf8: boolean, convert: (text: string) => string): Bytes {
  let result = "";
  for (let start = 0; start < text.length; ) {
    const end = characterStart(text, Math.min(start + BLOCK_LENGTH, text.length));
    result += noteString(convertMixed(text.slice(start, end), utf8, convert));
    start = end;
  }
  return result;
}

function isPlain(text: Bytes): boolean {
  if (text.length > SHORT_LENGTH) return isAscii(text);
  let bits = 0;
  for (let index = 0; index < text.length; index++) bits |= text.charCodeAt(index);
  return bits < 0x80;
}

export function upperCase(text: Bytes, utf8: boolean): Bytes {
  announceString(text.length);
  return isPlain(text) ? text.toUpperCase() : convertInBlocks(text, utf8, (piece) => piece.toUpperCase());
}

export function lowerCase(text: Bytes, utf8: boolean): Bytes {
  announceString(text.length);
  return isPlain(text) ? text.toLowerCase() : convertInBlocks(text, utf8, (piece) => piece.toLowerCase());
}

/** The lower case of one ASCII byte; any other byte as it is. */
export function lowerByte(byte: number): number {
  return byte >= 0x41 && byte <= 0x5a ? byte + 0x20 : byte;
}
