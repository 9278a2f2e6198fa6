import { basename } from "node:path";
import { describeCause, onFile } from "../../core/files/file-error.ts";
import type { Bytes } from "../../text/bytes.ts";
import { withOpenFile, writeAll } from "./descriptors.ts";
import { accessSync, constants, fstatSync, ftruncateSync, type Stats, statSync } from "./file-system.ts";
import { fileHolds, haveSameStamp, readFileContent } from "./read-file.ts";
import { APPEARED, DraftFile } from "./writing/draft-file.ts";
import { followLinks } from "./writing/links.ts";
import { overwrite } from "./writing/overwrite.ts";
import { permissionsForCopy, permissionsOf } from "./writing/permissions.ts";
import { receivesOutput, writeToDescriptor } from "./writing/streams.ts";

/** For a write that is to replace whatever is there, as a macro's `write_file` does. */
export const ANYTHING = Symbol("anything");

export interface WriteOptions {
  /** The file is written only if it still holds these bytes or, for undefined, still does not exist. */
  readonly expected: Bytes | undefined | typeof ANYTHING;
  /** Where to keep the old content. */
  readonly backup?: string | undefined;
  /** Whether the backup must be a new file. Otherwise it replaces an earlier one. */
  readonly isBackupNew?: boolean | undefined;
  /** False spares the wait for the disk, at the risk of an empty file after a power cut. */
  readonly sync?: boolean | undefined;
}

/** A write whose drafts are made. No file changes before `commit`, which must be called, and throws a FileError. */
export interface StagedWrite {
  readonly drafts: readonly DraftFile[];
  /** About how many bytes it keeps in memory. */
  readonly size: number;
  commit(): void;
}

const CHANGED = "it has changed on disk since it was read";

function onBackup<Result>(path: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw new Error(`its backup ${basename(path)} failed: ${describeCause(error)}`);
  }
}

/** Adds its drafts to `drafts`, and returns the step that puts them in place. */
function stageReplacement(
  drafts: DraftFile[],
  target: string,
  stats: Stats,
  content: Bytes,
  { expected, backup, isBackupNew, sync = true }: WriteOptions,
): () => void {
  accessSync(target, constants.W_OK);
  const permissions = permissionsOf(target, stats);
  function draftFor(place: string, bytes: Bytes, flush: boolean): DraftFile {
    const draft = new DraftFile(place, bytes, permissionsForCopy(permissions, target, place), flush);
    drafts.push(draft);
    return draft;
  }
  const draftOfOld = (place: string): DraftFile =>
    draftFor(place, typeof expected === "string" ? expected : readFileContent(target).toString("latin1"), sync);

  // Renaming would part the file from its other names, from our own output, or from its permissions.
  const isShared = stats.nlink > 1 || receivesOutput(stats);
  const fresh = draftFor(target, content, sync && !isShared);
  const recovery = isShared || !fresh.hasPermissions ? draftOfOld(target) : undefined;
  const kept = backup === undefined ? undefined : onBackup(backup, () => draftOfOld(backup));
  return () => {
    for (const draft of drafts) draft.close();
    if (typeof expected === "string") {
      // Timestamps are too coarse to rely on alone. They cover the permissions, and the time of this comparison.
      const now = fileHolds(target, expected) ? statSync(target) : undefined;
      if (now === undefined || !haveSameStamp(now, permissions.stats)) throw new Error(CHANGED);
    }
    if (kept) onBackup(kept.place, () => (isBackupNew ? kept.putInEmptyPlace() : kept.putInPlace()));
    if (recovery) overwrite(target, fresh, recovery, sync);
    else fresh.putInPlace();
  };
}

function stage(drafts: DraftFile[], path: string, content: Bytes, options: WriteOptions): () => void {
  const { target, stats, through } = followLinks(path);
  const { expected } = options;
  if (expected === undefined && stats) throw new Error(APPEARED);
  // What was read through a descriptor is written back to the file behind it.
  if (through && !(typeof expected === "string" && stats?.isFile()))
    return () => writeToDescriptor(path, through, content);
  // A device or pipe has no content to protect, and must not be replaced.
  if (stats && !stats.isFile()) return () => withOpenFile(path, "w", (descriptor) => writeAll(descriptor, content));
  if (stats) return stageReplacement(drafts, target, stats, content, options);
  if (typeof expected === "string") throw new Error(CHANGED);
  const fresh = new DraftFile(target, content, undefined, options.sync ?? true);
  drafts.push(fresh);
  return () => (expected === ANYTHING ? fresh.putInPlace() : fresh.putInEmptyPlace());
}

/** The first half of `writeFileAtomically`, so that many files can be flushed at once. Throws a FileError. */
export function stageWrite(path: string, content: Bytes, options: WriteOptions): StagedWrite {
  const drafts: DraftFile[] = [];
  const clear = (): void => {
    for (const draft of drafts) draft.discard();
  };
  function commit(finish: () => void): void {
    try {
      finish();
    } finally {
      clear();
    }
  }
  return onFile("write", path, () => {
    try {
      const finish = stage(drafts, path, content, options);
      return { drafts, size: content.length, commit: () => onFile("write", path, () => commit(finish)) };
    } catch (error) {
      clear();
      throw error;
    }
  });
}

/** Leaves the file wholly old or wholly new, with its permissions, attributes and links. Throws a FileError. */
export function writeFileAtomically(path: string, content: Bytes, options: WriteOptions): void {
  stageWrite(path, content, options).commit();
}

/** Writes a copy that is never more readable than `original`. It replaces a link at `path`. Throws a FileError. */
export function writeBackup(path: string, content: Bytes, original: string, sync = true): void {
  onFile("write", path, () => {
    const { target } = followLinks(original);
    const permissions = permissionsForCopy(permissionsOf(target, statSync(target)), target, path);
    const draft = new DraftFile(path, content, permissions, sync);
    try {
      draft.putInPlace();
    } finally {
      draft.discard();
    }
  });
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
