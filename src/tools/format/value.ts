import type { MacroArray } from "../../runtime/array.ts";
import type { Value } from "../../runtime/value.ts";
import type { Bytes } from "../../text/bytes.ts";
import { MULTIBYTE_PATTERN } from "../../text/utf8.ts";
import { layOut } from "./layout.ts";
import { group, indent, LAST_COMMA, packed, type Shape, SPACE_OR_NEWLINE } from "./shape.ts";

/** Arrays can nest far deeper than literals can; below this depth an ellipsis stands for the rest. */
const DEEPEST = 200;
const SUB_SEP = "\x1c";
const ESCAPES: Readonly<Record<string, string>> = { '"': '\\"', "\\": "\\\\", "\n": "\\n", "\t": "\\t", "\r": "\\r" };
/** The controls among the two-byte characters come first, so that they are not taken for printable ones. */
const SPECIAL = new RegExp(`\\xc2[\\x80-\\x9f]|(${MULTIBYTE_PATTERN})|["\\\\\\x00-\\x1f\\x7f-\\xff]`, "g");

function inHex(bytes: Bytes): string {
  return [...bytes].map((byte) => `\\x${byte.charCodeAt(0).toString(16).padStart(2, "0")}`).join("");
}

function quote(text: Bytes): Bytes {
  return `"${text.replace(SPECIAL, (found, character?: Bytes) => character ?? ESCAPES[found] ?? inHex(found))}"`;
}

function isInteger(key: Bytes): boolean {
  return String(Number(key) | 0) === key;
}

/** `.name`, `[3]`, `["a b"]` or `[1, 2]`. */
export function formatKey(key: Bytes): Bytes {
  if (/^[A-Za-z]\w*$/.test(key)) return `.${key}`;
  const parts = key.split(SUB_SEP).map((part) => (isInteger(part) ? part : quote(part)));
  return `[${parts.join(", ")}]`;
}

/** Integer keys by their value, then the others in byte order. */
export function inReadingOrder(keys: readonly Bytes[]): Bytes[] {
  const integers = keys.filter(isInteger).sort((left, right) => Number(left) - Number(right));
  return [...integers, ...keys.filter((key) => !isInteger(key)).sort()];
}

function printArray(array: MacroArray, depth: number): Shape {
  if (array.size === 0) return "{}";
  if (depth >= DEEPEST) return "{ ... }";
  const values = new Map(array.entries());
  let counter = 0;
  let plain = true;
  const entries = inReadingOrder([...values.keys()]).map((key): Shape => {
    const value = values.get(key) ?? "";
    const counted = key === String(counter);
    if (isInteger(key)) counter = Number(key) + 1;
    plain &&= counted && typeof value !== "object";
    return counted ? printValue(value, depth + 1) : [formatKey(key), " = ", printValue(value, depth + 1)];
  });
  const inside = entries.map((entry, index): Shape => {
    if (index === 0) return entry;
    return [",", plain ? packed(SPACE_OR_NEWLINE, entry) : [SPACE_OR_NEWLINE, entry]];
  });
  return ["{", group([indent([SPACE_OR_NEWLINE, inside, LAST_COMMA]), SPACE_OR_NEWLINE, "}"])];
}

function printValue(value: Value, depth: number): Shape {
  if (typeof value === "object") return printArray(value, depth);
  return typeof value === "number" ? String(value) : quote(value);
}

/** Source text that gives `value` again. It is valid UTF-8 and holds no control character but its line breaks. */
export function formatValue(value: Value): Bytes {
  return layOut(printValue(value, 0));
}
