import type { Document } from "../../editor/document.ts";
import type { Workspace } from "../../editor/workspace.ts";
import { formatKey } from "../../runtime/literal-text.ts";
import type { Activation, Observer, Pause } from "../../runtime/observer.ts";
import type { Value } from "../../runtime/value.ts";
import { printable } from "../../syntax/diagnostic.ts";
import { type Bytes, fromBytes, toBytes } from "../../text/bytes.ts";
import { preview } from "./preview.ts";

const ROOM = 100;
/** Looking into a text that has just grown copies it. */
const LONGEST_SHOWN = 4096;
/** Deeper calls are indented no further. */
const MOST_LEVELS = 20;

function describeSelection({ selection: { active, start, end } }: Document): Bytes {
  return active ? `selection ${start} to ${end}` : "no selection";
}

/** Writes a line for each statement, and under it one for each change that it makes. */
export class Tracer implements Observer {
  private depth = 0;
  /** What was last said of each document's cursor and selection. */
  private readonly known = new Map<Document, readonly Bytes[]>();

  constructor(
    private readonly workspace: () => Workspace,
    private readonly write: (line: Bytes) => void,
  ) {}

  enter(): void {
    this.noteDocuments();
    this.depth++;
  }

  reach({ source, offset }: Activation): Pause {
    this.noteDocuments();
    const line = source.lineAt(offset);
    const code = source.text.slice(offset, Math.min(source.lineSpan(line).end, offset + 2 * ROOM));
    this.say(toBytes(printable(`${source.name}:${line}: ${fromBytes(code).trimEnd()}`)), 0);
    return undefined;
  }

  change(name: string, keys: readonly (Value | undefined)[], value: Value | undefined): void {
    const place = name + keys.map((key) => (key === undefined ? "[]" : formatKey(`${key}`))).join("");
    this.say(value === undefined ? `${place} is deleted` : `${place} is ${preview(value, ROOM, LONGEST_SHOWN)}`, 2);
  }

  leave(): void {
    this.noteDocuments();
    this.depth--;
  }

  private say(text: Bytes, further: number): void {
    this.write(`${"  ".repeat(Math.min(Math.max(this.depth - 1, 0), MOST_LEVELS) + further)}${text}\n`);
  }

  private noteDocuments(): void {
    for (const document of this.workspace().documents) {
      const name = (): Bytes => toBytes(printable(fromBytes(document.name)));
      const [before, now] = [this.known.get(document), [`cursor ${document.cursor}`, describeSelection(document)]];
      this.known.set(document, now);
      for (const [at, state] of now.entries()) if (before && before[at] !== state) this.say(`${name()}: ${state}`, 2);
      if (before !== undefined) continue;
      document.observe({
        followEdit: (position, _deleted, inserted, _isSame, removed) => {
          const text = document.buffer.slice(position, position + inserted);
          this.say(`${name()}: at ${position}, ${preview(removed, ROOM)} becomes ${preview(text, ROOM)}`, 2);
        },
      });
    }
  }
}
