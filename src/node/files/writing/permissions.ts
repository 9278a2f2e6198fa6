import { dirname } from "node:path";
import { hasStrayBytes } from "../../../text/bytes.ts";
import { fchmodSync, fchownSync, fstatSync, realpathSync, type Stats, statSync } from "../file-system.ts";
import { type Attributes, readAttributes, replaceAttributes } from "./attributes.ts";

/** All that says who may use a file. */
export interface Permissions {
  readonly stats: Stats;
  /** Undefined if they are not known. The mode alone may then grant more than the file's access list does. */
  readonly attributes: Attributes | undefined;
}

/** `target` is no symbolic link. */
export function permissionsOf(target: string, stats: Stats): Permissions {
  // Only Linux keeps the access list among the attributes. Elsewhere a new file could not be given it.
  const attributes = process.platform === "linux" ? readAttributes(target) : undefined;
  return { attributes, stats: hasStrayBytes(target) ? statSync(target) : stats };
}

function isOpenToAll(folder: string): boolean {
  return (statSync(folder).mode & 0o011) === 0o011 && (folder === "/" || isOpenToAll(dirname(folder)));
}

/** A copy beside a link must not bring a file out of the folder that hides it, so it then stays private. */
export function permissionsForCopy(original: Permissions, target: string, copy: string): Permissions {
  if (dirname(target) === dirname(copy)) return original;
  const folder = realpathSync(dirname(target));
  return folder === realpathSync(dirname(copy)) || isOpenToAll(folder)
    ? original
    : { ...original, attributes: undefined };
}

/**
 * Opens a new, private file to those whom `permissions` name, and at no step to anyone else.
 * Returns false if it has to stay private.
 */
export function grant(descriptor: number, path: string, { stats, attributes }: Permissions): boolean {
  const { uid, gid, mode } = fstatSync(descriptor);
  try {
    if (uid !== stats.uid || gid !== stats.gid) fchownSync(descriptor, stats.uid, stats.gid);
  } catch {
    return false;
  }
  if (attributes === undefined || !replaceAttributes(path, attributes)) return false;
  // Last, because a change of owner clears the set-user-id bit. An access list has set the other bits already.
  const modeNow = attributes.size > 0 ? fstatSync(descriptor).mode : mode;
  if (modeNow !== stats.mode) fchmodSync(descriptor, stats.mode & 0o7777);
  return true;
}
