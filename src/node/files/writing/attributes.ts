// Extended attributes, among which Linux keeps a file's access control list.
import { createRequire } from "node:module";
import { constants } from "node:os";
import { basename, dirname } from "node:path";
import { hasStrayBytes } from "../../../text/bytes.ts";
import { withOpenFile } from "../descriptors.ts";
import { discardDraft, newDraftIn } from "../drafts.ts";
import { linkSync } from "../file-system.ts";

export type Attributes = ReadonlyMap<string, Buffer>;

/** The part of @napi-rs/xattr that is used. None of it follows a symbolic link. */
interface Library {
  listAttributesSync(path: string): string[];
  getAttributeSync(path: string, name: string): Buffer | null;
  setAttributeSync(path: string, name: string, value: Buffer): void;
  removeAttributeSync(path: string, name: string): void;
}

const ACCESS_LIST = "system.posix_acl_access";
/** These vouch for the old content, and the system drops or renews them at any write. */
const BOUND_TO_CONTENT = ["security.capability", "security.ima", "security.evm"];

let library: Library | "missing" | undefined;

function loadLibrary(): Library | "missing" {
  try {
    return createRequire(import.meta.url)("@napi-rs/xattr");
  } catch {
    return "missing";
  }
}

/** The library takes only UTF-8. Another folder is reached by its descriptor, and another file by a second name. */
function withUtf8Name<Result>(path: string, use: (name: string) => Result): Result {
  if (!hasStrayBytes(path)) return use(path);
  if (!hasStrayBytes(basename(path)))
    return withOpenFile(dirname(path), "r", (folder) => use(`/proc/self/fd/${folder}/${basename(path)}`));
  const alias = newDraftIn(dirname(path));
  try {
    linkSync(path, alias);
    return withUtf8Name(alias, use);
  } finally {
    discardDraft(alias);
  }
}

/** Undefined if anything fails, or the optional library is not installed. */
function attempt<Result>(path: string, work: (library: Library, name: string) => Result): Result | undefined {
  library ??= loadLibrary();
  const loaded = library;
  try {
    return loaded === "missing" ? undefined : withUtf8Name(path, (name) => work(loaded, name));
  } catch {
    return undefined;
  }
}

function namesOn(library: Library, path: string): string[] {
  try {
    return library.listAttributesSync(path).filter((name) => !BOUND_TO_CONTENT.includes(name));
  } catch (error) {
    // A file system without attributes. The library gives the system's number only in this form.
    if (String(error).endsWith(`(os error ${constants.errno.ENOTSUP})`)) return [];
    throw error;
  }
}

/** Undefined if they cannot all be read. For a name that is not UTF-8, this touches the file's change time. */
export function readAttributes(path: string): Attributes | undefined {
  return attempt(path, (library, file) => {
    const attributes = new Map<string, Buffer>();
    for (const name of namesOn(library, file)) {
      const value = library.getAttributeSync(file, name);
      if (value === null) return undefined;
      attributes.set(name, value);
    }
    return attributes;
  });
}

/** Leaves the file with just these, and so without a list inherited from its folder. Returns whether that worked. */
export function replaceAttributes(path: string, attributes: Attributes): boolean {
  const replace = (library: Library, file: string): boolean => {
    // For the usual file, which has none, one system call does.
    if (attributes.size === 0 && library.getAttributeSync(file, ACCESS_LIST) === null) return true;
    const present = namesOn(library, file);
    for (const name of present) if (!attributes.has(name)) library.removeAttributeSync(file, name);
    // An access list comes last, since it may take away the right to set the others.
    const rank = ([name]: [string, Buffer]): number => Number(name.startsWith("system."));
    for (const [name, value] of [...attributes].sort((one, other) => rank(one) - rank(other)))
      if (!(present.includes(name) && library.getAttributeSync(file, name)?.equals(value)))
        library.setAttributeSync(file, name, value);
    return true;
  };
  return attempt(path, replace) ?? false;
}

/** Returns whether that worked. */
export function setAttribute(path: string, name: string, value: string): boolean {
  const set = (library: Library, file: string): boolean => {
    library.setAttributeSync(file, name, Buffer.from(value));
    return true;
  };
  return attempt(path, set) ?? false;
}
