import { isMap, isNode, isScalar, isSeq, LineCounter, parseAllDocuments } from "yaml";
import type { MacroMenuItem } from "../../editor/settings/settings.ts";
import { type Bytes, fromBytes, toBytes } from "../../text/bytes.ts";
import { FileError } from "../files/file-error.ts";

/** Reads NEdit-ng's `macros.yaml` or `context.yaml`: a YAML document for each item, or a list of items. */
export function parseYamlMenu(text: Bytes, file: string): MacroMenuItem[] {
  const lineCounter = new LineCounter();
  const problemAt = (offset: number, reason: string): FileError =>
    new FileError("read", `${file}:${lineCounter.linePos(offset).line}`, reason);

  function readItem(node: unknown): MacroMenuItem {
    const field = (key: string): Bytes | undefined => {
      const value = isMap(node) ? node.get(key) : undefined;
      return typeof value === "string" ? toBytes(value) : undefined;
    };
    const name = field("name");
    const command = field("command");
    if (!name || command === undefined)
      throw problemAt((isNode(node) && node.range?.[0]) || 0, `a menu item needs a ${name ? "command" : "name"}`);
    return { name, command: `${command}\n`, needsSelection: field("input") === "selection", file };
  }

  // The failsafe schema keeps every scalar as text, so that an item may be named 1.0 or null.
  const documents = parseAllDocuments(fromBytes(text), { lineCounter, schema: "failsafe", prettyErrors: false });
  return documents.flatMap(({ errors: [error], contents }) => {
    if (error !== undefined) throw problemAt(error.pos[0], error.message);
    if (contents === null || (isScalar(contents) && !contents.value)) return [];
    return isSeq(contents) ? contents.items.map(readItem) : [readItem(contents)];
  });
}
