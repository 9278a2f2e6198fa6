import { literalEntries, literalText } from "../../runtime/literal-text.ts";
import type { Value } from "../../runtime/value.ts";
import type { Bytes } from "../../text/bytes.ts";
import { characterStart } from "../../text/utf8.ts";

/** Putting the keys of a larger array in order would hold up every step. */
const MOST_LISTED = 100;

/** A value as a literal of about `room` bytes at most. Of a text that is longer than `longest`, it gives only the size. */
export function preview(value: Value, room: number, longest = Infinity): Bytes {
  if (typeof value === "number") return String(value);
  if (typeof value === "string" && value.length > longest) return `a text of ${value.length} bytes`;
  if (typeof value === "string")
    return value.length <= room
      ? literalText(value)
      : `${literalText(value.slice(0, characterStart(value, Math.max(0, room))))}... (${value.length} bytes)`;
  if (value.size === 0) return "{}";
  if (value.size > MOST_LISTED || room <= 0) return `{ ${value.size} element${value.size === 1 ? "" : "s"} }`;
  const shown: Bytes[] = [];
  let left = room - "{  }".length;
  for (const { key, value: element } of literalEntries(value)) {
    const entry = left > 0 ? (key ? `${key} = ` : "") + preview(element, left, longest) : "...";
    shown.push(entry);
    if (left <= 0) break;
    left -= entry.length + ", ".length;
  }
  return `{ ${shown.join(", ")} }`;
}
