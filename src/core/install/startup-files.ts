// Which files an editor loads as it starts. Their paths may be computed, so `autoload.nm` is run, with no writes and no shell.

import { builtin } from "../../builtins/declare/builtin.ts";
import { text } from "../../builtins/declare/parameters.ts";
import type { Host } from "../../builtins/host/host.ts";
import { joinPath } from "../../editor/paths.ts";
import { Machine } from "../../engine/machine.ts";
import { CallRequest } from "../../runtime/callable.ts";
import { Fault } from "../../runtime/fault.ts";
import type { Steps } from "../../runtime/steps.ts";
import { Source } from "../../syntax/source.ts";
import type { Bytes } from "../../text/bytes.ts";
import { fromBytes } from "../../text/bytes.ts";
import { FileError } from "../files/file-error.ts";
import type { System } from "../files/system.ts";
import { UserFile } from "./user-file.ts";

const LONGEST_START_MS = 2000;

function readOnlyHost(system: System): Host {
  const refuse = (): never => {
    throw new Error("nothing is written here");
  };
  const host = system.host({ directory: system.directory, encoding: "bytes" });
  // Reading a pipe could wait for ever.
  const read = (path: string): Bytes => UserFile.read(system, path).content ?? refuse();
  return {
    getenv: system.getenv,
    shell: () => ({ output: "", errors: "", status: 1 }),
    dialog: () => ({ button: 0 }),
    files: { ...host.files, read, write: refuse, append: refuse, writeText: refuse },
  };
}

/** `autoload` and the files that it loads, apart from those that are `skipped`. */
export async function startupFiles(autoload: UserFile, skipped: string): Promise<UserFile[]> {
  const { system } = autoload;
  const loaded = new Map<string, UserFile>();

  /** As in the editor, an error ends only its own block. */
  function* load(file: UserFile): Steps<void> {
    if (file.path === skipped || loaded.has(file.path)) return;
    loaded.set(file.path, file);
    for (const block of machine.define(new Source(file.path, file.text)))
      yield* tolerantly(function* () {
        yield new CallRequest(block, undefined, []);
      });
  }
  function* tolerantly(work: () => Steps<void>): Steps<void> {
    try {
      yield* work();
    } catch (error) {
      if (!(error instanceof Fault || error instanceof FileError)) throw error;
    }
  }
  const loader = builtin({
    name: "load_macro_file",
    summary: "Notes the file, and loads it.",
    parameters: [text("file")],
    steps: (_, name) => tolerantly(() => load(UserFile.read(system, joinPath(system.directory, fromBytes(name))))),
  });
  const machine = new Machine(readOnlyHost(system), { routines: [loader], utf8: false });
  const signal = AbortSignal.timeout(LONGEST_START_MS);
  await machine
    .performAsync(
      tolerantly(() => load(autoload)),
      signal,
    )
    .catch((error: unknown) => {
      if (!signal.aborted && !(error instanceof RangeError)) throw error;
    });
  return [...loaded.values()];
}
