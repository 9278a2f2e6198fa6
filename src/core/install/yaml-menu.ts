// NEdit-ng's menus in macros.yaml and context.yaml, where each item is a document.
import { isMap, isScalar, parseAllDocuments, stringify } from "yaml";
import { type Bytes, byteOffsetsOf, fromBytes, toBytes } from "../../text/bytes.ts";
import { type BuiltItem, storedKey, storedName } from "../../tools/menus/menu-item.ts";
import { FileError } from "../files/file-error.ts";
import { namesOf } from "../settings/rc-menus.ts";
import type { SavedItem, SavedMenu } from "./saved-menu.ts";
import type { UserFile } from "./user-file.ts";

function documentOf(item: BuiltItem): Bytes {
  const fields = {
    name: fromBytes(storedName(item.name, "nedit-ng")),
    shortcut: fromBytes(storedKey(item, "nedit-ng")) || undefined,
    input: item.needsSelection ? "selection" : undefined,
    command: fromBytes(item.code).replace(/\s*$/, "\n"),
  };
  const style = { lineWidth: 0, blockQuote: "literal", doubleQuotedMinMultiLineLength: Infinity } as const;
  return toBytes(`---\n${stringify(fields, style)}`);
}

function readItems(file: UserFile): SavedItem[] {
  const text = fromBytes(file.text);
  const inBytes = byteOffsetsOf(text);
  const faultAt = (offset: number, reason: string): FileError =>
    new FileError("read", file.placeOf(inBytes(offset)), reason);
  const documents = parseAllDocuments(text, { schema: "failsafe", prettyErrors: false, uniqueKeys: false });
  return documents.flatMap(({ errors: [error], contents, range, directives }) => {
    if (error !== undefined) throw faultAt(error.pos[0], error.message);
    if (contents === null || (isScalar(contents) && !contents.value)) return [];
    if (!isMap(contents)) throw faultAt(contents.range[0], "NEdit-ng wants each menu item in a document of its own");
    const field = (key: string): Bytes => toBytes(String(contents.get(key) ?? ""));
    // Comments and empty lines after the last value are not the item's.
    const last = text.slice(0, contents.items.at(-1)?.value?.range[1] ?? contents.range[1]).trimEnd().length;
    const name = field("name");
    return {
      name: namesOf(name, "nedit-ng").label ?? name,
      key: field("shortcut"),
      code: field("command"),
      start: inBytes(directives.docStart ? range[0] : contents.range[0]),
      end: inBytes(text.indexOf("\n", last) + 1),
    };
  });
}

/** Undefined if there is no such file. Throws a FileError. */
export function readYamlMenu(file: UserFile): SavedMenu | undefined {
  if (file.content === undefined) return undefined;
  // A file without a final newline is edited with one, and then loses it again.
  const size = file.text.length;
  const isOpen = size > 0 && !file.text.endsWith("\n");
  const whole = isOpen ? file.withEdits([{ start: size, end: size, text: "\n" }]) : file;
  return {
    items: readItems(whole),
    end: whole.text.length,
    entry: documentOf,
    withEdits(edits) {
      const edited = whole.withEdits(edits);
      const end = edited.text.length;
      return isOpen && end > 0 ? edited.withEdits([{ start: end - 1, end, text: "" }]) : edited;
    },
  };
}
