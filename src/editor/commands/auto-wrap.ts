import type { Bytes } from "../../text/bytes.ts";
import type { Document } from "../document.ts";
import { isBlank, NEWLINE, Ruler } from "../layout/ruler.ts";

/** Typed text with the line breaks that auto-wrap adds. */
export interface Wrapped {
  /** How many bytes before the insertion point `text` replaces, if the first break lies among them. */
  readonly takenBack: number;
  readonly text: Bytes;
  /** The offset at which the first line passes the margin, if that line is broken. */
  readonly overflow: number | undefined;
}

/** NEdit measures what a break carries over to the next line with its standard tab distance. */
const CARRY_TAB_DISTANCE = 8;

/**
 * Breaks `typed`, which goes after `lead` in its line, at the last blank within the wrap margin.
 * Breaks lie at or after offset `earliest` of the two together. `firstDepth` is the indentation after a break of the
 * first line, in place of auto-indent.
 */
export function wrapTyped(
  document: Document,
  lead: Bytes,
  typed: Bytes,
  earliest: number,
  firstDepth?: number,
): Wrapped {
  const { ruler, wrapColumn } = document;
  const carryRuler = new Ruler(CARRY_TAB_DISTANCE, ruler.useTabs, ruler.utf8);
  const indents = document.preferences.autoIndent !== "off";
  const whole = lead + typed;
  let finished = "";
  let firstBreak = lead.length;
  let line = "";
  let lastBlank = -1;
  let column = 0;
  let overflow: number | undefined;
  for (let position = 0; position < whole.length; ) {
    const byte = whole.charCodeAt(position);
    const end = ruler.next(whole, position);
    if (isBlank(byte) && position >= earliest) lastBlank = line.length;
    line += whole.slice(position, end);
    position = end;
    column += ruler.width(byte, column);
    if (byte === NEWLINE) {
      finished += line;
      line = "";
      lastBlank = -1;
      column = 0;
    } else if (column > wrapColumn && lastBlank >= 0) {
      let depth = indents ? ruler.indentation(line, 0, line.length - 1).column : 0;
      if (finished === "") {
        overflow = ruler.previous(line, line.length);
        depth = firstDepth ?? depth;
      }
      const indent = ruler.indent(depth);
      firstBreak = Math.min(firstBreak, finished.length + lastBlank);
      finished += `${line.slice(0, lastBlank)}\n`;
      line = line.slice(lastBlank + 1);
      if (depth < lastBlank) line = indent + line;
      else {
        // So deep an indentation would gain no room. NEdit leaves it out, yet steps over as many bytes.
        while (position < end + indent.length) position = ruler.next(whole, position);
        line += whole.slice(end, position);
      }
      lastBlank = Math.max(line.lastIndexOf(" "), line.lastIndexOf("\t"));
      column = carryRuler.measure(line, 0, line.length, 0);
    }
  }
  return { takenBack: lead.length - firstBreak, text: (finished + line).slice(firstBreak), overflow };
}
