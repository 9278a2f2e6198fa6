import type { Bytes } from "./bytes.ts";
import { flatten } from "./memory.ts";

const SPACE = 0x20;
const TAB = 0x09;
const PLUS = 0x2b;
const MINUS = 0x2d;
const ZERO = 0x30;
/** Up to this many digits, a number fits C's `long`. */
const SAFE_DIGITS = 18;

/** NEdit reads digits into a 64-bit integer that saturates, and keeps the low 32 bits. */
function wrapLongNumber(digits: string, negative: boolean): number {
  const significant = digits.replace(/^0+/, "");
  const magnitude = significant.length > SAFE_DIGITS + 1 ? 2n ** 63n : BigInt(significant);
  if (magnitude >= 2n ** 63n) return negative ? 0 : -1;
  return Number(BigInt.asIntN(32, negative ? -magnitude : magnitude));
}

/** The value of numeric text (blanks, an optional sign, any number of digits, blanks), or undefined for other text. */
export function numericValue(text: Bytes): number | undefined {
  const { length } = flatten(text);
  let at = 0;
  while (at < length && (text.charCodeAt(at) === SPACE || text.charCodeAt(at) === TAB)) at++;
  const sign = at < length ? text.charCodeAt(at) : 0;
  if (sign === PLUS || sign === MINUS) at++;
  const start = at;
  let value = 0;
  for (; at < length; at++) {
    const digit = text.charCodeAt(at) - ZERO;
    if (digit < 0 || digit > 9) break;
    value = (value * 10 + digit) | 0;
  }
  const end = at;
  while (at < length && (text.charCodeAt(at) === SPACE || text.charCodeAt(at) === TAB)) at++;
  if (at < length) return undefined;
  if (end - start > SAFE_DIGITS) return wrapLongNumber(text.slice(start, end), sign === MINUS);
  return sign === MINUS ? -value | 0 : value;
}
