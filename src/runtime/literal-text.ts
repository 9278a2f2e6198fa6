// Values as source text.
import type { Bytes } from "../text/bytes.ts";
import { noteString } from "../text/memory.ts";
import { MULTIBYTE_PATTERN } from "../text/utf8.ts";
import type { MacroArray } from "./array.ts";
import { SUBSCRIPT_SEPARATOR } from "./keys.ts";
import type { Value } from "./value.ts";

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
  const parts = key.split(SUBSCRIPT_SEPARATOR).map((part) => (isInteger(part) ? part : quote(part)));
  return `[${parts.join(", ")}]`;
}

/** Integer keys by their value, then the others in byte order. */
export function inReadingOrder(keys: readonly Bytes[]): Bytes[] {
  const integers = keys.filter(isInteger).sort((left, right) => Number(left) - Number(right));
  return [...integers, ...keys.filter((key) => !isInteger(key)).sort()];
}

/** The entries of a literal for an array. `key` is undefined where the counter gives it. */
export function literalEntries(array: MacroArray): { key: Bytes | undefined; value: Value }[] {
  const values = new Map(array.entries());
  let counter = 0;
  return inReadingOrder([...values.keys()]).map((key) => {
    const isCounted = key === String(counter);
    if (isInteger(key)) counter = Number(key) + 1;
    return { key: isCounted ? undefined : formatKey(key), value: values.get(key) ?? "" };
  });
}

/** One line of source text that gives `value` again. */
export function literalText(value: Value): Bytes {
  if (typeof value !== "object") return typeof value === "number" ? String(value) : quote(value);
  const entries = literalEntries(value).map((each) => (each.key ? `${each.key} = ` : "") + literalText(each.value));
  return entries.length === 0 ? "{}" : noteString(`{ ${entries.join(", ")} }`);
}
