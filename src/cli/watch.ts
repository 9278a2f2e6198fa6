import { setTimeout } from "node:timers/promises";
import { FileError } from "../node/files/file-error.ts";
import { statSync } from "../node/files/file-system.ts";
import { stampOf } from "../node/files/read-file.ts";
import type { Awaitable } from "../runtime/steps.ts";
import { flushOutput, sayNotice } from "./terminal.ts";

/** Polling also sees an editor that saves by renaming, and works on network drives. */
const INTERVAL_MS = 200;

export interface Round {
  /** What it has read or looked for. */
  readonly paths: Iterable<string>;
  /** Is said once any later change is sure to be seen. */
  readonly notice: string;
}

function stampAt(path: string): string | undefined {
  try {
    return stampOf(statSync(path));
  } catch {
    return undefined;
  }
}

/** Does `work`, and does it again whenever one of its files changes, or one of those that `list` gives comes or goes. */
export async function repeatOnChange(
  work: () => Awaitable<Round>,
  list: () => readonly string[] = () => [],
): Promise<never> {
  const listed = (): readonly string[] => {
    try {
      return list();
    } catch (error) {
      if (error instanceof FileError) return [];
      throw error;
    }
  };
  let stamps = new Map<string, string | undefined>();
  for (;;) {
    // A file that changes during a round must start another.
    const before = new Map([...stamps.keys(), ...listed()].map((path) => [path, stampAt(path)]));
    const { paths, notice } = await work();
    stamps = new Map(
      [...paths, ...listed()].map((path) => [path, before.has(path) ? before.get(path) : stampAt(path)]),
    );
    flushOutput();
    sayNotice(notice);
    do await setTimeout(INTERVAL_MS);
    while ([...stamps].every(([path, stamp]) => stampAt(path) === stamp) && listed().every((path) => stamps.has(path)));
  }
}
