import { spawnSync } from "node:child_process";
import {
  accessSync,
  constants,
  fchmodSync,
  fchownSync,
  fstatSync,
  fsyncSync,
  ftruncateSync,
  lstatSync,
  readlinkSync,
  renameSync,
  type Stats,
  statfsSync,
  statSync,
} from "node:fs";
import { basename, dirname, isAbsolute } from "node:path";
import type { Bytes } from "../../text/bytes.ts";
import { withOpenFile, writeAll } from "./descriptors.ts";
import { discardDrafts, forgetDrafts, newDraftIn, scriptEnvironment } from "./drafts.ts";
import { describeCause, errorCode, onFile } from "./file-error.ts";
import { fileHolds, readFileContent, stampOf } from "./read-file.ts";

export interface WriteOptions {
  /** The file is written only if it still holds these bytes. */
  readonly expected?: Bytes | undefined;
  /** Where to keep the old content. */
  readonly backup?: string | undefined;
}

interface Draft {
  readonly path: string;
  readonly sameOwner: boolean;
}

const CHANGED = "it has changed on disk since it was read";
const [EXT4, BTRFS] = [0xef53, 0x9123683e];
const orderedDevices = new Map<number, boolean>();

/** Where a chain of symbolic links ends, even if nothing is there yet. Only the system may resolve its `..` parts. */
function followLinks(path: string): string {
  if (!lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
  const target = readlinkSync(path);
  return followLinks(isAbsolute(target) ? target : `${dirname(path)}/${target}`);
}

/** Returns whether the file now has the owner and group of `model`. */
function takeOwnerAndMode(descriptor: number, model: Stats): boolean {
  const { uid, gid, mode } = fstatSync(descriptor);
  try {
    if (uid !== model.uid || gid !== model.gid) fchownSync(descriptor, model.uid, model.gid);
  } catch {
    return false;
  }
  // After the owner, because changing that clears the set-user-id bit.
  if (mode !== model.mode) fchmodSync(descriptor, model.mode & 0o7777);
  return true;
}

/**
 * Whether the file system stores a file's data before it lets a renaming replace another file with it. Elsewhere only
 * `fsync` keeps a power cut from leaving an empty file, and that takes many times as long as the rest of a small write.
 */
function ordersRenames(folder: string, device: number): boolean {
  if (!orderedDevices.has(device))
    orderedDevices.set(device, process.platform === "linux" && [EXT4, BTRFS].includes(statfsSync(folder).type));
  return orderedDevices.get(device) === true;
}

/** Puts `content` in a hidden file beside `target`. */
function writeDraft(target: string, content: Bytes, model: Stats | undefined, flush: boolean): Draft {
  const path = newDraftIn(dirname(target));
  const fill = (descriptor: number): Draft => {
    writeAll(descriptor, content);
    const sameOwner = model === undefined || takeOwnerAndMode(descriptor, model);
    if (flush) fsyncSync(descriptor);
    return { path, sameOwner };
  };
  try {
    return withOpenFile(path, "wx", fill, model ? 0o600 : 0o666);
  } catch (error) {
    throw errorCode(error) === "EACCES" ? new Error("its folder is read-only") : error;
  }
}

/** Arguments: the file, its new content, its old content, and the visible name for that. Status 1 means undone. */
const OVERWRITE = `
  trap '' PIPE XFSZ
  command exec 3< "$2" && mv -- "$3" "$4" && rm -f -- "$2" || exit 1
  if cat <&3 > "$1"; then status=0; elif exec 3<&- && cat -- "$4" > "$1"; then status=1; else exit 2; fi
  sync -- "$1" 2> /dev/null
  rm -f -- "$4"
  exit $status`;

/**
 * Renaming would part a file from its hard links or its owner, so such a file is overwritten. A process in a session
 * of its own does that, and so finishes even if this one is interrupted or killed.
 */
function overwrite(target: string, fresh: Draft, old: Draft): void {
  // Shortened, since the file's own name may be as long as a name can be.
  const copy = `${dirname(target)}/${[...basename(target)].slice(0, 48).join("")}${basename(old.path)}.recover`;
  const options = { detached: true, encoding: "utf8", env: scriptEnvironment() } as const;
  const result = spawnSync("/bin/sh", ["-c", OVERWRITE, "sh", target, fresh.path, old.path, copy], options);
  if (result.status === 0) return;
  if (result.error) throw new Error(`keeping its links and owner needs /bin/sh: ${describeCause(result.error)}`);
  const cause = result.stderr.split("\n")[0]?.split(": ").at(-1) || "the write was stopped";
  throw new Error(result.status === 1 ? cause : `${cause}; its old content is in ${copy}`);
}

function replaceFile(path: string, stats: Stats | undefined, content: Bytes, { expected, backup }: WriteOptions): void {
  if (stats) accessSync(path, constants.W_OK);
  // Timestamps are too coarse to rely on alone. They cover only the moment between this comparison and the renaming.
  if (expected !== undefined && !(stats && fileHolds(path, expected))) throw new Error(CHANGED);
  const target = followLinks(path);
  const fresh = writeDraft(target, content, stats, stats !== undefined && !ordersRenames(dirname(target), stats.dev));
  const draftOfOld = (place: string): Draft =>
    writeDraft(place, expected ?? readFileContent(target).toString("latin1"), stats, true);
  if (stats && backup !== undefined)
    try {
      renameSync(draftOfOld(backup).path, backup);
    } catch (error) {
      throw new Error(`its backup ${basename(backup)} failed: ${describeCause(error)}`);
    }
  const old = stats && (stats.nlink > 1 || !fresh.sameOwner) ? draftOfOld(target) : undefined;
  if (stats && expected !== undefined && stampOf(statSync(path)) !== stampOf(stats)) throw new Error(CHANGED);
  if (old) overwrite(target, fresh, old);
  else renameSync(fresh.path, target);
  forgetDrafts();
}

/** Leaves the file wholly old or wholly new, with its mode, owner, symbolic and hard links. Throws a FileError. */
export function writeFileAtomically(path: string, content: Bytes, options: WriteOptions = {}): void {
  try {
    onFile("write", path, () => {
      const stats = statSync(path, { throwIfNoEntry: false });
      // A device or pipe has no content to protect, and must not be replaced.
      if (stats && !stats.isFile()) withOpenFile(path, "w", (descriptor) => writeAll(descriptor, content));
      else replaceFile(path, stats, content, options);
    });
  } finally {
    discardDrafts();
  }
}

/** Adds all of `content` or none. Throws a FileError. */
export function appendToFile(path: string, content: Bytes): void {
  const append = (descriptor: number): void => {
    const before = fstatSync(descriptor);
    try {
      writeAll(descriptor, content);
    } catch (error) {
      if (before.isFile()) ftruncateSync(descriptor, before.size);
      throw error;
    }
  };
  onFile("write", path, () => withOpenFile(path, "a", append));
}
