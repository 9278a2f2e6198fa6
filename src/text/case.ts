import { type Bytes, fromBytes, isAscii, toBytes } from "./bytes.ts";
import { MULTIBYTE_PATTERN } from "./utf8.ts";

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

export function upperCase(text: Bytes, utf8: boolean): Bytes {
  return isAscii(text) ? text.toUpperCase() : convertMixed(text, utf8, (piece) => piece.toUpperCase());
}

export function lowerCase(text: Bytes, utf8: boolean): Bytes {
  return isAscii(text) ? text.toLowerCase() : convertMixed(text, utf8, (piece) => piece.toLowerCase());
}

/** The lower case of one ASCII byte; any other byte as it is. */
export function lowerByte(byte: number): number {
  return byte >= 0x41 && byte <= 0x5a ? byte + 0x20 : byte;
}

export function upperByte(byte: number): number {
  return byte >= 0x61 && byte <= 0x7a ? byte - 0x20 : byte;
}
