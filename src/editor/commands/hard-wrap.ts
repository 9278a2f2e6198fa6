import type { Bytes } from "../../text/bytes.ts";
import type { Document } from "../document.ts";

/** Ends each row of continuous wrap with a newline, in place of the blank that it breaks at. */
export function hardenWraps(document: Document): void {
  const { rows, buffer, cursor, length } = document;
  const lines: Bytes[] = [];
  for (let start: number | undefined = 0; start !== undefined; ) {
    const next: number | undefined = rows.next(start);
    // A character that is wider than the margin has a row to itself.
    const overflows = next !== undefined && !" \t\n".includes(buffer.slice(next - 1, next));
    lines.push(buffer.slice(start, overflows ? next : rows.end(start)));
    start = next;
  }
  const text = lines.join("\n");
  if (text === document.text) return;
  document.replace(0, length, text);
  document.moveCursor(cursor);
}
