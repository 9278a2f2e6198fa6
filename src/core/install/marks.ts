// How nmac knows its own work in the user's files; see docs/projects.md. This is a lasting format. Marks are comments of
// the macro language, because those are all that Save Defaults keeps.

import { sha256 } from "@noble/hashes/sha2";
import { bytesToHex } from "@noble/hashes/utils";
import type { Bytes } from "../../text/bytes.ts";
import { bytesToArray } from "../../text/bytes.ts";
import { type BuiltItem, storedKey } from "../../tools/menus/menu-item.ts";
import { FileError } from "../files/file-error.ts";

const FORMAT = 1;
const MARK = /^\s*# nmac install (\d+): (\S+)(.*)/;

export interface Mark {
  readonly project: string;
  /** Of a menu item: the checksum of its name and macro, and its shortcut, as they were installed. */
  readonly sum: string;
  readonly key: string;
}

export function markOf(project: string): Bytes {
  return `# nmac install ${FORMAT}: ${project}`;
}

/** The mark that starts a text. One of a later format is not ours to read, and so is left alone. */
export function readMark(text: Bytes): Mark | undefined {
  const [, format, project = "", rest = ""] = MARK.exec(text) ?? [];
  const [sum = "", key = ""] = rest.trim().split(" ");
  return Number(format) === FORMAT ? { project, sum, key } : undefined;
}

/** Whether a file can hold a mark at all, so that it is worth parsing. */
export function mayHoldMarks(text: Bytes): boolean {
  return text.includes("# nmac install ");
}

export function refuseLaterFormat(path: string, text: Bytes, project: string): void {
  for (const [, format, name] of text.matchAll(/# nmac install (\d+): ([\w.-]+)/g))
    if (name === project && Number(format) > FORMAT)
      throw new FileError("write", path, `a later release of nmac has installed ${project} there; use that release`);
}

/** White space does not count, since the editors change it when they save. */
function checksum(name: Bytes, code: Bytes): string {
  const text = `${name}:${code}`.replace(/[ \t\r\n]/g, "");
  return bytesToHex(sha256(bytesToArray(text))).slice(0, 8);
}

export function markedItem(item: BuiltItem, project: string): BuiltItem {
  const mark = [markOf(project), checksum(item.name, item.code), storedKey(item, "nedit")].join(" ").trimEnd();
  return { ...item, code: `${mark}\n${item.code}` };
}

/** The mark of a saved item, and whether the user has since changed its name or macro. */
export function markOfItem(name: Bytes, code: Bytes): (Mark & { readonly isChanged: boolean }) | undefined {
  const mark = readMark(code);
  return mark && { ...mark, isChanged: mark.sum !== checksum(name, code.replace(MARK, "")) };
}
