const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "no such file or folder",
  EACCES: "permission denied",
  EISDIR: "it is a folder",
  ENOTDIR: "a part of its path is not a folder",
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  ELOOP: "its symbolic links form a loop",
  ERR_INVALID_ARG_VALUE: "its name holds a NUL byte",
};

/** A file that cannot be read or written. The message is "cannot read PATH: reason". */
export class FileError extends Error {
  constructor(
    readonly verb: "read" | "write",
    readonly path: string,
    readonly reason: string,
    /** The system's name for the cause, such as "ENOENT", where it has one. */
    readonly code?: string,
  ) {
    super(`cannot ${verb} ${path}: ${reason}`);
  }
}

export function errorCode(error: unknown): string | undefined {
  const code = typeof error === "object" && error !== null && "code" in error ? error.code : undefined;
  return typeof code === "string" ? code : undefined;
}

/** The cause in plain words, without the system call and path that Node.js puts around it. */
export function describeCause(error: unknown): string {
  if (error instanceof FileError) return error.reason;
  const message = error instanceof Error ? error.message : String(error);
  return CAUSES[errorCode(error) ?? ""] ?? /^E[A-Z]+: (.*?), [a-z]+\b/.exec(message)?.[1] ?? message;
}

/** The words for whatever ended some work. A limit of memory, of size or of the system is no fault of ours. */
export function describeFailure(error: unknown, subject?: string): string {
  if (error instanceof FileError) return error.message;
  const isLimit = error instanceof RangeError || /^E[A-Z]+$/.test(errorCode(error) ?? "");
  return `${isLimit ? "" : "internal error: "}${describeCause(error)}${subject ? `, while running on ${subject}` : ""}`;
}

/** Does `work` on a file, turning whatever it throws into a FileError. */
export function onFile<Result>(verb: "read" | "write", path: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw new FileError(verb, path, describeCause(error), errorCode(error));
  }
}
