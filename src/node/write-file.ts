import { spawnSync } from "node:child_process";
import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  fstatSync,
  fsyncSync,
  lstatSync,
  openSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
} from "node:fs";
import { basename, dirname, isAbsolute, join } from "node:path";
import type { Bytes } from "../text/bytes.ts";
import { writeAll } from "./descriptors.ts";
import { describeCause, errorCode, onFile } from "./file-error.ts";
import { readFileContent, type Stamp, stampOf } from "./read-file.ts";

export interface WriteOptions {
  /** The file is written only if it still has this stamp. */
  readonly unchangedSince?: Stamp | undefined;
  /** Where to keep the old content. */
  readonly backup?: string | undefined;
}

/** This thread's temporary files. A time limit or Ctrl-C stops code without running its `finally` blocks. */
const drafts: string[] = [];

export function discardDrafts(): void {
  for (const draft of drafts.splice(0)) rmSync(draft, { force: true });
}

function uniqueName(path: string): string {
  // Shortened, since the file's own name may be as long as a name can be.
  return `${[...basename(path)].slice(0, 48).join("")}.nmac-${Math.random().toString(36).slice(2, 10)}`;
}

/** Where a chain of symbolic links ends, even if nothing is there yet. */
function followLinks(path: string): string {
  if (!lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
  const target = readlinkSync(path);
  return followLinks(isAbsolute(target) ? target : `${dirname(path)}/${target}`);
}

function beside(path: string, name: string): string {
  // `join` would shorten "link/../file" to another place than the system does.
  return path.includes("..") ? join(realpathSync.native(dirname(path)), name) : join(dirname(path), name);
}

/** Returns whether the file now has the owner and group of `model`. */
function takeOwnerAndMode(descriptor: number, model: Stats): boolean {
  const { uid, gid } = fstatSync(descriptor);
  try {
    if (uid !== model.uid || gid !== model.gid) fchownSync(descriptor, model.uid, model.gid);
  } catch {
    return false;
  }
  // After the owner, because changing that clears the set-user-id bit.
  fchmodSync(descriptor, model.mode & 0o7777);
  return true;
}

interface Draft {
  readonly path: string;
  readonly sameOwner: boolean;
}

/** Puts `content` on the disk, in a hidden file beside `target`. */
function writeDraft(target: string, content: Bytes, model: Stats | undefined): Draft {
  const path = beside(target, `.${uniqueName(target)}`);
  drafts.push(path);
  let descriptor: number;
  try {
    descriptor = openSync(path, "wx", model ? 0o600 : 0o666);
  } catch (error) {
    drafts.pop();
    throw errorCode(error) === "EACCES" ? new Error("its folder is read-only") : error;
  }
  try {
    writeAll(descriptor, content);
    const sameOwner = model === undefined || takeOwnerAndMode(descriptor, model);
    fsyncSync(descriptor);
    return { path, sameOwner };
  } finally {
    closeSync(descriptor);
  }
}

/** Arguments: the file, its new content, its old content, and the visible name for that. Status 1 means undone. */
const OVERWRITE = `
  mv -- "$3" "$4" || exit 1
  exec 3< "$2" && rm -f -- "$2"
  if cat <&3 > "$1"; then status=0; elif cat -- "$4" > "$1"; then status=1; else exit 2; fi
  sync -- "$1" 2> /dev/null
  rm -f -- "$4"
  exit $status`;

/**
 * Renaming would part a file from its hard links or its owner, so such a file is overwritten. A process in a session
 * of its own does that, and so finishes even if this one is interrupted or killed.
 */
function overwrite(target: string, fresh: Draft, old: Draft): void {
  const copy = beside(target, `${uniqueName(target)}-recover`);
  const options = { detached: true, encoding: "utf8", env: { PATH: `/usr/bin:/bin:${process.env.PATH}` } } as const;
  const result = spawnSync(
    "sh",
    ["-c", `trap '' PIPE XFSZ${OVERWRITE}`, "sh", target, fresh.path, old.path, copy],
    options,
  );
  if (result.status === 0) return;
  if (result.error) throw new Error(`keeping its links and owner needs sh: ${describeCause(result.error)}`);
  const cause = result.stderr.split("\n")[0]?.split(": ").at(-1) || "the write was stopped";
  throw new Error(result.status === 1 ? cause : `${cause}; its old content is in ${copy}`);
}

function writeToDevice(path: string, content: Bytes): void {
  const descriptor = openSync(path, "w");
  try {
    writeAll(descriptor, content);
  } finally {
    closeSync(descriptor);
  }
}

function replaceFile(path: string, stats: Stats | undefined, content: Bytes, options: WriteOptions): void {
  const { unchangedSince, backup } = options;
  const checkUnchanged = (now: Stats | undefined): void => {
    if (unchangedSince !== undefined && (now === undefined || stampOf(now) !== unchangedSince))
      throw new Error("it has changed on disk since it was read");
  };
  checkUnchanged(stats);
  if (stats) accessSync(path, constants.W_OK);
  const target = followLinks(path);
  const fresh = writeDraft(target, content, stats);
  const draftOfOld = (place: string): Draft =>
    writeDraft(place, readFileContent(target).content.toString("latin1"), stats);
  const old = stats && (stats.nlink > 1 || !fresh.sameOwner) ? draftOfOld(target) : undefined;
  if (stats && backup !== undefined)
    try {
      renameSync(draftOfOld(backup).path, backup);
    } catch (error) {
      throw new Error(`its backup ${backup} failed: ${describeCause(error)}`);
    }
  checkUnchanged(statSync(path, { throwIfNoEntry: false }));
  if (old) overwrite(target, fresh, old);
  else renameSync(fresh.path, target);
  drafts.length = 0;
}

/**
 * Leaves the file wholly old or wholly new, with its mode, owner, symbolic and hard links. Throws a FileError.
 */
export function writeFileAtomically(path: string, content: Bytes, options: WriteOptions = {}): void {
  try {
    onFile("write", path, () => {
      const stats = statSync(path, { throwIfNoEntry: false });
      if (stats && !stats.isFile()) writeToDevice(path, content);
      else replaceFile(path, stats, content, options);
    });
  } finally {
    discardDrafts();
  }
}
