import { setTimeout } from "node:timers/promises";
import { FileError } from "../core/files/file-error.ts";
import { watchReads } from "../node/files/watched-reads.ts";
import { nodeSystem } from "../node/system.ts";
import type { Awaitable } from "../runtime/steps.ts";
import { flushOutput, sayError, sayNotice } from "./terminal.ts";

/** Polling also sees an editor that saves by renaming, and works on network drives. */
const INTERVAL_MS = 200;

/**
 * Does `work`, and does it again whenever a file that it read changes, or one of those that `list` gives comes or goes.
 * `work` gives what to say of its round. A file that cannot be read spoils one round, and the watching goes on.
 */
export async function repeatOnChange(
  work: () => Awaitable<string | undefined>,
  list: () => readonly string[] = () => [],
): Promise<never> {
  for (;;) {
    const stamps = new Map<string, string | undefined>();
    const note = (path: string): void => void (stamps.has(path) || stamps.set(path, nodeSystem.stampOf(path)));
    watchReads(note);
    list().forEach(note);
    let outcome: string | undefined;
    try {
      outcome = await work();
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      sayError(error.message);
    }
    flushOutput();
    sayNotice(`${outcome === undefined ? "" : `${outcome}; `}watching for changes`);
    do await setTimeout(INTERVAL_MS);
    while (
      [...stamps].every(([path, stamp]) => nodeSystem.stampOf(path) === stamp) &&
      list().every((path) => stamps.has(path))
    );
  }
}
