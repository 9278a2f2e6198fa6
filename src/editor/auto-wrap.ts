import type { Bytes } from "../text/bytes.ts";
import type { Document } from "./document.ts";
import { isBlank, NEWLINE, Ruler } from "./ruler.ts";

/** Typed text with the line breaks that auto-wrap adds. */
export interface Wrapped {
  /** How many bytes before the insertion point `text` replaces, if the first break lies among them. */
  readonly takenBack: number;
  readonly text: Bytes;
}

/** NEdit measures what a break carries over to the next line with its standard tab distance. */
const CARRY_TAB_DISTANCE = 8;

/**
 * Breaks `typed`, which goes after `lead` in its line, at the last blank within the wrap margin.
 * Breaks lie at or after offset `earliest` of the two together.
 */
export function wrapTyped(document: Document, lead: Bytes, typed: Bytes, earliest: number): Wrapped {
  const { ruler, wrapColumn } = document;
  const carryRuler = new Ruler(CARRY_TAB_DISTANCE, ruler.useTabs, ruler.utf8);
  const indents = document.preferences.autoIndent !== "off";
  const whole = lead + typed;
  let result = "";
  let copied = 0;
  let firstBreak = lead.length;
  // The current line is `indent`, which a break has put there, and then `whole` from `lineStart` on.
  let indent = "";
  let lineStart = 0;
  let limit = earliest;
  let column = 0;
  for (let position = 0; position < whole.length; position = ruler.next(whole, position)) {
    const byte = whole.charCodeAt(position);
    if (byte === NEWLINE) {
      lineStart = limit = position + 1;
      indent = "";
      column = 0;
      continue;
    }
    column += ruler.width(byte, column);
    if (column <= wrapColumn) continue;
    let blank = position;
    while (blank >= limit && !isBlank(whole.charCodeAt(blank))) blank--;
    if (blank < limit) {
      limit = Math.max(position, limit);
      continue;
    }
    const line = indents ? indent + whole.slice(lineStart, position) : "";
    const depth = ruler.indentation(line, 0, line.length).column;
    const gainsRoom = depth < indent.length + blank - lineStart;
    indent = gainsRoom ? ruler.indent(depth) : "";
    // NEdit steps over the indentation even where it leaves it out.
    if (!gainsRoom) position = Math.min(position + ruler.indent(depth).length, whole.length - 1);
    result += `${whole.slice(copied, blank)}\n${indent}`;
    firstBreak = Math.min(firstBreak, blank);
    copied = lineStart = limit = blank + 1;
    column = carryRuler.measure(whole, lineStart, position + 1, carryRuler.measure(indent, 0, indent.length, 0));
  }
  return { takenBack: lead.length - firstBreak, text: (result + whole.slice(copied)).slice(firstBreak) };
}
