// Menus that are lists in nedit.rc or in NEdit-ng's config.ini.
import type { EditorName } from "../../editor/editor-names.ts";
import type { Bytes } from "../../text/bytes.ts";
import { listEntry } from "../../tools/menus/menu-lists.ts";
import { FileError } from "../files/file-error.ts";
import { parseIni, unescapeIni } from "../settings/ini.ts";
import { readerOf } from "../settings/nedit-rc.ts";
import { type ListedItem, namesOf, splitMacroMenu, splitShellMenu } from "../settings/rc-menus.ts";
import { type Application, NEDIT, parseResources, resourcesOf } from "../settings/resources.ts";
import type { Entry } from "../settings/settings-file.ts";
import type { SavedItem, SavedMenu } from "./saved-menu.ts";
import type { UserFile } from "./user-file.ts";

/** How a format spells a value: what precedes it, its smallest pieces, and what each stands for. */
interface Escaping {
  readonly head: RegExp;
  readonly piece: RegExp;
  decode(piece: Bytes): Bytes;
}

const RESOURCE: Escaping = {
  head: /^[^:]*:[ \t]*/,
  piece: /\\(?:[0-3][0-7][0-7]|.?)|./gs,
  decode: (piece) => (piece.startsWith("\\") ? (parseResources(`*a:${piece}`)[0]?.value ?? "") : piece),
};

const INI: Escaping = {
  head: /^[^=]*=[ \t]*/,
  piece: /\\x[dD][89abAB][\da-fA-F]{2}\\x[\da-fA-F]+|\\(?:x[\da-fA-F]+|[0-7]+|.?)|./gs,
  decode: (piece) => (piece === '"' ? "" : piece.length === 1 ? piece : unescapeIni(piece).join("")),
};

/** A value, with the offsets in the file of its start, and of the start and end of each of its bytes. */
interface SpelledValue {
  value: Bytes;
  readonly start: number;
  readonly starts: number[];
  readonly ends: number[];
}

function spelledOut(text: Bytes, entry: Entry, { head, piece, decode }: Escaping): SpelledValue {
  const start = entry.start + (head.exec(text.slice(entry.start, entry.end))?.[0].length ?? 0);
  const spelled: SpelledValue = { value: "", start, starts: [], ends: [] };
  for (const { 0: raw, index } of text.slice(start, entry.end).matchAll(piece))
    for (const byte of decode(raw)) {
      spelled.value += byte;
      spelled.starts.push(start + index);
      spelled.ends.push(start + index + raw.length);
    }
  return spelled;
}

/** The names that the editor answers to in this `nedit.rc`. */
export function applicationOf({ system, text }: UserFile, editor: EditorName): Application {
  if (editor !== "xnedit") return NEDIT;
  return readerOf(parseResources(text), { isXnedit: true, appName: system.getenv("XNEDIT_APPNAME") }).application;
}

/** Undefined if the file has no such list. */
function findList(file: UserFile, editor: EditorName, resource: string): Entry | undefined {
  if (editor !== "nedit-ng") return resourcesOf(parseResources(file.text), applicationOf(file, editor)).get(resource);
  const entry = parseIni(file.text).get(resource);
  const fault = entry?.isOpen ? "its quote is never closed" : entry?.parts[1] !== undefined && "it lacks its quotes";
  if (entry && fault) throw new FileError("read", `${file.path}:${entry.line}`, `${resource}: ${fault}`);
  return entry?.value === "*" ? undefined : entry;
}

/** Undefined if the file does not hold this menu. Throws a FileError. */
export function readListMenu(file: UserFile, editor: EditorName, resource: string): SavedMenu | undefined {
  const entry = findList(file, editor, resource);
  if (entry === undefined) return undefined;
  const form = editor === "nedit-ng" ? editor : "nedit";
  const { start, value, starts, ends } = spelledOut(file.text, entry, form === "nedit" ? RESOURCE : INI);

  // An item owns the tab before it, the continuation before that, and the newline after it.
  function located(item: ListedItem): SavedItem {
    const first = starts[item.start - (value[item.start - 1] === "\t" ? 1 : 0)] ?? start;
    const isContinued = form === "nedit" && file.text.startsWith("\\\n", first - 2);
    return {
      name: namesOf(item.name, form).label ?? item.name,
      key: item.key,
      fault: item.fault,
      code: item.command.slice(1, -1),
      start: first - (isContinued ? 2 : 0),
      end: ends[item.end - (value[item.end] === "\n" ? 0 : 1)] ?? start,
    };
  }
  try {
    const items = (resource === "shellCommands" ? splitShellMenu : splitMacroMenu)(value, form).map(located);
    return {
      items,
      end: items.at(-1)?.end ?? start,
      entry: (item) => listEntry(item, editor),
      withEdits: (edits) => file.withEdits(edits),
    };
  } catch (error) {
    throw new FileError("read", `${file.path}:${entry.line}`, `${resource}: ${(error as Error).message}`);
  }
}
