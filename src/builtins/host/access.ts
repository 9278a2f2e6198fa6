import { joinPath } from "../../editor/paths.ts";
import { Fault, Unavailable } from "../../runtime/fault.ts";
import { type Bytes, fromBytes, toBytes, withoutStrayBytes } from "../../text/bytes.ts";
import type { Context } from "../declare/context.ts";
import type { Host, HostFiles } from "./host.ts";

/** Far above the limit of any system. A longer name is not worth the copies that it takes to ask. */
const LONGEST_PATH = 65536;

/** The error of a routine that needs something which the host does not give. */
export function denied(routine: string, wanted: string): Fault {
  return new Unavailable("access", `${routine} needs ${wanted}, which this macro may not use`);
}

/** The text of a warning or dialog, in the form that the host takes. */
export function textFor(host: Host, text: string): string {
  return host.takesStrayBytes ? text : withoutStrayBytes(text);
}

/** Why the file system refused. NEdit lets a macro go on after that. */
export class FileFailure {
  constructor(
    readonly reason: Bytes,
    readonly missing: boolean,
  ) {}
}

/**
 * Runs `use` on a path as a macro gave it. A failure is returned; a path that the host denies, or a lack of memory, stops the macro.
 */
export function withFile<Result>(
  { host: { files } }: Pick<Context, "host">,
  routine: string,
  name: Bytes,
  use: (files: HostFiles, path: string) => Result,
): Result | FileFailure {
  if (files === undefined) throw denied(routine, "files");
  if (name.length > LONGEST_PATH) return new FileFailure("the name is too long", false);
  try {
    return use(files, joinPath(files.directory, fromBytes(name)));
  } catch (error) {
    if (!(error instanceof Error)) throw error;
    const code = "code" in error ? error.code : undefined;
    if (code === "ENOMEM") throw new Fault(toBytes(error.message), undefined, error);
    if (code === "DENIED")
      throw new Fault(`${routine} may not use ${name}: ${toBytes(error.message)}`, undefined, error);
    return new FileFailure(toBytes(error.message), code === "ENOENT");
  }
}
