import { createHash } from "node:crypto";
import { dirname, isAbsolute } from "node:path";
import { onFile } from "../../core/files/file-error.ts";
import { type Bytes, toBytes } from "../../text/bytes.ts";
import { lstatSync, mkdirSync, readFileSync, realpathSync } from "./file-system.ts";
import { readEnvironment } from "./process-strings.ts";
import { fileHolds, readFileContent } from "./read-file.ts";
import { ANYTHING, writeFileAtomically } from "./write-file.ts";
import { readAttributes, setAttribute } from "./writing/attributes.ts";
import { followLinks } from "./writing/links.ts";

// Output may be the very text of its source, so only a record of its digest tells it from hand-written text. The record
// in an attribute follows a file that is moved; the one in the user's state folder knows a version that git brings back.
const ATTRIBUTE = "user.nmac.generated";
const VERSIONS_REMEMBERED = 200;

function digestOf(content: Bytes): string {
  return createHash("sha256").update(content, "latin1").digest("hex").slice(0, 32);
}

function historyFile(target: string): string {
  const folder = [readEnvironment("XDG_STATE_HOME"), `${readEnvironment("HOME")}/.local/state`].find(
    (path) => path !== undefined && isAbsolute(path),
  );
  if (folder === undefined) throw new Error("there is no home folder");
  return `${folder}/nmac/generated/${digestOf(toBytes(realpathSync(target)))}`;
}

function historyOf(target: string): string[] {
  try {
    return readFileSync(historyFile(target), "latin1").split("\n");
  } catch {
    return [];
  }
}

function wasGenerated(target: string, content: Bytes): boolean {
  const digest = digestOf(content);
  return historyOf(target).includes(digest) || readAttributes(target)?.get(ATTRIBUTE)?.toString() === digest;
}

function record(target: string, content: Bytes): void {
  const digest = digestOf(content);
  setAttribute(target, ATTRIBUTE, digest);
  try {
    const path = historyFile(target);
    const digests = [...new Set([digest, ...historyOf(target)])].slice(0, VERSIONS_REMEMBERED);
    mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
    writeFileAtomically(path, digests.join("\n"), { expected: ANYTHING, sync: false });
  } catch {
    // A missing record costs no more than a needless copy.
  }
}

/** `PATH.~N~`, as `cp --backup=numbered` names it: the first that is free, or that has this content already. */
function copyFor(path: string, content: Bytes): { name: string; isNew: boolean } {
  for (let number = 1; ; number++) {
    const name = `${path}.~${number}~`;
    const stats = lstatSync(name, { throwIfNoEntry: false });
    if (stats === undefined || (stats.isFile() && stats.size === content.length && fileHolds(name, content)))
      return { name, isNew: stats === undefined };
  }
}

/**
 * Writes a file that a command makes. If it held text that was written or edited by hand, a copy is kept, and its path
 * is returned. `isOurs` knows output by its form, in place of a record. Throws a FileError.
 */
export function writeGenerated(path: string, content: Bytes, isOurs?: (old: Bytes) => boolean): string | undefined {
  return onFile("write", path, () => {
    const { target, stats, through } = followLinks(path);
    const isFile = through === undefined && (stats === undefined || stats.isFile());
    const old = isFile && stats ? readFileContent(target).toString("latin1") : undefined;
    const atRisk = old !== undefined && old !== content && /[^ \t\r\n]/.test(old);
    const copy = atRisk && !(isOurs ? isOurs(old) : wasGenerated(target, old)) ? copyFor(path, old) : undefined;
    writeFileAtomically(path, content, {
      expected: isFile ? old : ANYTHING,
      backup: copy?.name,
      isBackupNew: copy?.isNew,
    });
    if (isFile && isOurs === undefined) record(target, content);
    return copy?.name;
  });
}
