import type { MacroArray } from "../../runtime/array.ts";
import { literalEntries, literalText } from "../../runtime/literal-text.ts";
import type { Value } from "../../runtime/value.ts";
import type { Bytes } from "../../text/bytes.ts";
import { layOut } from "./layout.ts";
import { group, indent, LAST_COMMA, packed, type Shape, SPACE_OR_NEWLINE } from "./shape.ts";

/** Arrays can nest far deeper than literals can; below this depth an ellipsis stands for the rest. */
const DEEPEST = 200;

function printArray(array: MacroArray, depth: number): Shape {
  if (array.size === 0) return "{}";
  if (depth >= DEEPEST) return "{ ... }";
  const elements = literalEntries(array);
  const plain = elements.every(({ key, value }) => key === undefined && typeof value !== "object");
  const entries = elements.map(({ key, value }): Shape => [key ? [key, " = "] : "", printValue(value, depth + 1)]);
  const inside = entries.map((entry, index): Shape => {
    if (index === 0) return entry;
    return [",", plain ? packed(SPACE_OR_NEWLINE, entry) : [SPACE_OR_NEWLINE, entry]];
  });
  return ["{", group([indent([SPACE_OR_NEWLINE, inside, LAST_COMMA]), SPACE_OR_NEWLINE, "}"])];
}

function printValue(value: Value, depth: number): Shape {
  return typeof value === "object" ? printArray(value, depth) : literalText(value);
}

/** Source text that gives `value` again. It is valid UTF-8 and holds no control character but its line breaks. */
export function formatValue(value: Value): Bytes {
  return layOut(printValue(value, 0));
}
