import { dirname } from "node:path";
import { errorCode } from "../../../core/files/file-error.ts";
import type { Bytes } from "../../../text/bytes.ts";
import { writeAll } from "../descriptors.ts";
import { discardDraft, forgetDraft, newDraftIn } from "../drafts.ts";
import { closeSync, fsync, fsyncSync, linkSync, openSync, renameSync } from "../file-system.ts";
import { grant, type Permissions } from "./permissions.ts";

export const APPEARED = "another program has made it meanwhile";

/** Some file systems have no way to flush. */
function isRealFailure(error: unknown): boolean {
  return error !== null && errorCode(error) !== "EINVAL" && errorCode(error) !== "ENOTSUP";
}

/** A hidden file that is filled and flushed before it gets its name. */
export class DraftFile {
  readonly path: string;
  /** Until it is closed. */
  descriptor: number | undefined;
  /** Whether it has the permissions that it was asked to have. If not, it is private. */
  readonly hasPermissions: boolean;
  private flushFailure: unknown;

  /** Without `permissions` it has those of any new file. */
  constructor(
    readonly place: string,
    content: Bytes,
    permissions: Permissions | undefined,
    public needsFlush: boolean,
  ) {
    this.path = newDraftIn(dirname(place));
    try {
      // "x" follows no link, and the mode also masks an access list that the folder hands down.
      this.descriptor = openSync(this.path, "wx", permissions ? 0o600 : 0o666);
    } catch (error) {
      forgetDraft(this.path);
      throw errorCode(error) === "EACCES" ? new Error("its folder is read-only") : error;
    }
    try {
      writeAll(this.descriptor, content);
      this.hasPermissions = permissions === undefined || grant(this.descriptor, this.path, permissions);
    } catch (error) {
      this.discard();
      throw error;
    }
  }

  /** Does the flush of `close` beforehand, off this thread. Nothing else may be called until it is over. */
  flush(): Promise<void> | undefined {
    const { descriptor } = this;
    if (descriptor === undefined || !this.needsFlush) return undefined;
    this.needsFlush = false;
    return new Promise((resolve) =>
      fsync(descriptor, (error) => {
        if (isRealFailure(error)) this.flushFailure = error;
        resolve();
      }),
    );
  }

  /** Throws if the content did not reach the disk. */
  close(): void {
    const { descriptor } = this;
    if (descriptor === undefined) return;
    if (this.flushFailure) throw this.flushFailure;
    try {
      if (this.needsFlush) fsyncSync(descriptor);
    } catch (error) {
      if (isRealFailure(error)) throw error;
    }
    this.descriptor = undefined;
    closeSync(descriptor);
  }

  /** Replaces whatever is at its place. A link there is replaced too, not followed. */
  putInPlace(): void {
    this.close();
    renameSync(this.path, this.place);
    forgetDraft(this.path);
  }

  /** Fails if anything is at its place. `rename` cannot test that in the same step, but `link` can. */
  putInEmptyPlace(): void {
    this.close();
    try {
      linkSync(this.path, this.place);
    } catch (error) {
      if (errorCode(error) === "EEXIST") throw new Error(APPEARED);
      // A file system without hard links, such as FAT. An empty file takes the name first.
      closeSync(openSync(this.place, "wx", 0o600));
      this.putInPlace();
    }
    this.discard();
  }

  /** Does nothing once it is in place. */
  discard(): void {
    const { descriptor } = this;
    this.descriptor = undefined;
    discardDraft(this.path);
    if (descriptor !== undefined) closeSync(descriptor);
  }
}
